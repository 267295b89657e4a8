import { DefinitionError } from '../errors.js';
import {
  type Attribute,
  type Definition,
  type JoinedAttribute,
  type RowVariable,
  withChildren,
} from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import { outerNames } from '../syntax/capture.js';
import { type Grammar, grammars } from '../syntax/grammar.js';
import { mentionsIn } from '../syntax/select-list.js';
import { type Edit, edited, type Name, tokensOf } from '../syntax/tokens.js';
import type { ShapeContext } from './pending.js';

/**
 * At the root, a table has the name that the query gives it. Inside a relation it has a generated one, so there
 * `album.title` or a bare `title` in a user's SQL has to become a reference to the enclosing album.
 */

/** Binds the table names of SQL inside a relation. Of several rows of one table, `nearest` takes the innermost. */
export function bindTableNames(sql: Fragment, { rows, adapter }: ShapeContext, nearest: boolean): Fragment {
  return rows.length > 1 ? bindAll(sql, rows, grammars[adapter.dialect], nearest) : sql;
}

/** Binds the names that a scope's own query does not declare. They can mean only the rows around it. */
export function bindOuterNames(statement: Fragment, { rows, adapter }: ShapeContext): Fragment {
  return bind(statement, rows, grammars[adapter.dialect], true);
}

/** A presenter's shape as it must be inside a relation, where the query's names do not reach its rows. */
export function nestedShape({ row, shape }: Definition, context: ShapeContext): Attribute {
  const grammar = grammars[context.adapter.dialect];
  const ownColumn = ({ table, property }: JoinedAttribute): Column => {
    const { columns } = row.model;
    const name = table === undefined ? property : `${table}.${property}`;
    const isOwnTable = table !== undefined && (table === row.model.name || isCalled(row.model, [table], grammar));
    const column = columns.get(name) ?? (isOwnTable ? columns.get(property) : undefined);
    if (column) return column;
    throw new DefinitionError(
      `This presenter reads column('${name}') from its query, so it cannot stand inside a relation. Use a reference.`,
      context,
    );
  };
  const nest = (attribute: Attribute): Attribute => {
    if (attribute.kind === 'relation') return attribute;
    if (attribute.kind === 'joined') return { kind: 'column', row, column: ownColumn(attribute) };
    if (attribute.kind !== 'expression') return withChildren(attribute, nest);
    const sql = attribute.sql.map((part) =>
      typeof part !== 'string' && part.kind === 'joined'
        ? ({ kind: 'column', row, hops: [], column: ownColumn(part) } as const)
        : part,
    );
    return { ...attribute, sql: bindAll(sql, [row], grammar, true) };
  };
  return nest(shape);
}

/** As in a subquery, a bare name is a column of the innermost row that has one. Under a join it would be the root's. */
function bindAll(sql: Fragment, rows: readonly RowVariable[], grammar: Grammar, nearest: boolean): Fragment {
  const qualified = bind(sql, rows, grammar, nearest);
  const edits = mentionsIn(tokensOf(qualified, grammar)).flatMap(({ token, inSubquery }) =>
    inSubquery || token.names.length > 1 ? [] : rows.flatMap((row) => referenceTo(row, token, grammar)).slice(-1),
  );
  return edited(qualified, edits);
}

function referenceTo(row: RowVariable, { start, end, names }: Name, { columnKey }: Grammar): Edit[] {
  const key = columnKey(names.at(-1) as string);
  const column = [...row.model.columns.values()].find(({ name }) => columnKey(name) === key);
  return column ? [{ start, end, sql: [{ kind: 'column', row, hops: [], column }] }] : [];
}

function bind(sql: Fragment, rows: readonly RowVariable[], grammar: Grammar, nearest: boolean): Fragment {
  const edits = outerNames(sql, grammar).flatMap((token) => {
    const named = rows.filter(({ model }) => isCalled(model, token.names.slice(0, -1), grammar));
    const row = nearest || named.length === 1 ? named.at(-1) : undefined;
    return row ? referenceTo(row, token, grammar) : [];
  });
  return edited(sql, edits);
}

/** Whether a qualifier, with or without its schema, is the name of the model's table. */
function isCalled(model: Model | undefined, qualifier: readonly string[], grammar: Grammar): boolean {
  if (model === undefined) return false;
  const { source, base } = model;
  if (source.kind === 'statement' && !source.queryable) return isCalled(base, qualifier, grammar);
  const path = source.kind === 'table' ? source.name : [model.name];
  const own = path.slice(-qualifier.length).map(grammar.tableKey);
  return qualifier.every((name, index) => grammar.tableKey(name) === own[index]);
}
