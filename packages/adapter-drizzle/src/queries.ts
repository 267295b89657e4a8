import { DefinitionError, InvalidInputError, UnsupportedError, WrongModelError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Column,
  type Fragment,
  fragment,
  type JoinedTable,
  joinFragments,
  type Model,
  type Query,
} from '@pluckmap/core/adapter';
import { countOf, fromOf, isPosition, itemNamedBy, lockOf, orderOf, resolved, withOf } from './clauses.js';
import { render, renderUnqualified } from './fragments.js';
import {
  aliasOf,
  asSelect,
  type Database,
  type Dialect,
  fieldsOf,
  identityOf,
  isColumn,
  isSource,
  kindOf,
  kindsOf,
  type Paging,
  qualifiedNameOf,
  type Select,
  type SelectConfig,
  type Source,
  type SqlNode,
  sessionOf,
  sqlLike,
  sqlWith,
} from './internals/index.js';
import { type Models, sourceOf, tableBehind } from './models.js';
import { itemsByColumn, itemsOf, outputsOf, type SelectItem, selectListOf, withUniqueNames } from './select-list.js';

/** Where the model's rows are in a query. */
interface Rows {
  readonly alias: string;
  readonly outputs?: ReadonlyMap<Column, string>;
  /** Stands in for the query's first table. */
  readonly source?: Fragment;
}

export function translateQuery({ dialect }: Database, models: Models, value: unknown, model: Model): Query {
  const query = asSelect(value);
  if (query) {
    const rows = rowsOf(dialect, query.config.table, model);
    return query.config.setOperators.length > 0
      ? translateSetOperation(dialect, query, model, rows)
      : translateSelect(dialect, models, query, model, rows);
  }
  if (kindOf(value) === 'SQL') {
    // Drizzle's own columns, in a shape's SQL, go by their table's name.
    const alias = model.source.kind === 'table' ? (model.source.name.at(-1) as string) : 'statement';
    return { kind: 'statement', alias, sql: render(dialect, value) };
  }
  throw new InvalidInputError(`${describe(value)} Pass db.select().from(…), or sql.`);
}

export function translateScope(
  database: Database,
  models: Models,
  callback: (builder: never, alias: string) => unknown,
  model: Model,
): ClauseQuery {
  const { dialect } = database;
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
  if (model.source.kind === 'table') return translateSelect(dialect, models, query, model, rows);
  const source = fragment`(${model.source.sql}) ${dialect.escapeName(rows.alias)}`;
  return translateSelect(dialect, models, query, model, { ...rows, source });
}

function rowsOf(dialect: Dialect, source: Source, model: Model): Rows {
  if (!isSource(source)) {
    throw new UnsupportedError(
      'The query selects from raw SQL, so its rows have no known name. Pass the whole statement as sql instead.',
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
  const found = itemsByColumn(items, model);
  const holdsColumns = (list: Iterable<SelectItem>): boolean => [...list].some(({ value }) => isColumn(value));
  if (found.size === 0 || (holdsColumns(items) && !holdsColumns(found.values()))) throw wrongModel(source, model);
  return { alias, outputs: outputsOf(items, found) };
}

/** A schema that a bundler or a hot reload has evaluated twice declares each table twice. */
function sameName(left: Source, right: Source): boolean {
  return JSON.stringify(qualifiedNameOf(left)) === JSON.stringify(qualifiedNameOf(right));
}

function translateSelect(dialect: Dialect, models: Models, query: Select, model: Model, rows: Rows): ClauseQuery {
  const { config } = query;
  const list = (chunks: readonly unknown[] | undefined): Fragment[] =>
    (chunks ?? []).map((chunk) => render(dialect, chunk));
  let orderBy = orderOf(list(config.orderBy));
  let distinctOn = typeof config.distinct === 'object' ? list(config.distinct.on) : [];
  const groupBy = list(config.groupBy);
  let { outputs } = rows;
  let select: Fragment | undefined;

  if (config.distinct === true) {
    const items = itemsOf(dialect, config.fields, false);
    const named = withUniqueNames(items, new Set(itemsByColumn(items, model, rows.alias).values()));
    select = selectListOf(dialect, named);
    outputs = outputsOf(named, itemsByColumn(named, model, rows.alias));
    orderBy = orderBy.map((term) => ({ ...term, expression: resolved(dialect, term.expression, items, true) }));
  } else if (hasOwnNames(config) || groupBy.length > 0 || orderBy.some(({ expression }) => isPosition(expression))) {
    const items = itemsOf(dialect, config.fields, false);
    const isPlain = ({ value, isAlias }: SelectItem): boolean => !isAlias && isColumn(value);
    if (!items.every(isPlain) || groupBy.some(mayHoldPosition)) {
      select = selectListOf(dialect, withUniqueNames(items, new Set()));
    }
    const mustMatch = groupBy.length > 0 || distinctOn.length > 0;
    orderBy = orderBy.map((term) => ({ ...term, expression: resolved(dialect, term.expression, items, mustMatch) }));
    distinctOn = distinctOn.map((term) => resolved(dialect, term, items, mustMatch));
  }

  return {
    kind: 'clauses',
    alias: rows.alias,
    connection: sessionOf(query),
    outputs,
    with: withOf(dialect, config),
    select,
    distinct: config.distinct === true,
    modifier: distinctOn.length > 0 ? fragment`distinct on (${joinFragments(distinctOn)})` : undefined,
    from: fromOf(dialect, config, rows.source),
    joined: config.joins?.flatMap(({ table }) => joinedTableOf(models, table)),
    where: config.where && render(dialect, config.where),
    groupBy: groupBy.length > 0 ? joinFragments(groupBy) : undefined,
    having: config.having && render(dialect, config.having),
    orderBy: orderBy.length > 0 ? orderBy : undefined,
    limit: countOf('limit', config.limit),
    offset: countOf('offset', config.offset),
    lock: lockOf(dialect, config),
  };
}

/** Whether the select list gives names that other clauses could use. It is quick for a table's own columns. */
function hasOwnNames({ fields }: Pick<SelectConfig, 'fields'>): boolean {
  for (const key in fields) {
    const field: unknown = Object.getOwnPropertyDescriptor(fields, key)?.value;
    const kind = kindOf(field);
    if (kind === 'SQL.Aliased' || kind === 'Subquery' || (isColumn(field) && field.isAlias)) return true;
    if (kind === undefined && hasOwnNames({ fields: field as SelectConfig['fields'] })) return true;
  }
  return false;
}

function mayHoldPosition(term: Fragment): boolean {
  return term.some((part) => typeof part === 'string' && /(^|,)\s*\d+\s*(,|$)/.test(part));
}

function joinedTableOf(models: Models, source: Source): JoinedTable[] {
  if (!isSource(source)) return [];
  return [{ alias: aliasOf(source), model: kindOf(source) === 'Subquery' ? undefined : models.of(source) }];
}

/** The order and limit go outside the subquery, since a database need not keep a subquery's order. */
function translateSetOperation(dialect: Dialect, query: Select, model: Model, { alias }: Rows): ClauseQuery {
  const { fields, setOperators } = query.config;
  const last = setOperators.at(-1) as Paging;
  const unordered = { ...last, orderBy: undefined, limit: undefined, offset: undefined };
  const operation = sqlWith(query, { setOperators: [...setOperators.slice(0, -1).map(withOwnOrder), unordered] });
  const items = itemsOf(dialect, fields, false);
  const orderBy = orderOf((last.orderBy ?? []).map((term) => renderUnqualified(dialect, term))).map((term) => {
    if (!isPosition(term.expression)) return term;
    const name = itemNamedBy(dialect, term.expression, items)?.name;
    if (name !== undefined) return { ...term, expression: [dialect.escapeName(name)] };
    throw new UnsupportedError('The set operation is ordered by a column with no name. Give it one with .as().');
  });
  return {
    kind: 'clauses',
    alias,
    connection: sessionOf(query),
    outputs: outputsOf(items, itemsByColumn(items, model, alias)),
    from: fragment`(${render(dialect, operation)}) ${dialect.escapeName(alias)}`,
    orderBy: orderBy.length > 0 ? orderBy : undefined,
    limit: countOf('limit', last.limit),
    offset: countOf('offset', last.offset),
  };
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
