import { DefinitionError, UnsupportedError } from '../errors.js';
import {
  append,
  type Fragment,
  fragment,
  identifier,
  joinFragments,
  type OrderTerm,
  type Part,
} from '../ir/fragment.js';
import { type Column, type Model, takesKeys } from '../ir/model.js';
import type { ClauseQuery, Query } from '../ir/query.js';
import { outline, withoutTerminator } from '../ir/sql-text.js';
import { grammars } from '../syntax/grammar.js';
import { selectListOf } from '../syntax/select-list.js';
import { allOf, bracketed, limitClause, orderClause } from './clauses.js';
import type { Dialect, StatementOpening } from './dialect.js';
import { aliasedTable, plainText, sourceOf, type Table } from './tables.js';

/** A query whose select list is free to be replaced. */
export interface Root extends ClauseQuery {
  /** The rows come from a subquery and keep its order, which a join could upset. */
  readonly wrapped?: boolean | undefined;
  /** The most rows that there can be, where that is known with no `limit`: one for a read by key. */
  readonly maxRows?: number | undefined;
  /** How many bytes of each value the order must read, on a database that can be set to read fewer. */
  readonly sortLength?: number | undefined;
}

/** What a plan puts into the root statement. */
export interface RootSelection {
  readonly select: Fragment;
  readonly joins: Fragment;
  readonly buildsJson: boolean;
  /** For a `distinct` over the plucked columns: the subquery that selects them. */
  readonly distinct?: { readonly alias: string; readonly select: Fragment } | undefined;
}

export const rootAlias = '_t0';

/** The query that stands for every row of a model. */
export function everyRow(model: Model, dialect: Dialect): Query {
  if (takesKeys(model)) {
    throw new DefinitionError('This sqlSource reads `keys`, so it can only be the target of pm.related().', {
      path: 'root',
    });
  }
  if (model.source.kind === 'statement') return { kind: 'statement', alias: rootAlias, sql: model.source.sql };
  // The table keeps its name, so that the ORM's own columns and hand-written SQL can refer to it.
  const alias = model.source.name.at(-1) as string;
  const orderBy = model.order?.map(({ column, ...way }) => ({
    ...way,
    expression: aliasedTable(model, alias, dialect).column(column),
  }));
  return { kind: 'clauses', alias, from: sourceOf(model, dialect), orderBy };
}

/** Applies the default scope, and wraps a query whose own select list decides which rows there are. */
export function rootOf(query: Query, model: Model, dialect: Dialect, distinctOverShape: boolean): Root {
  if (query.kind === 'statement') return wrap(withoutTerminator(query.sql, dialect.lexicon), query, dialect);
  const filter = query.filtered ? undefined : model.filter?.(query.alias, false);
  const root = filter ? { ...query, where: allOf([bracketed(query.where), bracketed(filter)]) } : query;
  if (!root.distinct) return root;
  const counts = { limit: root.once?.take ?? root.limit, offset: root.once?.skip ?? root.offset };
  if (distinctOverShape && root.ordersByList) {
    throw new UnsupportedError('The plucked columns replace the select list that the order names. Order by a column.');
  }
  if (distinctOverShape) return { ...root, ...counts, select: undefined, outputs: undefined, once: undefined };
  // Rows that come once each are distinct already.
  if (root.once) return { ...root, distinct: false, select: undefined, outputs: undefined };
  const own = root.select ?? fragment`${identifier(root.alias)}.*`;
  return { ...wrap(selectFrom({ ...root, with: undefined }, own, [], dialect, ''), query, dialect), with: root.with };
}

export function rootTable({ alias, outputs, selected }: Root, model: Model, dialect: Dialect): Table {
  const table = aliasedTable(model, alias, dialect);
  if (!outputs && !selected) return table;
  if (!outputs)
    return { model, column: (column, ...rest) => table.column(selected?.get(column.property) ?? column, ...rest) };
  const names = new Map([...outputs].map(([column, name]) => [column.name, name]));
  return {
    model,
    column(column, path, form) {
      const name = outputs.get(column) ?? names.get(column.name);
      if (name !== undefined) return table.column({ ...column, name, compute: undefined }, path, form);
      throw new UnsupportedError(
        `The query's own select list decides its rows, and it lacks "${column.property}". Select that column too.`,
        { path },
      );
    },
  };
}

/** Whether joining a to-one relation leaves the query's rows, order and locks as they are. */
export function takesJoins(root: Root): boolean {
  const { wrapped, distinct, modifier, groupBy, having, lock } = root;
  // A join adds its columns to a `*`, which moves the positions after it.
  if (root.ordersByList || listsTables(root.from)) return false;
  return !wrapped && !distinct && !modifier && !groupBy && !having && !lock;
}

/** Whether the query only picks and orders the rows of one source. */
export function readsOneTable({ from, wrapped, once, groupBy, having, lock, modifier, with: ctes }: Root): boolean {
  return !(wrapped || once || groupBy || having || lock || modifier || ctes) && isOneSource(from);
}

/** Whether the query reads the model's table itself. Any other source, under whatever name, may have other rows. */
export function isOwnTable({ from, alias }: ClauseQuery, { source }: Model): boolean {
  if (source.kind !== 'table') return false;
  const name = source.name.join('.');
  return [name, `${name} ${alias}`, `${name} as ${alias}`].includes(plainText(from).trim());
}

const joining = /\bjoin\b|,/i;

function isOneSource(from: Fragment): boolean {
  return !from.some((part) => typeof part === 'string' && joining.test(part)) || !joining.test(outline(from));
}

/** After `from a, b`, a join's condition cannot see `a`. */
function listsTables(from: Fragment): boolean {
  return from.some((part) => typeof part === 'string' && part.includes(',')) && outline(from).includes(',');
}

/** The most rows that the query can give, where it says. */
export function rowBound({ limit, once, maxRows = Number.POSITIVE_INFINITY }: Root): number {
  return Math.min(typeof limit === 'number' ? limit : maxRows, once?.take ?? maxRows, maxRows);
}

export function limitedTo(root: Root, count: number): Root {
  const bound = Math.min(count, rowBound(root));
  if (typeof root.limit === 'object' && !root.once) {
    return { ...root, limit: { ...root.limit, encode: (given) => Math.min(given as number, bound) } };
  }
  return root.once ? { ...root, once: { ...root.once, take: bound } } : { ...root, limit: bound };
}

/** Whether the query has a limit or an offset. */
export function isLimited({ limit, offset, once }: Root): boolean {
  return limit !== undefined || Boolean(offset) || once?.take !== undefined || Boolean(once?.skip);
}

/** The query as a subquery of the model's columns, or of `only` some. */
export function asSubquery(root: Root, model: Model, dialect: Dialect, only?: readonly Column[]): Root {
  const query = root.once ? oncePerRow(root, model, dialect) : root;
  const rows = wrap(
    selectFrom({ ...query, with: undefined }, ownColumns(query, dialect, only), [], dialect, ''),
    root,
    dialect,
  );
  const outputs = only ? new Map(only.map((column) => [column, column.name])) : rows.outputs;
  // The CTEs stay outside, where the shape can read them too.
  return { ...rows, outputs, with: root.with, selected: root.selected, maxRows: rowBound(root) };
}

/** The model's columns, after the select items that the query's other clauses name. */
function ownColumns(
  { alias, select, ordersByList, selected, groupBy }: ClauseQuery,
  dialect: Dialect,
  only: readonly Column[] | undefined,
): Fragment {
  for (const [name, { compute }] of selected ?? []) {
    if (!groupBy && !/\bover\b/i.test(outline(compute?.(alias) ?? []))) continue;
    throw new UnsupportedError(
      `column('${name}') is computed over the query's rows, so a limited query cannot be narrowed or paged. Drop its limit.`,
    );
  }
  const { items } = selectListOf(select ?? [], grammars[dialect.name]);
  const isNeeded = ordersByList || items.some(({ aliased, column }) => aliased || !column);
  const columns = only?.map(({ name }) => identifier(alias, name)) ?? [fragment`${identifier(alias)}.*`];
  return joinFragments(select && isNeeded ? [select, ...columns] : columns);
}

/** The root statement. The plan's columns come last, after whatever the query needs to keep. */
export function rootStatement(
  root: Root,
  model: Model,
  selection: RootSelection,
  dialect: Dialect,
  leading: readonly Fragment[] = [],
): Fragment {
  const { prefix, hint } = openingOf(root, selection.buildsJson, dialect);
  if (selection.distinct) {
    const inner = dialect.keepOrder(selectFrom(root, selection.distinct.select, [], dialect, ''));
    return fragment`${prefix}select ${hint}${selection.select} from (${inner}) as ${selection.distinct.alias}`;
  }
  const query = root.once ? oncePerRow(root, model, dialect) : root;
  const ahead = [
    ...(query.select ? [query.select] : []),
    ...leading.map((sql, index) => fragment`${sql} as _p${index}`),
  ];
  const select = ahead.length > 0 ? joinFragments([...ahead, selection.select]) : selection.select;
  const statement = selectFrom(query, select, selection.joins, dialect, hint);
  return prefix ? [prefix, ...statement] : statement;
}

/** The settings that the outermost `select` of a root statement needs. */
export function openingOf({ sortLength }: Root, buildsJson: boolean, dialect: Dialect): StatementOpening {
  const opening = buildsJson ? dialect.json : { prefix: '', hint: '' };
  return (sortLength && dialect.withSortLength?.(opening, sortLength)) || opening;
}

function selectFrom(query: ClauseQuery, select: Fragment, joins: Fragment, dialect: Dialect, hint: string): Fragment {
  const parts: Part[] = [];
  const add = (before: string, sql: Fragment | undefined, after = ''): void => {
    if (!sql?.length) return;
    append(parts, before);
    for (const part of sql) append(parts, part);
    append(parts, after);
  };
  add('', query.with, ' ');
  append(parts, `select ${hint}${query.distinct && !query.modifier ? 'distinct ' : ''}`);
  add('', query.modifier, ' ');
  add('', select);
  add(' from ', query.from);
  add('', joins);
  add(' where ', query.where);
  add(' group by ', query.groupBy);
  add(' having ', query.having);
  add('', orderClause(query.orderBy, dialect));
  add('', limitClause(query.limit, query.offset, dialect));
  add(' ', query.lock);
  return parts;
}

function wrap(statement: Fragment, { alias, outputs }: Query, dialect: Dialect): Root {
  const from = fragment`(${dialect.keepOrder(statement)}) as ${identifier(alias)}`;
  return { kind: 'clauses', alias, outputs, from, wrapped: true };
}

/** Gives each row of the model once, where it first appears among the rows of a join, with the `extra` columns of that row. */
export function oncePerRow(root: Root, model: Model, dialect: Dialect, extra: readonly Fragment[] = []): ClauseQuery {
  const alias = identifier(root.alias);
  const keys = model.primaryKey.map(({ name }) => identifier(root.alias, name));
  const order = [...(root.orderBy ?? []), ...keys.map((expression) => ({ expression, descending: false }))];
  const isCut = root.limit !== undefined || Boolean(root.offset) || root.modifier !== undefined;
  const rows = { ...root, with: undefined, orderBy: isCut ? order : undefined };
  const position = (terms: readonly OrderTerm[]): Fragment =>
    fragment`${alias}.*, row_number() over (${orderClause(terms, dialect)} ) as _position`;
  const numbered = root.lock
    ? lockedFirst()
    : selectFrom(rows, joinFragments([position(order), ...extra]), [], dialect, '');

  /** PostgreSQL locks no rows beside a window function, so they are numbered a level further out. */
  function lockedFirst(): Fragment {
    const terms = order.map(({ expression }, index) => fragment`${expression} as _o${index}`);
    const locked = selectFrom(rows, fragment`${alias}.*, ${joinFragments([...terms, ...extra])}`, [], dialect, '');
    const outer = order.map((term, index) => ({ ...term, expression: [`_o${index}`] }));
    return fragment`select ${position(outer)} from (${locked}) as ${alias}`;
  }

  const appearance = fragment`row_number() over (partition by ${joinFragments(keys)} order by _position) as _appearance`;
  return {
    kind: 'clauses',
    alias: root.alias,
    with: root.with,
    from: fragment`(select ${alias}.*, ${appearance} from (${numbered}) as ${alias}) as ${alias}${root.once?.joins ?? []}`,
    where: ['_appearance = 1'],
    orderBy: [{ expression: ['_position'], descending: false }],
    limit: root.once?.take,
    offset: root.once?.skip,
  };
}
