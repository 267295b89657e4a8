import { LimitError } from '../errors.js';
import {
  type Attribute,
  childrenOf,
  contains,
  isList,
  type RelatedRows,
  type RelationAttribute,
} from '../ir/attribute.js';
import type { ColumnType } from '../ir/column-type.js';
import { type Fragment, fragment, joinFragments, type OrderTerm } from '../ir/fragment.js';
import type { Column, Hop } from '../ir/model.js';
import type { Dialect } from '../sql/dialect.js';
import { numberColumn } from '../sql/dialects/join-syntax.js';
import { isIndexed } from '../sql/indexes.js';
import {
  comeOnce,
  hasTotalOrder,
  identifyingColumn,
  type JoinedRows,
  lateralRows,
  type Parents,
  pickedRows,
  picksRows,
  plainRows,
} from '../sql/joined-rows.js';
import { Joins } from '../sql/joins.js';
import { hasBareNames, hasWindow } from '../sql/raw-sql.js';
import type { StackedSelection } from '../sql/stacked-statement.js';
import { tableOf } from '../sql/subqueries.js';
import { type Aliases, type Context, Derived } from '../sql/tables.js';
import { directionsOf, exactKey, placeOf } from './chain-keys.js';
import { SelectBuilder, type SelectedValue } from './select-builder.js';
import type { PlanContext } from './values.js';

/** Joins the lists of a small read into its root statement. sql/stacked-statement.ts shows the SQL. */

/** Past this many tables no further list is joined, since planning the joins would cost more than a round trip. */
const enoughTables = 24;

/** MySQL's limit. SQLite's is 64. */
const maxTables = 61;

/** Lists go through tables of branches, or as a chain of plain joins: to the query's subquery, or to its own table. */
export type StackForm = 'branches' | 'chain' | 'join';

/** The root rows, or those of one joined list. */
export interface Level {
  /** 0 for the root. Outside a chain, its rows have this in the statement's first column. */
  readonly number: number;
  readonly builder: SelectBuilder;
  /** `undefined` for the root. */
  readonly rows: JoinedRows | undefined;
  /** What tells its rows apart, if one column does. */
  readonly key: Column | undefined;
  /** One column of each link on the way to it, on the parent's side. */
  readonly path: readonly Fragment[];
  readonly lists: Level[];
  /** The alias of the table that turns each of its rows into several: one for itself, and one for each list. */
  branches: string | undefined;
}

export class StackedLists {
  readonly #levels: Level[];
  /** The query as a subquery, unless the lists are joined to its own table. */
  readonly #root: Derived | undefined;
  readonly #asChain: boolean;
  #tableCount = 1;
  #picksRows = false;
  #lacksIndex = false;
  /** Whether the columns of some list's tables are in the statement's namespace, and whether they must be alone there. */
  #names: 'none' | 'qualified' | 'bare' = 'none';

  constructor(builder: SelectBuilder, aliases: Aliases, form: StackForm) {
    this.#asChain = form !== 'branches';
    this.#levels = [{ number: 0, builder, rows: undefined, key: undefined, path: [], lists: [], branches: undefined }];
    this.#root = form === 'join' ? undefined : new Derived(aliases, 'root');
  }

  /** Joins a relation to the rows that `builder` selects. Where it cannot, it says why. */
  add(attribute: RelationAttribute, builder: SelectBuilder, context: Context): Level | string {
    const parent = this.#levels.find((level) => level.builder === builder);
    if (!parent) return 'Its parent has a statement of its own.';
    if (parent.rows && !parent.rows.isTotalOrder)
      return "Its parent's rows have no key and fixed order to be sorted by.";
    if (this.#countTables() >= enoughTables) return 'The first statement already joins many tables.';

    const { rows } = attribute;
    if (rows.hops.some(({ target }) => context.catalog?.table(target)?.isForeign))
      return 'Its table is on other servers, where a join would read all of it.';
    const number = this.#levels.length;
    const branches = this.#asChain ? undefined : (parent.branches ?? context.aliases.table('branch'));
    const wanted = branches ? [`${branches}.${numberColumn} = ${number}`] : undefined;
    const table = tableOf(rows.parent, context);
    const { on } = rows.hops[0] as Hop;
    const keys = on.map(({ from }) => this.#carry(parent, table.column(from, context.path)));
    const above = on.some(({ from }) => from.name === parent.key?.name) ? parent.path : [];
    const joined = this.#rowsOf(attribute, { keys, wanted, above }, context);
    if (typeof joined === 'string') return joined;

    const level = {
      number,
      builder: new SelectBuilder(toOneJoins(attribute, joined.carry !== undefined || !this.#root, context.dialect)),
      rows: joined,
      key: comeOnce(rows, context) ? identifyingColumn(rows.row.model, context) : undefined,
      path: [...parent.path, keys[0] as Fragment],
      lists: [],
      branches: undefined,
    };
    this.#tableCount += rows.hops.length + (parent.branches ? 0 : 1);
    this.#picksRows ||= picksRows(rows, attribute.many, context);
    this.#lacksIndex ||= !isIndexed(rows, context);
    parent.branches = branches;
    parent.lists.push(level);
    this.#levels.push(level);
    return level;
  }

  /** Whether a plain join will do: no list is beside another, and each parent is known by a key and cheap to repeat. */
  formsChain(context: Context): boolean {
    const isLink = ({ rows, key, lists, builder }: Level): boolean =>
      lists.length === 1 &&
      (!rows || key !== undefined) &&
      [...builder.values.values()].every((value) => isShort(value, context));
    return this.#levels.length > 1 && !this.#picksRows && this.#levels.slice(0, -1).every(isLink);
  }

  /** Whether a chain can do without the query's subquery, which numbers the root rows and keeps their names apart. */
  joinsDirectly(context: PlanContext): boolean {
    return !this.#lacksIndex && this.#names !== 'bare' && identifyingColumn(context.row.model, context) !== undefined;
  }

  /** Closes the statement. With no list in it, it stays an ordinary one. */
  finish(context: PlanContext): StackedSelection | undefined {
    const { dialect } = context;
    const [root, ...lists] = this.#levels as [Level, ...Level[]];
    if (lists.length === 0) return undefined;
    for (const { builder } of this.#levels) for (const entry of builder.tableColumns) builder.origins.set(...entry);
    const rootKey = this.#root ? undefined : identifyingColumn(context.row.model, context);
    const rootOrder = rootKey && tableOf(context.row, context).column(rootKey);
    const directions = this.#asChain ? directionsOf(lists, rootKey, context) : undefined;
    const [rootColumns = [], ...listColumns] = this.#levels.map((level) => this.#columnsOf(level, dialect));
    const columns = [...(this.#asChain ? [] : [this.#levelNumber(dialect)]), ...listColumns.flat()];
    const place = (key: Column, value: Fragment): number =>
      placeOf(exactKey(key, value, dialect), columns, rootColumns);
    const listKeys = (this.#asChain ? lists : []).map((level) => {
      const { table, presence } = level.rows as JoinedRows;
      if (level.key) return place(level.key, this.#carry(level, table.column(level.key)));
      return columns.push(fragment`case when ${presence()} is not null then 1 end`) - 1;
    });
    const { sortedByRowId } = dialect.joins;
    if (sortedByRowId && this.#asChain && !directions) columns.push(sortedByRowId(ownRows(lists[0] as Level)));
    // A subquery's row number follows the lists' columns.
    const keys = [rootKey ? place(rootKey, rootOrder as Fragment) : columns.length, ...listKeys];
    const joined = {
      lists: columns,
      chain: this.#asChain ? { keys, directions: directions && [1, ...directions] } : undefined,
      root: rootColumns,
      joins: this.#levels.flatMap((level) => [...joinsOf(level, dialect), ...level.builder.needs()]),
      order: orderOf(root),
      buildsJson: this.#levels.some(({ builder }) => builder.buildsJson),
      needsHashJoin: this.#lacksIndex,
    };
    const width = columns.length + 1 + rootColumns.length + spareColumns;
    if (Math.max(width, joined.order.length + 1) > dialect.maxColumns || this.#countTables() > maxTables) {
      throw new LimitError('The lists do not fit in one statement.', { path: 'root' });
    }
    const parents = this.#root
      ? { alias: this.#root.alias, subquery: this.#root.selectList() }
      : { key: rootOrder as Fragment };
    return { ...joined, parents };
  }

  #rowsOf({ rows, many, shape }: RelationAttribute, parents: Parents, context: Context): JoinedRows | string {
    const isPicked = picksRows(rows, many, context);
    const raw = [...rawSqlOf(rows), ...rawSqlIn(shape)];
    const isBare = raw.some(hasBareNames);
    const isPlain = !isBare && !raw.some(hasWindow) && hasTotalOrder(rows, context);
    // One list joined to one row leaves the database no choice to spend time on.
    const isOnlyList = !this.#root && this.#levels.length === 1 && !contains(shape, isList);
    if (!isPicked && ((context.dialect.joins.lateral?.isPreferred && !isOnlyList) || !isPlain)) {
      const lateral = lateralRows(rows, parents, context);
      if (lateral) return lateral;
    }
    if (raw.some(hasWindow)) return 'Its SQL has a window, which would see the rows of other lists.';
    if (this.#names === 'bare' || (isBare && this.#names !== 'none')) {
      return 'SQL in the shape names a column without its table, which is ambiguous beside another list.';
    }
    if (many && rows.row.model.primaryKey.length === 0) return 'Its rows have no key, so a sort could reorder them.';
    const joined = isPicked ? pickedRows(rows, many, parents, context) : plainRows(rows, parents, context);
    if (!joined) return 'The database cannot seek the rows of each parent inside a join.';
    this.#names = isBare ? 'bare' : 'qualified';
    return joined;
  }

  #levelNumber({ joins }: Dialect): Fragment {
    const cases = this.#levels.map((level) => fragment`when ${ownRows(level)} then ${level.number}`);
    const number = fragment`case ${joinFragments(cases, ' ')} end`;
    return joins.sortedByRowId?.(number) ?? number;
  }

  #carry({ rows }: Level, value: Fragment): Fragment {
    return rows ? (rows.carry?.(value) ?? value) : (this.#root?.expose(value) ?? value);
  }

  /** A large value is sent once, not again with each row below it, and a computed one is computed once. */
  #columnsOf(level: Level, { joins }: Dialect): Fragment[] {
    const { builder, rows, branches } = level;
    return builder.columns.map((sql, column) => {
      const { type, isComputed } = builder.values.get(column) ?? {};
      const isComputedHere = isComputed && rows !== undefined && !rows.carry;
      const isRepeated = branches !== undefined && builder.values.has(column) && (!type || mayBeLarge(type));
      const value = this.#carry(level, sql);
      return isComputedHere || isRepeated ? joins.onlyWhen(ownRows(level), value, type) : value;
    });
  }

  #countTables(): number {
    return this.#levels.slice(1).reduce((count, { builder }) => count + (builder.joins?.count ?? 0), this.#tableCount);
  }
}

/** A plain join adds 140 µs to a read by key that takes PostgreSQL 330. A lateral one hides the table's names. */
function toOneJoins({ shape }: RelationAttribute, areFew: boolean, { joins: { lateral } }: Dialect): Joins {
  return areFew && lateral?.isPreferred && !rawSqlIn(shape).some(hasBareNames)
    ? new Joins(true, lateral.fence)
    : new Joins(false);
}

/** Room for the columns that a page adds. */
const spareColumns = 8;

/** The condition that a row of the statement is one of this level's own. */
function ownRows({ number, rows, branches }: Level): Fragment {
  return branches ? [`${branches}.${numberColumn} = ${number}`] : fragment`${rows?.presence() ?? []} is not null`;
}

function joinsOf({ number, builder, rows, lists, branches }: Level, { joins }: Dialect): Fragment {
  const own = (): Fragment => rows?.sql(builder.joins?.sql() ?? []) ?? [];
  if (!branches) return own();
  const numbers = joins.numbers([number, ...lists.map((list) => list.number)], branches);
  const isPresent = rows ? fragment`${rows.presence()} is not null` : 'true';
  return fragment`${own()} left join ${numbers} on ${isPresent}`;
}

/** Each row, and then each of its lists in turn. */
function orderOf({ rows, lists, branches }: Level): OrderTerm[] {
  const branch = branches ? [{ expression: [`${branches}.${numberColumn}`], descending: false }] : [];
  return [...(rows?.order ?? []), ...branch, ...lists.flatMap(orderOf)];
}

function isShort({ isComputed, origin }: SelectedValue, { catalog }: Context): boolean {
  if (isComputed || !origin) return false;
  return catalog?.table(origin.model)?.columns.get(origin.column.name)?.isShort ?? false;
}

function mayBeLarge(type: ColumnType): boolean {
  const kind = type.origin === 'declared' ? type.base : (type.driverKind ?? type.kind);
  return type.storage === 'text' || type.storage === 'binary' || kind === 'json' || kind === 'array';
}

/** The hand-written SQL that stands in the same `select` as the rows. */
function rawSqlOf({ hops, scope }: RelatedRows): Fragment[] {
  const filters = hops.flatMap(({ target, filter }) => [
    target.filter?.('_t', Boolean(scope.withDeleted)),
    filter?.('_t'),
  ]);
  return [...filters, scope.where, ...(scope.orderBy ?? []).map(({ expression }) => expression)].map(
    (sql) => sql ?? [],
  );
}

function rawSqlIn(attribute: Attribute): Fragment[] {
  if (attribute.kind === 'expression') return [attribute.sql];
  if (attribute.kind === 'column') return [attribute.column.compute?.('_t') ?? []];
  if (isList(attribute)) return [];
  const own = attribute.kind === 'relation' ? rawSqlOf(attribute.rows) : [];
  return [...own, ...childrenOf(attribute).flatMap(([, child]) => rawSqlIn(child))];
}
