import type { FixtureRelation } from '../fixtures/table.js';
import type { Condition } from '../harness/subject.js';
import { type Dataset, type Row, tableNamed } from './dataset.js';
import type { AggregateSketch, Filter, Operand, OrderSketch, PresenterSketch, RowsSketch, Sketch } from './sketch.js';
import { decimalOf } from './values.js';

/** What a sketch should give, by plain loops over the rows in memory. It shares no code with PluckMap. */

export interface World {
  readonly dataset: Dataset;
  /** The ORM's models hide soft-deleted rows. */
  readonly hidesDeleted: boolean;
  /** The database sorts null above every value. */
  readonly nullIsGreatest: boolean;
}

/** A row, with the table that it is in. */
interface Located {
  readonly table: string;
  readonly row: Row;
}

/** The rows of the open callbacks, innermost first. */
type Open = readonly [Located, ...Located[]];

export function evaluate({ table, where, descending, page, shape }: PresenterSketch, world: World): unknown[] {
  const rows = rowsOf(table, world)
    .filter(({ row }) => meets(row, where))
    .sort((a, b) => (descending ? byKey(b, a) : byKey(a, b)));
  return sliced(rows, page ?? {}).map((row) => resultOf(shape, [row], world));
}

function resultOf(shape: Sketch, open: Open, world: World): unknown {
  const inner = (member: Sketch): unknown => resultOf(member, open, world);
  const { row } = open[0];
  switch (shape.kind) {
    case 'column':
      return follow(open[shape.outward] as Located, shape.path, world)[0]?.row[shape.column] ?? null;
    case 'constant':
      return shape.value;
    case 'sql':
      return row.a_text ?? shape.fallback;
    case 'object':
      return Object.fromEntries(shape.entries.map(([key, member]) => [key, inner(member)]));
    case 'tuple':
      return shape.items.map(inner);
    case 'map':
      return shape.inputs.map(inner);
    case 'oneOf':
      if (row.a_boolean === null) return null;
      return row.a_boolean ? { yes: inner(shape.yes) } : { no: inner(shape.no) };
    case 'aggregate':
      return aggregateOf(shape, open, world);
    case 'many':
      return scoped(shape.rows, open, world).map((child) => resultOf(shape.shape, [child, ...open], world));
    case 'one': {
      const [first] = scoped(shape.rows, open, world);
      return first ? resultOf(shape.shape, [first, ...open], world) : null;
    }
  }
}

function aggregateOf({ fn, rows, column = '' }: AggregateSketch, open: Open, world: World): unknown {
  const found = scoped(rows, open, world);
  if (fn === 'count') return found.length;
  if (fn === 'exists') return found.length > 0;
  const values = found.map(({ row }) => row[column]).filter((value) => value !== null);
  if (values.length === 0) return null;
  if (fn === 'min' || fn === 'max') return values.sort((a, b) => compare(a, b, column)).at(fn === 'min' ? 0 : -1);
  const total = values.reduce<bigint>((sum, value) => sum + BigInt(String(value).replace('.', '')), 0n);
  if (fn === 'avg') return Number(total) / values.length;
  if (column === 'a_decimal') return decimalOf(total);
  return column === 'a_bigint' ? total : Number(total);
}

function rowsOf(table: string, { dataset, hidesDeleted }: World): Located[] {
  const { softDelete } = tableNamed(table);
  const isShown = (row: Row): boolean => !(hidesDeleted && softDelete && row[softDelete] !== null);
  return (dataset.rows[table] ?? []).filter(isShown).map((row) => ({ table, row }));
}

/** The rows of `table` whose columns `to` equal the parent's columns `from`. */
function matching(parent: Row, from: readonly string[], table: string, to: readonly string[], world: World): Located[] {
  return rowsOf(table, world).filter(({ row }) =>
    from.every((name, index) => holds(parent[name], '=', row[to[index] as string], name)),
  );
}

/** A row comes once for each way to it. */
function follow(start: Located, [name, ...rest]: readonly string[], world: World): Located[] {
  if (name === undefined) return [start];
  const relation = tableNamed(start.table).relations.find((each) => each.name === name) as FixtureRelation;
  const { from, to, target, through } = relation;
  const next = through
    ? matching(start.row, from, through.table, through.from, world).flatMap(({ row }) =>
        matching(row, through.to, target, to, world),
      )
    : matching(start.row, from, target, to, world);
  return next.flatMap((each) => follow(each, rest, world));
}

function scoped(rows: RowsSketch, open: Open, world: World): Located[] {
  const { related, path, where, query, orderBy = [], distinct } = rows;
  const reached = related
    ? matching(open[0].row, [related.column], related.table, [related.column], world)
    : follow(open[0], path, world);
  const kept = reached
    .filter(({ row }, index) => !distinct || index === reached.findIndex((other) => other.row === row))
    .filter((each) => meets(each.row, query) && (!where || truthOf(where, [each, ...open], world)))
    .sort((a, b) => orderBy.reduce((order, term) => order || byTerm(term, a, b, world), 0) || byKey(a, b));
  return sliced(kept, rows);
}

function sliced(rows: Located[], { limit = rows.length, offset = 0 }: Pick<RowsSketch, 'limit' | 'offset'>): Located[] {
  return rows.slice(offset, offset + limit);
}

function byTerm({ by, descending, nulls }: OrderSketch, a: Located, b: Located, world: World): number {
  const [first, second] = [resultOf(by, [a], world), resultOf(by, [b], world)];
  if (first !== null && second !== null) return compare(first, second, by.column) * (descending ? -1 : 1);
  const nullIsLast = nulls ? nulls === 'last' : world.nullIsGreatest !== descending;
  return (Number(first === null) - Number(second === null)) * (nullIsLast ? 1 : -1);
}

function byKey(a: Located, b: Located): number {
  return tableNamed(a.table).primaryKey.reduce((order, key) => order || compare(a.row[key], b.row[key], key), 0);
}

function meets(row: Row, condition: Condition | undefined): boolean {
  if (!condition) return true;
  const [name, operator, value] = condition;
  const column = name.slice(name.indexOf('.') + 1);
  return holds(row[column], operator, value, column) === true;
}

/** SQL's logic, in which `null` is unknown. */
function truthOf(filter: Filter, open: Open, world: World): boolean | null {
  const operand = (each: Operand): unknown => ('value' in each ? each.value : resultOf(each, open, world));
  const any = (truths: (boolean | null)[]): boolean | null =>
    truths.includes(true) || (truths.includes(null) ? null : false);
  const not = (truth: boolean | null): boolean | null => (truth === null ? null : !truth);
  switch (filter.kind) {
    case 'compare': {
      const { left, operator, right } = filter;
      return holds(operand(left), operator, operand(right), left.kind === 'column' ? left.column : undefined);
    }
    case 'in':
      return any(filter.values.map((value) => holds(operand(filter.column), '=', value, filter.column.column)));
    case 'null':
      return operand(filter.column) === null;
    case 'not':
      return not(truthOf(filter.filter, open, world));
    case 'or':
      return any([truthOf(filter.left, open, world), truthOf(filter.right, open, world)]);
    case 'and':
      return not(any([not(truthOf(filter.left, open, world)), not(truthOf(filter.right, open, world))]));
  }
}

function holds(left: unknown, operator: string, right: unknown, column: string | undefined): boolean | null {
  if (left === null || right === null) return null;
  return operator.includes('<=>'.charAt(compare(left, right, column) + 1));
}

/** -1, 0 or 1. */
function compare(a: unknown, b: unknown, column: string | undefined): number {
  if (column === 'a_decimal') return Math.sign(Number(a) - Number(b));
  if (typeof a === 'string' || Buffer.isBuffer(a)) return Buffer.compare(Buffer.from(a), Buffer.from(b as typeof a));
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}
