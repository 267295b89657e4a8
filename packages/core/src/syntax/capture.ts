import { type Fragment, fragment, identifier, type Part } from '../ir/fragment.js';
import type { Grammar } from './grammar.js';
import { type FromItem, type Placed, placedTokens } from './subqueries.js';
import { type Edit, edited, type Name, type Token, tokensOf } from './tokens.js';

/**
 * In `(select count(*) from employee where boss_id = ${row.id})`, the reference becomes `employee.id`, which the
 * database would take for the subquery's own row. So a subquery's table is renamed where it hides one that is read.
 */

/** The names of the outer tables that a token will read, once it has been replaced. */
type Reads = (token: Placed['token']) => readonly string[];

/** `Reads` for the references among a fragment's parts. */
export function ofParts(reads: (reference: Part) => readonly string[]): Reads {
  return (token) => (token.kind === 'atom' && token.part && isReference(token.part) ? reads(token.part) : []);
}

export function isReference(part: Part): boolean {
  return typeof part !== 'string' && (part.kind === 'column' || part.kind === 'aggregate' || part.kind === 'joined');
}

/** `sql` with a new alias for each table of its subqueries that hides one which a token inside will read. */
export function withoutCapture(sql: Fragment, reads: Reads, grammar: Grammar): Fragment {
  if (!holdsSubquery(sql)) return sql;
  const placed = [...placedTokens(tokensOf(sql, grammar))];
  const renamed = new Map<FromItem, string>();
  for (const { token, tables } of placed) {
    // Whether case matters can depend on the server's file system, and a needless renaming does no harm.
    const names = tables.length > 0 ? reads(token).map((name) => name.toLowerCase()) : [];
    for (const table of tables) {
      if (renamed.has(table) || !names.includes(table.name?.toLowerCase() ?? '')) continue;
      renamed.set(table, `${table.name?.slice(0, 40)}_inner${renamed.size + 1}`);
    }
  }

  const edits = [...renamed].map(([{ source, alias }, name]): Edit => {
    if (alias) return { ...alias, sql: identifier(name) };
    return { start: source.end, end: source.end, sql: fragment` as ${identifier(name)}` };
  });
  for (const { token, tables } of renamed.size > 0 ? placed : []) {
    const table = token.kind === 'name' ? tableOf(token, tables, grammar) : undefined;
    const name = table && renamed.get(table);
    if (name !== undefined) edits.push(requalified(token as Name, name));
  }
  return edited(sql, edits);
}

function requalified({ start, end, lastStart, names }: Name, table: string): Edit {
  if (lastStart !== undefined) return { start, end: lastStart, sql: fragment`${identifier(table)}.` };
  return { start, end, sql: identifier(table, ...names.slice(1).slice(-1)) };
}

const standIn = 'pluckmap_row';

/** The SQL that `write` makes for a row's alias, such as a virtual column's, with no subquery hiding that alias. */
export function writtenFor(alias: string, write: (alias: string) => Fragment, grammar: Grammar): Fragment {
  const plain = write(alias);
  if (!holdsSubquery(plain)) return plain;
  const isStandIn = (token: Token): token is Name => token.kind === 'name' && token.names[0] === standIn;
  const marked = write(standIn);
  const safe = withoutCapture(marked, (token) => (isStandIn(token) ? [alias] : []), grammar);
  if (safe === marked) return plain;
  const edits = [...placedTokens(tokensOf(safe, grammar))].flatMap(({ token }) =>
    isStandIn(token) ? requalified(token, alias) : [],
  );
  return edited(safe, edits);
}

/** The qualified column names that belong to no subquery of the SQL itself. */
export function outerNames(sql: Fragment, grammar: Grammar): Name[] {
  return [...placedTokens(tokensOf(sql, grammar))].flatMap(({ token, tables }) =>
    token.kind === 'name' && token.names.length > 1 && !tableOf(token, tables, grammar) ? token : [],
  );
}

/** The tables that SQL reads and does not itself declare. */
export function outerTables(sql: Fragment, grammar: Grammar): string[] {
  return outerNames(sql, grammar).map(({ names }) => names.at(-2) as string);
}

/** The table among those of the enclosing subqueries that a qualified name reads. */
function tableOf({ names }: Name, tables: readonly FromItem[], { tableKey }: Grammar): FromItem | undefined {
  const [qualifier, schema] = [names.at(-2), names.at(-3)];
  if (qualifier === undefined) return undefined;
  return tables.findLast(({ name, path, alias }) => {
    const isInSchema = schema === undefined || (!alias && (path?.at(-2) ?? schema) === schema);
    return name !== undefined && tableKey(name) === tableKey(qualifier) && isInSchema;
  });
}

function holdsSubquery(sql: Fragment): boolean {
  return sql.some((part: Part) => typeof part === 'string' && /\bselect\b/i.test(part));
}
