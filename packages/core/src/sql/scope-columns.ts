import type { RelatedRows } from '../ir/attribute.js';
import type { Fragment, OrderTerm } from '../ir/fragment.js';
import type { Column, ColumnOrder, Hop } from '../ir/model.js';

/** What a scope says of plain columns, as far as an index can use it. */

/** The order of the rows, up to the first term that is not a stored column. */
export function orderedColumns(rows: RelatedRows): { readonly terms: ColumnOrder[]; readonly isWhole: boolean } {
  const { scope, row } = rows;
  const written = [...(scope.orderBy ?? []), ...(scope.query?.orderBy ?? [])];
  const given = written.length > 0 ? written.map((term) => columnTerm(term, rows)) : (row.model.order ?? []);
  const terms: ColumnOrder[] = [];
  for (const term of [...given, ...row.model.primaryKey.map((column) => ({ column, descending: false }))]) {
    if (!term || term.column.compute) return { terms, isWhole: false };
    if (!terms.some(({ column }) => column.name === term.column.name)) terms.push(term);
  }
  return { terms, isWhole: true };
}

function columnTerm({ expression, ...way }: OrderTerm, rows: RelatedRows): ColumnOrder | undefined {
  const column = columnOf(expression, rows);
  return column && { column, ...way };
}

function columnOf(sql: Fragment, { row, scope }: RelatedRows): Column | undefined {
  const parts = sql.filter((part) => typeof part !== 'string' || part.trim() !== '');
  const [first] = parts;
  if (typeof first === 'object' && first.kind === 'column' && parts.length === 1) {
    return first.row === row && first.hops.length === 0 ? first.column : undefined;
  }
  const text = parts
    .map((part) =>
      typeof part === 'string' ? part.trim() : part.kind === 'identifier' ? `"${part.names.join('"."')}"` : '?',
    )
    .join('');
  const [, table, , name] = /^(?:(["`]?\w+["`]?)\.)?(["`](?=\w+["`]$)|(?=[a-z_][a-z\d_]*$))(\w+)\2$/.exec(text) ?? [];
  if (table !== undefined && table.replace(/["`]/g, '') !== scope.query?.alias) return undefined;
  return [...row.model.columns.values()].find((column) => column.name === name);
}

/**
 * The conditions that the rows of a hop must all meet, in a rough form such as `kind = ?`. A wrong guess costs time,
 * and changes no answer.
 */
export function conditionsOn(hop: Hop, { hops, scope, row }: RelatedRows): string[] {
  const own = hop === hops.at(-1) ? [scope.where, scope.query?.where] : [];
  return [hop.filter?.('t'), hop.target.filter?.('t', scope.withDeleted ?? false), ...own].flatMap((sql = []) => {
    const texts = sql.map((part) => {
      if (typeof part === 'string') return part;
      if (part.kind === 'column' && part.row === row && part.hops.length === 0) return part.column.name;
      return part.kind === 'identifier' ? part.names.at(-1) : '?';
    });
    return conjuncts(texts.join(''));
  });
}

/** The sides of each `and`, with no quotes, qualifiers, brackets or casts. None if there is an `or`. */
export function conjuncts(sql: string): string[] {
  const text = sql
    .toLowerCase()
    .replace(/["`()]|::\w+( varying)?/g, '')
    .replace(/\b\w+\./g, '')
    .replace(/\s+/g, ' ');
  return / or /.test(text) ? [] : text.split(' and ').flatMap((side) => side.trim() || []);
}

/** Whether one of the conditions allows the column a single value. */
export function isFixed(name: string, conditions: readonly string[]): boolean {
  const lower = name.toLowerCase();
  return conditions.some(
    (condition) =>
      condition.startsWith(lower) &&
      /^( is null| ?= ?(\?|'[^']*'|\d+|true|false))$/.test(condition.slice(lower.length)),
  );
}
