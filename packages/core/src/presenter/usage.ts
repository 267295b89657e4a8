import { didYouMean } from '../base/nearest-name.js';
import type { ShapeUsage } from '../contract/adapter.js';
import { DefinitionError } from '../errors.js';
import {
  type Attribute,
  childrenOf,
  type Definition,
  type ExpressionAttribute,
  type JoinedAttribute,
  type RowVariable,
} from '../ir/attribute.js';
import { driverType } from '../ir/column-type.js';
import { type Fragment, fragment, identifier } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { JoinedTable, Query } from '../ir/query.js';
import { outerNames } from '../syntax/capture.js';
import { grammars } from '../syntax/grammar.js';

/** How a shape depends on the tables that a query joins. */

export type JoinedAttributes = readonly (readonly [JoinedAttribute, path: string])[];

export function joinedAttributes(shape: Attribute): JoinedAttributes {
  return [...ownAttributes(shape, 'root')].filter(
    (entry): entry is [JoinedAttribute, string] => entry[0].kind === 'joined',
  );
}

export function usageOf({ row, shape }: Definition): ShapeUsage {
  const own = [...ownAttributes(shape, 'root')].map(([attribute]) => attribute);
  const qualifiers = new Set(
    own.flatMap((attribute) => (attribute.kind === 'expression' ? qualifiersIn(attribute.sql) : [])),
  );
  const named = own
    .filter((attribute) => attribute.kind === 'joined')
    .filter((attribute) => !row.model.columns.has(fullName(attribute)));
  const unscopedRelations = new Map<string, string>();
  findUnscoped(shape, 'root', new Map([[row, '']]), unscopedRelations);
  return {
    unscopedRelations,
    bareNames: new Set(named.flatMap(({ table, property }) => (table === undefined ? property : []))),
    reads: ({ alias, model }) =>
      qualifiers.has(alias.toLowerCase()) ||
      named.some(({ table, property }) =>
        table === undefined ? (model?.columns.has(property) ?? true) : table === alias,
      ),
  };
}

export function tablesOf(query: Query, model: Model): readonly JoinedTable[] {
  return [{ alias: query.alias, label: query.label, model }, ...((query.kind === 'clauses' && query.joined) || [])];
}

export interface FoundColumn {
  readonly alias: string;
  /** `undefined` in a table of which the ORM knows nothing. */
  readonly column: Column | undefined;
  readonly property: string;
  readonly isRoot: boolean;
}

/** Finds the column that a name such as `authors.name` means in a query. */
export function findColumn(attribute: JoinedAttribute, path: string, query: Query, model: Model): FoundColumn {
  const tables = tablesOf(query, model);
  const name = fullName(attribute);
  const own = model.columns.get(name);
  if (own) return { alias: query.alias, column: own, property: name, isRoot: true };

  // A table's name can hold dots, as a column's can.
  const dotted = tables.find(({ alias, label = alias }) => label.includes('.') && name.startsWith(`${label}.`));
  const alias = dotted ? (dotted.label ?? dotted.alias) : attribute.table;
  const property = alias === undefined ? name : name.slice(alias.length + 1);
  const found = tables.filter((table) =>
    alias === undefined ? table.model?.columns.has(property) : namesTable(alias, table, tables),
  );
  const [table] = found;
  if (found.length > 1) {
    const choices = found.map((each) => `'${each.alias}.${property}'`).join(' or ');
    throw new DefinitionError(`More than one joined table has "${property}". Write ${choices}.`, { path });
  }
  const column = table?.model?.columns.get(property);
  if (table && (column || !table.model)) return { alias: table.alias, column, property, isRoot: table === tables[0] };

  const selected = query.kind === 'clauses' ? query.selected?.get(name) : undefined;
  if (selected) return { alias: query.alias, column: selected, property: name, isRoot: true };

  const known = tables.flatMap((each) =>
    [...(each.model?.columns.keys() ?? [])].map((key) => (alias === undefined ? key : `${each.alias}.${key}`)),
  );
  const fault =
    alias !== undefined && !table
      ? `The query has no table called "${alias}".`
      : `The query's tables have no column "${name}".`;
  throw new DefinitionError(fault + didYouMean(name, known), { path });
}

/** A query with no alias of the user's choosing also answers to the name of its model or table. */
export function namesTable(name: string, table: JoinedTable, tables: readonly JoinedTable[]): boolean {
  if (tables.some(({ label }) => label === name)) return table.label === name;
  if (tables.some(({ alias }) => alias === name)) return table.alias === name;
  const { model } = table;
  return (
    table === tables[0] &&
    (model?.name === name || (model?.source.kind === 'table' && model.source.name.at(-1) === name))
  );
}

export function expressionOf({ alias, column, property, isRoot }: FoundColumn, row: RowVariable): ExpressionAttribute {
  if (!column) return { kind: 'expression', sql: identifier(alias, property), type: driverType, nullable: true };
  const own: Fragment = [{ kind: 'column', row, hops: [], column }];
  const sql = isRoot ? own : column.compute ? fragment`(${column.compute(alias)})` : identifier(alias, column.name);
  return { kind: 'expression', sql: column.select?.(sql) ?? sql, type: column.type, nullable: true };
}

function fullName({ table, property }: JoinedAttribute): string {
  return table === undefined ? property : `${table}.${property}`;
}

/** The attributes of a row itself, not of its relations. */
function* ownAttributes(attribute: Attribute, path: string): Generator<[Attribute, string]> {
  yield [attribute, path];
  for (const part of attribute.kind === 'expression' ? attribute.sql : [])
    if (typeof part !== 'string' && part.kind === 'joined') yield [part, path];
  if (attribute.kind === 'relation') return;
  for (const [key, child] of childrenOf(attribute))
    yield* ownAttributes(child, key === undefined ? path : `${path}.${key}`);
}

/** A subquery's own tables do not count, though one may have a joined table's alias. */
function qualifiersIn(sql: Fragment): string[] {
  // The standard's quoting covers every database's names.
  return outerNames(sql, grammars.sqlite).map(({ names }) => (names.at(-2) as string).toLowerCase());
}

function findUnscoped(
  attribute: Attribute,
  path: string,
  prefixes: Map<RowVariable, string>,
  found: Map<string, string>,
): void {
  if (attribute.kind === 'relation') {
    const { parent, name, scope } = attribute.rows;
    const prefix = prefixes.get(parent);
    if (name === undefined || prefix === undefined) return;
    if (scope.where === undefined && scope.query === undefined) {
      const steps = name.split('.');
      for (let count = 1; count <= steps.length; count++) found.set(prefix + steps.slice(0, count).join('.'), path);
    }
    findUnscoped(attribute.shape, path, new Map(prefixes).set(attribute.shapeRow, `${prefix}${name}.`), found);
    return;
  }
  for (const [key, child] of childrenOf(attribute))
    findUnscoped(child, key === undefined ? path : `${path}.${key}`, prefixes, found);
}
