import { InvalidInputError, UnsupportedError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Fragment,
  fragment,
  identifier,
  type JoinedTable,
  type Model,
  type SelectClauses,
  type ShapeUsage,
  selectQuery,
  setOperationQuery,
  tablesIn,
} from '@pluckmap/core/adapter';
import { type Builder, builderOf, type Columns, clausesOf } from '../internals.js';
import { databaseName } from '../names.js';
import type { Catalog } from '../schema/catalog.js';
import { checkOrigin } from './origin.js';
import { type Renderer, rendering } from './renderer.js';
import { isCte, referencesOf, type TableReference } from './table-reference.js';

export function translateBuilder(catalog: Catalog, builder: Builder, model: Model, usage?: ShapeUsage): ClauseQuery {
  if (!['select', 'first', 'pluck'].includes(builder._method)) {
    throw new UnsupportedError(`Only a select can be presented, and this query is a call of ${builder._method}().`);
  }
  return rendering(catalog, builder, (renderer) =>
    builder._statements.some(({ grouping }) => grouping === 'union')
      ? setOperationQuery(setOperationOf(renderer, builder, model), model, catalog.dialect)
      : selectQuery(selectOf(renderer, builder, model), model, catalog.dialect, usage),
  );
}

function selectOf(renderer: Renderer, builder: Builder, model: Model): SelectClauses {
  const { catalog } = renderer;
  const { client, _single: single } = builder;
  // The CTEs come first, so that the other clauses know which names they hide.
  const ctes = renderer.with();
  const given = referencesOf(client, single.table, single.schema);
  const [first] = given;
  if (first === undefined) {
    throw new InvalidInputError(`The query has no table. Start it with knex('${ownName(catalog, model)}').`);
  }

  let from = renderer.source();
  const sources: readonly TableReference[] = isRaw(first) ? tablesIn(from, catalog.dialect) : given;
  const own = sources.find((table) => isTableOf(catalog, builder, table, model));
  const source = own ?? sources.find(({ alias }) => isRaw(first) && alias === ownName(catalog, model)) ?? sources[0];
  const isTable = own !== undefined || (first.path !== undefined && !isCte(builder, first));
  const isScoped = !own && checkOrigin(catalog, builder, model, isTable);
  const alias = source?.alias ?? ownName(catalog, model);
  if (first.subquery && first.alias === undefined) from = fragment`${from} as ${identifier(alias)}`;
  const comments = renderer.comments();
  if (comments) from = fragment`${comments} ${from}`;

  const joins = renderer.joins();
  const others = sources.length > 1 ? sources.filter((table) => table !== source) : [];
  if (joins) others.push(...joinedIn(builder, joins, catalog));
  const columns = clausesOf(builder, 'columns');
  return {
    alias,
    label: source?.label,
    with: ctes,
    list: () => renderer.columns(),
    onlyColumns: columns.every(namesColumns),
    databaseName: (name) => databaseName(client, name),
    hint: renderer.hint(),
    distinct: columns.some((clause) => clause.distinct),
    distinctOn: renderer.distinctOn(),
    from: joins ? fragment`${from} ${joins}` : from,
    joined: others.flatMap((table) => joinedTableOf(catalog, builder, table)),
    where: renderer.where(given.length === 1),
    filtered: !isTable && isScoped && !sharesTable(catalog, model),
    groupBy: renderer.groupBy(),
    having: renderer.having(),
    orderBy: renderer.order(),
    limit: limitOf(catalog, builder),
    offset: offsetOf(renderer, builder),
    lock: renderer.lock(),
  };
}

function setOperationOf(renderer: Renderer, builder: Builder, model: Model): Parameters<typeof setOperationQuery>[0] {
  const { catalog } = renderer;
  const isScoped = checkOrigin(catalog, builder, model, false);
  const branch = firstBranchOf(builder);
  const tables = branch ? [branch._single, ...clausesOf(branch, 'join')] : [];
  return {
    alias: ownName(catalog, model),
    with: renderer.with(),
    // Raw SQL is taken to have the model's columns.
    list: () => (branch ? rendering(catalog, branch, (first) => first.columns()) : ['*']),
    table: tables
      .flatMap(({ table, schema }) => referencesOf(builder.client, table, schema))
      .find((table) => isTableOf(catalog, builder, table, model))?.alias,
    from: renderer.setOperation(),
    filtered: isScoped && !sharesTable(catalog, model),
    orderBy: renderer.order(),
    limit: limitOf(catalog, builder),
    offset: offsetOf(renderer, builder),
  };
}

/** The branch that names the result's columns. */
function firstBranchOf(builder: Builder): Builder | undefined {
  const [union] = clausesOf(builder, 'union');
  if (builder._single.table || union === undefined) return builder;
  const branch = builderOf(builder.client, union.value);
  return branch && firstBranchOf(branch);
}

function isRaw({ subquery, alias }: TableReference): boolean {
  return !subquery && alias === undefined;
}

/** The tables that a builder joins, by `joinRaw` too. */
function joinedIn(builder: Builder, joins: Fragment, { dialect }: Catalog): TableReference[] {
  const named = clausesOf(builder, 'join').flatMap((join) => referencesOf(builder.client, join.table, join.schema));
  const written = named.some(isRaw) ? tablesIn(fragment`first ${joins}`, dialect).slice(1) : [];
  return [...named, ...written.filter((table) => !named.some(({ alias }) => alias === table.alias))];
}

function namesColumns({ type, value }: Columns): boolean {
  return !type && Array.isArray(value) && value.every((name) => typeof name === 'string' && !/ as /i.test(name));
}

function isTableOf(catalog: Catalog, builder: Builder, table: TableReference, model: Model): boolean {
  const own = catalog.tableOf(model);
  return own !== undefined && table.path !== undefined && catalog.isAt(own, table.path) && !isCte(builder, table);
}

function joinedTableOf(catalog: Catalog, builder: Builder, table: TableReference): JoinedTable[] {
  if (table.alias === undefined) return [];
  const model = table.path && !isCte(builder, table) ? catalog.tableAt(table.path)?.model : undefined;
  return [{ alias: table.alias, label: table.label, model }];
}

/** Whether the model is a second key for its table, so that a query which names the table has the scope of another. */
function sharesTable(catalog: Catalog, model: Model): boolean {
  const table = catalog.tableOf(model);
  return table !== undefined && catalog.tableAt(table.path) !== table;
}

/** On SQLite a negative limit means none, and Knex writes one into a builder that has only an offset. */
function limitOf({ dialect }: Catalog, { _single: { limit } }: Builder): number | undefined {
  return dialect === 'sqlite' && limit !== undefined && limit < 0 ? undefined : limit;
}

/** Knex also takes raw SQL here, which may hold a `param()`. */
function offsetOf(renderer: Renderer, { _single: { offset } }: Builder): unknown {
  return typeof offset === 'object' && offset !== null ? renderer.value(offset) : offset || undefined;
}

export function ownName(catalog: Catalog, model: Model): string {
  return catalog.tableOf(model)?.path.at(-1) ?? 'source';
}
