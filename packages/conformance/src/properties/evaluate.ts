import { valueColumns } from '../fixtures/survey.js';
import type { FixtureRelation } from '../fixtures/table.js';
import type { Condition } from '../harness/subject.js';
import { compare, isSameNumber, sortOrder } from './comparison.js';
import { type Dataset, type Row, tableNamed } from './dataset.js';
import type {
  AggregateSketch,
  ColumnSketch,
  Filter,
  Operand,
  OrderSketch,
  PresenterSketch,
  RowsSketch,
  ScopeSketch,
  Sketch,
  TreeSketch,
} from './sketch.js';
import { decimalOf } from './values.js';

/** What a sketch should give, by plain loops over the rows in memory. It shares no code with PluckMap. */

export interface World {
  readonly dataset: Dataset;
  /** The ORM's models hide soft-deleted rows. */
  readonly hidesDeleted: boolean;
  /** The ORM's models turn `a_length` into metres. */
  readonly transforms: boolean;
}

/** A row, with the table that it is in. */
interface Located {
  readonly table: string;
  readonly row: Row;
}

/** The rows of the open callbacks, innermost first. */
type Open = readonly [Located, ...Located[]];

export function evaluate(sketch: PresenterSketch, world: World): unknown[] {
  const { table, where, sortedBy, descending, page, scope = {}, shape } = sketch;
  const order = [...(sortedBy ? [sortedBy] : []), ...tableNamed(table).primaryKey].map((column) => ({
    by: { kind: 'column', outward: 0, path: [], column } as const,
    descending,
  }));
  const selected = rowsOf(table, world).filter(({ row }) => meets(row, where, world));
  const queried = withinScope(selected, { orderBy: order, ...page }, [], world);
  const rows = withinScope(queried, { ...scope, orderBy: scope.orderBy ?? order }, [], world);
  return rows.map((row) => resultOf(shape, [row], world));
}

function resultOf(shape: Sketch, open: Open, world: World): unknown {
  const inner = (member: Sketch): unknown => resultOf(member, open, world);
  const { row } = open[0];
  switch (shape.kind) {
    case 'column':
    case 'aggregate': {
      const stored = storedValue(shape, open, world);
      return stored !== null && shape.column === 'a_length' && world.transforms ? (stored as number) / 100 : stored;
    }
    case 'constant':
    case 'param':
      return shape.value;
    case 'tree':
      return levelOf(shape, open[0], 1, world);
    case 'sql':
      return row.a_text ?? shape.fallback;
    case 'object':
      return Object.fromEntries(shape.entries.map(([key, member]) => [key, inner(member)]));
    case 'tuple':
      return shape.items.map(inner);
    case 'map':
    case 'load':
      return shape.inputs.map(inner);
    case 'oneOf':
      if (row.a_boolean === null) return null;
      return row.a_boolean ? { yes: inner(shape.yes) } : { no: inner(shape.no) };
    case 'many':
      return scoped(shape.rows, open, world).map((child) => resultOf(shape.shape, [child, ...open], world));
    case 'one': {
      const [first] = scoped(shape.rows, open, world);
      return first ? resultOf(shape.shape, [first, ...open], world) : null;
    }
  }
}

function levelOf(tree: TreeSketch, parent: Located, level: number, world: World): unknown {
  const nodes = scoped(tree.rows, [parent], world).map((each) => ({
    node: resultOf(tree.shape, [each], world),
    ...(level !== tree.depth && { next: levelOf(tree, each, level + 1, world) }),
  }));
  return tree.many ? nodes : (nodes[0] ?? null);
}

/** The value that SQL sees, before any transformer. */
function storedValue(shape: ColumnSketch | AggregateSketch, open: Open, world: World): unknown {
  if (shape.kind === 'aggregate') return aggregateOf(shape, open, world);
  return follow(open[shape.outward] as Located, shape.path, world)[0]?.row[shape.column] ?? null;
}

function aggregateOf({ fn, rows, column = '', ofExpression }: AggregateSketch, open: Open, world: World): unknown {
  const found = scoped(rows, open, world);
  if (fn === 'count') return found.length;
  if (fn === 'exists') return found.length > 0;
  const fallback = ofExpression ? (column === 'a_decimal' ? '7.00' : 7) : null;
  const values = found.map(({ row }) => row[column] ?? fallback).filter((value) => value !== null);
  if (values.length === 0) return null;
  if (fn === 'min' || fn === 'max')
    return values.sort((a, b) => compare(a, b, column, world.dataset)).at(fn === 'min' ? 0 : -1);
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
    from.every((name, index) => {
      const [key, other] = [parent[name], row[to[index] as string]];
      const isOtherType = name in valueColumns && name !== to[index];
      return isOtherType ? key !== null && isSameNumber(key, other) : holds(key, '=', other, name, world);
    }),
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
  const { related, path, query, distinct } = rows;
  const reached = related
    ? matching(open[0].row, [related.from], related.table, [related.to], world)
    : follow(open[0], path, world);
  const kept = reached
    .filter(({ row }, index) => !distinct || index === reached.findIndex((other) => other.row === row))
    .filter(({ row }) => meets(row, query, world));
  return withinScope(kept, rows, open, world);
}

function withinScope(rows: Located[], scope: ScopeSketch, open: readonly Located[], world: World): Located[] {
  const { where, orderBy = [], limit = rows.length, offset = 0 } = scope;
  return rows
    .filter((each) => !where || truthOf(where, [each, ...open], world))
    .sort((a, b) => orderBy.reduce((order, term) => order || byTerm(term, a, b, world), 0) || byKey(a, b, world))
    .slice(offset, offset + limit);
}

function byTerm({ by, descending, nulls }: OrderSketch, a: Located, b: Located, world: World): number {
  // In a subquery, MySQL forgets the number of an enum or a set.
  const order = by.kind === 'column' && by.path.length === 0 ? sortOrder : compare;
  const [first, second] = [storedValue(by, [a], world), storedValue(by, [b], world)];
  if (first !== null && second !== null) return order(first, second, by.column, world.dataset) * (descending ? -1 : 1);
  const nullIsGreatest = world.dataset.database === 'postgres';
  const nullIsLast = nulls ? nulls === 'last' : nullIsGreatest !== descending;
  return (Number(first === null) - Number(second === null)) * (nullIsLast ? 1 : -1);
}

function byKey(a: Located, b: Located, { dataset }: World): number {
  return tableNamed(a.table).primaryKey.reduce(
    (order, key) => order || compare(a.row[key], b.row[key], key, dataset),
    0,
  );
}

function meets(row: Row, condition: Condition | undefined, world: World): boolean {
  if (!condition) return true;
  const [name, operator, value] = condition;
  const column = name.slice(name.indexOf('.') + 1);
  return [value].flat().some((each) => holds(row[column], operator === 'in' ? '=' : operator, each, column, world));
}

/** SQL's logic, in which `null` is unknown. */
function truthOf(filter: Filter, open: Open, world: World): boolean | null {
  const operand = (each: Operand): unknown => ('value' in each ? each.value : storedValue(each, open, world));
  const any = (truths: (boolean | null)[]): boolean | null =>
    truths.includes(true) || (truths.includes(null) ? null : false);
  const not = (truth: boolean | null): boolean | null => (truth === null ? null : !truth);
  switch (filter.kind) {
    case 'compare': {
      const { left, operator, right } = filter;
      return holds(operand(left), operator, operand(right), left.kind === 'column' ? left.column : undefined, world);
    }
    case 'in':
      return any(filter.values.map((value) => holds(operand(filter.column), '=', value, filter.column.column, world)));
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

function holds(
  left: unknown,
  operator: string,
  right: unknown,
  column: string | undefined,
  { dataset }: World,
): boolean | null {
  if (left === null || right === null) return null;
  return operator.includes('<=>'.charAt(compare(left, right, column, dataset) + 1));
}
