import { DefinitionError, InvalidInputError, UnsupportedError, WrongModelError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Column,
  type DialectName,
  type Fragment,
  fragment,
  type JoinedTable,
  joinFragments,
  type Model,
  type Query,
  type ShapeUsage,
  selectQuery,
  setOperationQuery,
  tablesIn,
} from '@pluckmap/core/adapter';
import { countOf, fromOf, lockOf, withOf } from './clauses.js';
import { render, renderUnqualified } from './fragments.js';
import {
  aliasOf,
  asSelect,
  type Database,
  fieldsOf,
  identityOf,
  isSource,
  kindOf,
  kindsOf,
  type Paging,
  qualifiedNameOf,
  type Select,
  type Source,
  type SqlNode,
  sessionOf,
  sqlLike,
  sqlWith,
} from './internals/index.js';
import { type Models, sourceOf, tableBehind } from './models.js';
import { hasOnlyColumns, itemsOf, listOf, outputsOf } from './select-list.js';

/** Where the model's rows are in a query. */
interface Rows {
  readonly alias: string;
  readonly outputs?: ReadonlyMap<Column, string>;
  /** Stands in for the query's first table. */
  readonly source?: Fragment;
  /** The other tables of a hand-written `from`. */
  readonly beside?: readonly JoinedTable[];
}

/** One Drizzle database, as its queries are translated. */
export interface Context {
  readonly database: Database;
  readonly dialectName: DialectName;
  readonly models: Models;
}

export function translateQuery(context: Context, value: unknown, model: Model, usage: ShapeUsage): Query {
  const { dialect } = context.database;
  const query = asSelect(value);
  if (query) {
    const rows = rowsOf(context, query.config.table, model);
    return query.config.setOperators.length > 0
      ? translateSetOperation(context, query, model, rows)
      : translateSelect(context, query, model, rows, usage);
  }
  if (kindOf(value) === 'SQL') {
    // Drizzle's own columns, in a shape's SQL, go by their table's name.
    const alias = model.source.kind === 'table' ? (model.source.name.at(-1) as string) : 'statement';
    return { kind: 'statement', alias, sql: render(dialect, value) };
  }
  throw new InvalidInputError(`${describe(value)} Pass db.select().from(…), or sql.`);
}

export function translateScope(
  context: Context,
  callback: (builder: never, alias: string) => unknown,
  model: Model,
): ClauseQuery {
  const { database } = context;
  const table = tableBehind(model);
  if (!table) {
    throw new UnsupportedError(
      `${model.name} has no table for Drizzle's builder to select from. Use where and orderBy.`,
    );
  }
  const alias = aliasOf(table);
  const query = asSelect(callback(database.select().from(table).$dynamic() as never, alias));
  if (!query) throw new DefinitionError("A scope's query must return the builder that it was given.");
  if (query.config.setOperators.length > 0) {
    throw new UnsupportedError("A scope's query cannot be a set operation. Use pm.sqlSource for it.");
  }
  if (!isSource(query.config.table) || identityOf(query.config.table) !== identityOf(table)) {
    throw wrongModel(query.config.table, model);
  }
  const rows = { alias: aliasOf(query.config.table) };
  if (model.source.kind === 'table') return translateSelect(context, query, model, rows);
  const source = fragment`(${model.source.sql}) ${database.dialect.escapeName(rows.alias)}`;
  return translateSelect(context, query, model, { ...rows, source });
}

function rowsOf({ database: { dialect }, dialectName }: Context, source: Source, model: Model): Rows {
  if (!isSource(source)) {
    const tables = tablesIn(render(dialect, source), dialectName);
    const name = model.source.kind === 'table' ? model.source.name.join('.') : undefined;
    const own = tables.find(({ path }) => path !== undefined && path.join('.') === name);
    const beside = tables.flatMap(({ alias }) => (alias === undefined || alias === own?.alias ? [] : { alias }));
    if (own?.alias !== undefined) return { alias: own.alias, beside };
    throw new UnsupportedError(
      `The query selects from raw SQL that does not name ${model.name}. Pass the whole statement as sql instead.`,
    );
  }
  const alias = aliasOf(source);
  const own = sourceOf(model);
  if (own && identityOf(own) === identityOf(source)) return { alias };
  if (kindOf(source) !== 'Subquery') {
    if (own && kindOf(own) !== 'Subquery' && sameName(own, source)) return { alias };
    throw wrongModel(source, model);
  }
  const items = itemsOf(dialect, fieldsOf(source), true);
  // A CTE of raw SQL says nothing of its columns, so it is taken at its word, as hand-written SQL is.
  if (items.length === 0) return { alias };
  const outputs = outputsOf(items, model);
  if (outputs.size === 0) throw wrongModel(source, model);
  return { alias, outputs };
}

/** A schema that a bundler or a hot reload has evaluated twice declares each table twice. */
function sameName(left: Source, right: Source): boolean {
  return JSON.stringify(qualifiedNameOf(left)) === JSON.stringify(qualifiedNameOf(right));
}

function translateSelect(context: Context, query: Select, model: Model, rows: Rows, usage?: ShapeUsage): ClauseQuery {
  const { dialect } = context.database;
  const { config } = query;
  const renderAll = (chunks: readonly unknown[] | undefined): Fragment | undefined =>
    chunks?.length ? joinFragments(chunks.map((chunk) => render(dialect, chunk))) : undefined;
  const { list, properties } = listOf(dialect, config.fields);
  const joined = config.joins?.flatMap(({ table }) => joinedTableOf(context.models, table));
  const clauses = {
    alias: rows.alias,
    connection: sessionOf(query),
    outputs: rows.outputs,
    with: withOf(dialect, config),
    list,
    properties,
    onlyColumns: hasOnlyColumns(config.fields),
    distinct: config.distinct === true,
    distinctOn: typeof config.distinct === 'object' ? renderAll(config.distinct.on) : undefined,
    from: fromOf(dialect, config, rows.source),
    joined: rows.beside ? [...rows.beside, ...(joined ?? [])] : joined,
    where: config.where && render(dialect, config.where),
    groupBy: renderAll(config.groupBy),
    having: config.having && render(dialect, config.having),
    orderBy: renderAll(config.orderBy),
    limit: countOf('limit', config.limit),
    offset: countOf('offset', config.offset),
    lock: lockOf(dialect, config),
  };
  return selectQuery(clauses, model, context.dialectName, usage);
}

function joinedTableOf(models: Models, source: Source): JoinedTable[] {
  if (!isSource(source)) return [];
  return [{ alias: aliasOf(source), model: kindOf(source) === 'Subquery' ? undefined : models.of(source) }];
}

function translateSetOperation(context: Context, query: Select, model: Model, { alias, outputs }: Rows): ClauseQuery {
  const { dialect } = context.database;
  const { fields, setOperators } = query.config;
  const last = setOperators.at(-1) as Paging;
  const unordered = { ...last, orderBy: undefined, limit: undefined, offset: undefined };
  const operation = sqlWith(query, { setOperators: [...setOperators.slice(0, -1).map(withOwnOrder), unordered] });
  const clauses = {
    alias,
    table: alias,
    outputs,
    connection: sessionOf(query),
    ...listOf(dialect, fields),
    from: render(dialect, operation),
    orderBy: joinFragments((last.orderBy ?? []).map((term) => renderUnqualified(dialect, term))),
    limit: countOf('limit', last.limit),
    offset: countOf('offset', last.offset),
  };
  return setOperationQuery(clauses, model, context.dialectName);
}

/** 0.45 rewrites a set operation's order in place when it builds the SQL. */
function withOwnOrder(operator: Paging): Paging {
  const copy = (term: unknown): unknown =>
    kindOf(term) === 'SQL' ? sqlLike(term as SqlNode, [...(term as SqlNode).queryChunks]) : term;
  return { ...operator, orderBy: operator.orderBy?.map(copy) };
}

function wrongModel(source: Source, model: Model): WrongModelError {
  const name = !isSource(source)
    ? 'raw SQL'
    : kindOf(source) === 'Subquery'
      ? `the subquery ${aliasOf(source)}`
      : qualifiedNameOf(source).join('.');
  return new WrongModelError(`The query selects from ${name}, but the presenter is for ${model.name}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return 'A plain string is never taken as SQL.';
  const [kind = ''] = kindsOf(value);
  if (kind.includes('RelationalQuery')) return 'A relational query (db.query) cannot be presented.';
  if (kind.includes('Prepared')) return 'A prepared query cannot be presented.';
  if (kind.endsWith('SelectBuilder')) return 'The query has no from().';
  if (Array.isArray(value) || value instanceof Promise) return 'The query has already run: leave out its await.';
  return 'This is not a select query of Drizzle.';
}
