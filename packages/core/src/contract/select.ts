import { InvalidInputError } from '../errors.js';
import { type Fragment, fragment, identifier, joinFragments, type OrderTerm, type ParamPart } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { ClauseQuery } from '../ir/query.js';
import { type Grammar, grammars } from '../syntax/grammar.js';
import { type OrderItem, orderItemsOf, type SelectItem, type SelectList, selectListOf } from '../syntax/select-list.js';
import { fromItemsOf, isSelect } from '../syntax/subqueries.js';
import { sqlOf, tokensOf, wordOf } from '../syntax/tokens.js';
import type { DialectName, ShapeUsage } from './adapter.js';
import { columnOfItem, OwnList, startsWithPosition } from './own-list.js';

/** The query analysis that every adapter needs: it turns the clauses that an ORM rendered into a `ClauseQuery`. */

type Passed =
  'alias' | 'label' | 'connection' | 'with' | 'from' | 'joined' | 'where' | 'filtered' | 'groupBy' | 'having' | 'lock';

/**
 * A `select` as an ORM renders it, clause by clause and without their keywords.
 *
 * @example
 * const clauses: SelectClauses = { alias: 'album', list: () => ['*'], from: identifier('album'), limit: 20 };
 */
export interface SelectClauses extends Pick<ClauseQuery, Passed> {
  /** The select list. It is rendered only where it matters, and may begin with a hand-written `distinct`. */
  list(): Fragment;
  /** The list has only columns, with no alias and no raw SQL. That spares most queries the call of `list`. */
  readonly onlyColumns?: boolean | undefined;
  /** For each item that is SQL, the model's property that the ORM would fill with it. */
  properties?(): readonly (string | undefined)[];
  /** Properties whose values the ORM takes from an item and not from their columns, each with the item's alias. */
  readonly fills?: ReadonlyMap<string, string> | undefined;
  /** The names of the model's columns in `from`, where that is a subquery which renames or lacks some. */
  readonly outputs?: ReadonlyMap<Column, string> | undefined;
  /** The name that the database sees for an alias, where the ORM maps names. */
  readonly databaseName?: ((alias: string) => string) | undefined;
  /** Optimizer hints, which stand right after `select`. */
  readonly hint?: Fragment | undefined;
  readonly distinct?: boolean | undefined;
  /** What the brackets of `distinct on` hold. */
  readonly distinctOn?: Fragment | undefined;
  /** All the terms, with their directions. */
  readonly orderBy?: Fragment | undefined;
  /** What `rowCount` takes. */
  readonly limit?: unknown;
  readonly offset?: unknown;
}

/**
 * Frees a select of its own list. An order by an alias or a position gets the item's expression, and only the items
 * that decide the rows are kept. With `usage`, `column('name')` can read an item by its alias.
 *
 * @example
 * // order by age  becomes  order by 2030 - year
 * selectQuery({ alias, list: () => ['id, 2030 - year as age'], from, orderBy: ['age'] }, model, 'postgres', usage);
 */
export function selectQuery(
  select: SelectClauses,
  model: Model,
  dialect: DialectName,
  usage?: ShapeUsage,
): ClauseQuery {
  const grammar = grammars[dialect];
  const order = select.orderBy ? orderItemsOf(select.orderBy, grammar) : [];
  const query: Writable<ClauseQuery> = {
    kind: 'clauses',
    alias: select.alias,
    label: select.label,
    connection: select.connection,
    outputs: select.outputs,
    with: select.with,
    modifier: select.hint,
    from: select.from,
    joined: select.joined,
    where: select.where,
    filtered: select.filtered,
    groupBy: select.groupBy,
    having: select.having,
    orderBy: order.length > 0 ? order.map(({ term }) => term) : undefined,
    limit: rowCount(select.limit, 'limit'),
    offset: rowCount(select.offset, 'offset'),
    lock: select.lock,
  };
  const onlyOrderReadsList =
    select.onlyColumns &&
    !(select.distinct || select.distinctOn || select.groupBy || select.having || usage?.bareNames?.size);
  if (onlyOrderReadsList && order.every(({ column }) => column?.table !== undefined)) return query;
  const list = select.list();
  // A bare `*` gives no name of its own, so an order by columns stays as it is.
  const isStar = list.length === 1 && list[0] === '*' && !select.fills?.size;
  if (onlyOrderReadsList && isStar && order.every(({ column }) => column)) return query;
  applyList(query, select, selectListOf(list, grammar), order, model, grammar, usage);
  return query;
}

type Writable<T> = { -readonly [K in keyof T]: T[K] };

function applyList(
  query: Writable<ClauseQuery>,
  select: SelectClauses,
  parsed: SelectList,
  order: readonly OrderItem[],
  model: Model,
  grammar: Grammar,
  usage: ShapeUsage | undefined,
): void {
  const list = new OwnList(parsed.items, [{ alias: select.alias, model }, ...(select.joined ?? [])], grammar);
  const distinctOn = select.distinctOn ?? parsed.distinctOn;
  const distinct = !distinctOn && (select.distinct || parsed.distinct);
  const groups = select.groupBy ? orderItemsOf(select.groupBy, grammar) : [];

  // To PostgreSQL a second copy of a bound value is another value, so an expression that has to match stays a name.
  const isGroup = (item: SelectItem): boolean => groups.some((group) => list.itemFor(group) === item || !isText(group));
  const canRepeat = (item: SelectItem): boolean => isText(item) || !(distinct || distinctOn || isGroup(item));
  const resolved = (term: OrderItem): Fragment => {
    // A number would be read as a position.
    const sql = list.resolve(term, (item) => item.position === undefined && canRepeat(item));
    if (!sql) query.ordersByList = true;
    return sql ?? term.sql;
  };
  query.orderBy &&= order.map((item): OrderTerm => ({ ...item.term, expression: resolved(item) }));

  if (groups.some(({ position }) => position !== undefined)) {
    const canMove = (item: SelectItem): boolean => item.position === undefined && isText(item);
    const terms = groups.map((term) => (term.position === undefined ? term.sql : list.resolve(term, canMove)));
    if (terms.every((term) => term !== undefined)) query.groupBy = joinFragments(terms);
  }
  if (groups.some(startsWithPosition)) list.keepAll();
  list.keepNamedIn(select.groupBy);
  if (grammar.aliasesInExpressions) list.keepNamedIn(select.having);
  if (grammar.aliasesInWhere) for (const clause of [select.where, select.from]) list.keepNamedIn(clause);
  if (grammar.havingReadsList && select.having) list.keepColumnsIn(select.having, groups.length > 0);
  list.keepAggregates(groups.length > 0);

  const hints = [select.hint, parsed.hint].filter((hint) => hint !== undefined);
  const on = distinctOn && fragment`distinct on (${joinFragments(orderItemsOf(distinctOn, grammar).map(resolved))})`;
  // A modifier takes the place of a plain `distinct`, so that follows a hint here.
  if (on || hints.length > 0)
    query.modifier = joinFragments([...hints, ...(on ? [on] : distinct ? [['distinct']] : [])], ' ');
  if (distinct) Object.assign(query, { distinct }, list.whole(model, select.outputs, select.properties?.()));
  else query.select = list.kept();

  const read = [...(usage?.bareNames ?? [])].map((name) => [name, select.databaseName?.(name) ?? name] as const);
  for (const [property, alias] of [...read, ...(select.fills ?? [])]) {
    // Of two columns with one name, a driver keeps the last.
    const item = parsed.items.findLast(({ name, aliased }) => aliased && name === alias) ?? list.named(alias);
    if (item?.name === undefined || (item.column && !item.aliased)) continue;
    const column = columnOfItem(property, item);
    query.selected = new Map(query.selected).set(property, column);
    if (!distinct) continue;
    const usual = [...model.columns.values()].flatMap((each) => (each.compute ? [] : [[each, each.name] as const]));
    query.outputs = new Map(query.outputs ?? usual).set(model.columns.get(property) ?? column, item.name);
  }
}

function isText({ sql }: { readonly sql: Fragment }): boolean {
  return sql.every(
    (part) => typeof part === 'string' || part.kind === 'identifier' || (part.kind === 'value' && part.shared),
  );
}

/**
 * A set operation as a subquery. Its order and limit stay outside, where every database keeps to them. `from` is the
 * operation without those, `list` is its first branch's, and `table` is what that branch calls the model's table.
 *
 * @example
 * setOperationQuery({ alias: 'album', from: union, list: () => ['id, title'], orderBy: ['2 desc'] }, model, 'sqlite');
 */
export function setOperationQuery(
  select: SelectClauses & { readonly table?: string | undefined },
  model: Model,
  dialect: DialectName,
): ClauseQuery {
  const { alias } = select;
  const grammar = grammars[dialect];
  const { items } = selectListOf(select.list(), grammar);
  const list = new OwnList(items, [{ alias, model }], grammar);
  const order = select.orderBy ? orderItemsOf(select.orderBy, grammar) : [];
  const names = order.map((term) => {
    const isRepeated = ({ sql }: SelectItem): boolean => sql.length === 1 && sql[0] === term.sql[0];
    return (list.itemFor(term) ?? items.find(isRepeated))?.name ?? term.column?.name;
  });
  const ordersByList = order.some(({ position }, index) => position !== undefined && names[index] === undefined);
  return {
    kind: 'clauses',
    alias,
    connection: select.connection,
    outputs: list.outputs(model, select.table, select.outputs, select.properties?.()),
    with: select.with,
    select: ordersByList ? ['*'] : undefined,
    from: fragment`(${select.from}) as ${identifier(alias)}`,
    filtered: select.filtered,
    orderBy: order.map(({ term }, index) => {
      const name = names[index];
      return name === undefined ? term : { ...term, expression: identifier(alias, name) };
    }),
    ordersByList,
    limit: rowCount(select.limit, 'limit'),
    offset: rowCount(select.offset, 'offset'),
  };
}

/**
 * Checks a limit or an offset. It is a whole number, a fragment of one number or `param()`, or nothing.
 *
 * @example
 * rowCount(-1, 'take'); // InvalidInputError: The query's take must be a whole number from 0 up, or a parameter.
 */
export function rowCount(count: unknown, name: string): number | ParamPart | undefined {
  if (count === undefined || count === null) return undefined;
  if (Number.isSafeInteger(count) && (count as number) >= 0) return count as number;
  const [part] = Array.isArray(count) && count.length === 1 ? (count as Fragment) : [];
  if (typeof part === 'object' && part?.kind === 'param') return part;
  if (typeof part === 'object' && part?.kind === 'value') return rowCount(part.value, name);
  if (typeof part === 'string' && /^\s*\d+\s*$/.test(part)) return rowCount(Number(part), name);
  throw new InvalidInputError(`The query's ${name} must be a whole number from 0 up, or a parameter.`);
}

/**
 * Splits one item of a select list from its alias.
 *
 * @example
 * selectItemOf(['upper(title) as loud'], 'postgres'); // { sql: ['upper(title)'], alias: 'loud' }
 */
export function selectItemOf(sql: Fragment, dialect: DialectName): { sql: Fragment; alias: string | undefined } {
  const tokens = tokensOf(sql, grammars[dialect]);
  const last = tokens.at(-1);
  // Only `as` counts: the SQL may be a condition or a whole statement, which can end in a bare name too.
  if (last?.kind !== 'name' || wordOf(tokens.at(-2)) !== 'as' || isSelect(tokens)) return { sql, alias: undefined };
  return { sql: sqlOf(sql, tokens.slice(0, -2)), alias: last.names.at(-1) };
}

/**
 * The tables that a hand-written `from` clause or join reads. A subquery or function has no `path`.
 *
 * @example
 * tablesIn(['album a join music.artist on …'], 'postgres'); // [{ path: ['album'], alias: 'a' }, { path: ['music', 'artist'], alias: 'artist' }]
 */
export function tablesIn(
  from: Fragment,
  dialect: DialectName,
): { readonly path: readonly string[] | undefined; readonly alias: string | undefined }[] {
  return fromItemsOf(tokensOf(from, grammars[dialect])).map(({ path, name }) => ({ path, alias: name }));
}
