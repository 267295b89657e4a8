import { DefinitionError, InvalidInputError, UnsupportedError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Column,
  fragment,
  identifier,
  type JoinedTable,
  type Model,
  type OrderTerm,
  type Query,
} from '@pluckmap/core/adapter';
import { type Builder, builderOf, clausesOf, isBuilder, isRaw, type Runnable } from '../internals.js';
import { databaseName } from '../names.js';
import type { Catalog } from '../schema/catalog.js';
import { inCallSchema, tableInCallSchema } from './call-schema.js';
import { memberOrdered, orderOf, positionIn } from './order.js';
import { checkOrigin } from './origin.js';
import { type Renderer, rendering } from './renderer.js';
import { columnIn, listClausesOf, outputsOf, type Selected, selectListOf, subqueryAliasIn } from './select-list.js';
import { isCte, referencesOf, type TableReference } from './table-reference.js';

export function translateQuery(catalog: Catalog, query: unknown, model: Model): Query {
  if (!isBuilder(query) && !isRaw(query)) {
    const hint = Array.isArray(query)
      ? ' These are rows: a builder runs when awaited, or returned by an async function.'
      : '';
    throw new InvalidInputError(`A query is a Knex builder, knex.raw(…) or sql\`…\`.${hint}`);
  }
  checkQueryContext(catalog, query, model);
  const facts = { connection: query, timeout: timeoutOf(query) };
  if (isRaw(query)) {
    const sql = rendering(catalog, query.client.queryBuilder(), (renderer) => renderer.value(query));
    return { kind: 'statement', sql, alias: ownName(catalog, model), ...facts };
  }
  const { schema, table } = query._single;
  if (!schema || typeof table !== 'string' || catalog.tableOf(model)?.path.length !== 1) {
    return Object.assign(translateBuilder(catalog, query, model), facts);
  }
  const clauses = translateBuilder(catalog, inCallSchema(query, schema), model);
  return Object.assign(clauses, facts, { schema: databaseName(query.client, schema) });
}

function timeoutOf({ _timeout: ms }: Runnable): Query['timeout'] {
  if (!ms) return undefined;
  const error = (): Error =>
    Object.assign(new Error(`The query took longer than its timeout of ${ms} ms.`), {
      name: 'KnexTimeoutError',
      timeout: ms,
    });
  return { ms, error };
}

export function translateScope(
  catalog: Catalog,
  callback: (builder: never, alias: string) => unknown,
  model: Model,
): ClauseQuery {
  const table = catalog.tableOf(model);
  if (table === undefined || table.model !== model) {
    throw new UnsupportedError('A scope on a sqlSource takes where, orderBy and limit, but no Knex query.');
  }
  const { client } = catalog;
  const { written, path } = table;
  const builder = client.queryBuilder().table(written ?? tableInCallSchema(client, { path, alias: path.at(-1) }));
  const scoped = callback(builder as never, (written?.split('.') ?? path).at(-1) as string) ?? builder;
  if (!isBuilder(scoped))
    throw new DefinitionError("A scope's query returns the builder that it gets, and is not async.");
  const clauses = translateBuilder(catalog, inCallSchema(scoped, undefined), model);
  // A scope is no statement of its own, so its hints have no place.
  return clausesOf(scoped, 'columns').some(({ distinctOn }) => distinctOn)
    ? clauses
    : { ...clauses, modifier: undefined };
}

function translateBuilder(catalog: Catalog, builder: Builder, model: Model): ClauseQuery {
  if (!['select', 'first', 'pluck'].includes(builder._method)) {
    throw new UnsupportedError(`Only a select can be presented, and this query is a call of ${builder._method}().`);
  }
  const isSetOperation = builder._statements.some(({ grouping }) => grouping === 'union');
  return rendering(catalog, builder, (renderer) => {
    // The CTEs come first, so that the other clauses know which names they hide.
    const outer = {
      kind: 'clauses',
      with: renderer.with(),
      limit: limitOf(catalog, builder),
      offset: offsetOf(builder),
    } as const;
    // This runs on every call, and spreading would take longer than all of Knex's work.
    return Object.assign((isSetOperation ? setOperationOf : selectOf)(renderer, builder, model), outer);
  });
}

type Clauses = Omit<ClauseQuery, 'kind'>;

function selectOf(renderer: Renderer, builder: Builder, model: Model): Clauses {
  const { catalog } = renderer;
  const { client, _single: single } = builder;
  const [source, ...listed] = referencesOf(client, single.table, single.schema);
  if (source === undefined) {
    throw new InvalidInputError(`The query has no table. Start it with knex('${ownName(catalog, model)}').`);
  }
  const isTable = source.path !== undefined && !isCte(builder, source);
  const own = catalog.tableOf(model);
  const isOwnTable = isTable && own !== undefined && catalog.isAt(own, source.path);
  const isScoped = isOwnTable || checkOrigin(catalog, builder, model, isTable);

  let from = renderer.source();
  const alias = source.alias ?? subqueryAliasIn(client, from) ?? ownName(catalog, model);
  if (source.subquery && source.alias === undefined) from = fragment`${from} as ${identifier(alias)}`;
  const comments = renderer.comments();
  if (comments) from = fragment`${comments} ${from}`;
  const joins = renderer.joins();
  const joined = [
    ...listed,
    ...clausesOf(builder, 'join').flatMap((j) => referencesOf(client, j.table, j.schema)),
  ].flatMap((table) => joinedTableOf(catalog, builder, table));
  const where = renderer.where(listed.length === 0);
  const groupBy = renderer.groupBy();
  const having = renderer.having();
  const order = orderOf(renderer, builder);

  const columns = clausesOf(builder, 'columns');
  const distinct = columns.some((clause) => clause.distinct);
  // SQLite lets `where` name a select alias too.
  const seesList =
    groupBy !== undefined || having !== undefined || (where !== undefined && catalog.dialect === 'sqlite');
  const list =
    distinct || (columns.length > 0 && (seesList || order.length > 0)) ? selectListOf(renderer, builder) : [];
  const tables = [{ alias, model }, ...joined];
  const orderBy = order.map((term): OrderTerm => {
    const member = memberOrdered(builder, term, list, tables);
    return member && canRepeat(member, distinct || groupBy !== undefined) ? { ...term, expression: member.sql } : term;
  });
  const distinctOn = columns.findLast((clause) => clause.distinctOn);
  const isResolved = ({ expression }: OrderTerm, index: number): boolean =>
    expression !== order[index]?.expression || columnIn(client, expression)?.table !== undefined;
  const mayNameList =
    having !== undefined ||
    (groupBy !== undefined && list.length > 0) ||
    orderBy.some(({ expression }) => positionIn(expression) !== undefined) ||
    (list.some(({ aliased, column }) => aliased || !column) && (seesList || !orderBy.every(isResolved)));

  return {
    alias,
    label: source.label,
    select: distinct || mayNameList ? renderer.columns(listClausesOf(builder)) : undefined,
    distinct,
    outputs: distinct ? outputsOf(list, model, alias) : undefined,
    modifier: renderer.modifier(distinct, distinctOn),
    from: joins ? fragment`${from} ${joins}` : from,
    joined,
    where,
    filtered: !isTable && isScoped && !sharesTable(catalog, model),
    groupBy,
    having,
    orderBy,
    lock: renderer.lock(),
  };
}

/** The operation becomes a subquery. Its order and limit stay outside, where every database keeps to them. */
function setOperationOf(renderer: Renderer, builder: Builder, model: Model): Clauses {
  const { catalog } = renderer;
  const isScoped = checkOrigin(catalog, builder, model, false);
  const alias = ownName(catalog, model);
  const from = fragment`(${renderer.setOperation()}) as ${identifier(alias)}`;
  const first = firstBranchOf(builder);
  const list = first ? rendering(catalog, first, (branch) => selectListOf(branch, first)) : [];
  const orderBy = orderOf(renderer, builder).map((term): OrderTerm => {
    const name = memberOrdered(builder, term, list, [])?.name ?? columnIn(builder.client, term.expression)?.name;
    return name === undefined ? term : { ...term, expression: identifier(alias, name) };
  });
  return {
    alias,
    select: orderBy.some(({ expression }) => positionIn(expression) !== undefined) ? ['*'] : undefined,
    outputs: first && branchOutputs(catalog, first, list, model),
    from,
    filtered: isScoped && !sharesTable(catalog, model),
    orderBy,
  };
}

/** The branch that names the result's columns. */
function firstBranchOf(builder: Builder): Builder | undefined {
  const [union] = clausesOf(builder, 'union');
  if (builder._single.table || union === undefined) return builder;
  const branch = builderOf(builder.client, union.value);
  return branch && firstBranchOf(branch);
}

function branchOutputs(
  catalog: Catalog,
  branch: Builder,
  list: readonly Selected[],
  model: Model,
): Map<Column, string> {
  const { client, _single: single } = branch;
  const own = catalog.tableOf(model);
  const table = [{ table: single.table, schema: single.schema }, ...clausesOf(branch, 'join')]
    .flatMap((clause) => referencesOf(client, clause.table, clause.schema))
    .find(({ path }) => own && path && catalog.isAt(own, path));
  return outputsOf(list, model, table?.alias);
}

/** A number would be read as a position, and a second copy of a bound value is not the same expression to PostgreSQL. */
function canRepeat({ sql }: Pick<Selected, 'sql'>, mustMatchList: boolean): boolean {
  const isText = sql.every((part) => typeof part === 'string' || part.kind === 'identifier');
  return positionIn(sql) === undefined && (isText || !mustMatchList);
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

function limitOf(catalog: Catalog, { _single: { limit } }: Builder): number | undefined {
  if (limit === undefined || limit >= 0) return limit;
  // On SQLite this means no limit, and Knex writes it into a builder that has only an offset.
  if (catalog.dialect === 'sqlite') return undefined;
  throw new InvalidInputError(`The query's limit is ${limit}, and cannot be negative.`);
}

function offsetOf({ _single: { offset } }: Builder): number | undefined {
  if (!offset) return undefined;
  if (typeof offset === 'number') return offset;
  throw new UnsupportedError('The offset of a presented query is a number.');
}

function ownName(catalog: Catalog, model: Model): string {
  return catalog.tableOf(model)?.path.at(-1) ?? 'source';
}

/** Models are named once. If the context picks other tables, the relations would silently be read from the usual ones. */
function checkQueryContext(catalog: Catalog, query: Runnable, model: Model): void {
  const { client } = query;
  const context = query.queryContext();
  if (context === undefined || !client.config.wrapIdentifier) return;
  const names = [...catalog.tables.flatMap(({ written }) => written?.split('.') ?? []), ...model.columns.keys()];
  const renamed = names.find((name) => databaseName(client, name, context) !== databaseName(client, name));
  if (renamed === undefined) return;
  throw new UnsupportedError(
    `wrapIdentifier gives "${renamed}" another name under this query's queryContext, and a presenter's names are fixed. ` +
      'Make a schema with those names, and a pluckMap for it.',
  );
}
