import type {
  AggregateAttribute,
  ColumnAttribute,
  ExpressionAttribute,
  JoinedAttribute,
  RowVariable,
} from '../ir/attribute.js';
import type { ColumnType } from '../ir/column-type.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import { rowsIn } from '../ir/free-rows.js';
import type { Column } from '../ir/model.js';
import { sampleOf } from '../sql/related-rows.js';
import { aggregateOver, aggregateSubquery, resolve, tableOf } from '../sql/subqueries.js';
import { type Context, type Table, textOf, withTable } from '../sql/tables.js';
import type { Frame } from './frame.js';
import type { Guard, Origin, ValueOutput, ValueRead } from './plan.js';
import type { Policy } from './policy.js';

/** Where the walk over a shape stands. */
export interface Place extends Context {
  readonly frame: Frame;
  readonly policy: Policy;
  /** The row of the innermost callback. */
  readonly row: RowVariable;
  /** That row is the root's. */
  readonly isTop: boolean;
  readonly strict: boolean;
  /** Inside the input of a `map`, whose function may change what it is given. */
  readonly isInput: boolean;
  readonly guards: readonly Guard[];
  /** Moves a value into the subquery that a `distinct` applies to. */
  readonly lift?: ((value: Fragment) => Fragment) | undefined;
}

/** One value that the database computes. */
export interface Scalar {
  readonly sql: Fragment;
  readonly type: ColumnType;
  /** A `select` of the same value with no rows. */
  readonly sample: () => Fragment;
  /** Equal for values that one sample stands for. */
  readonly identity: unknown;
  /** The table's column whose value it is. */
  readonly origin?: Origin | undefined;
}

export function scalarOf(attribute: ColumnAttribute | JoinedAttribute | ExpressionAttribute, place: Place): Scalar {
  if (attribute.kind === 'column') return columnScalar(attribute.column, tableOf(attribute.row, place), place);
  const expression = attribute.kind === 'joined' ? place.joined(attribute) : attribute;
  const rows = [...new Set([place.row, ...rowsIn(expression.sql)])];
  const over = (tables: Table[]): Fragment =>
    resolve(
      expression.sql,
      rows.reduce<Context>((context, row, index) => withTable(context, tables[index] as Table, row), place),
    );
  const sql = resolve(expression.sql, place);
  return {
    sql: /^[\w."`]+$/.test(sql.length === 1 && typeof sql[0] === 'string' ? sql[0] : '') ? sql : fragment`(${sql})`,
    type: expression.type,
    // At the top of a shape it may read the query's own tables, so it is sampled where it stands.
    sample: () =>
      place.isTop
        ? fragment`case when false then ${sql} end`
        : sampleOf(
            rows.map(({ model }) => model),
            over,
            place,
          ),
    identity: expression,
  };
}

function columnScalar(column: Column, table: Table, place: Place): Scalar {
  const selected = (from: Table): Fragment => selectedForm(column, from.column(column, place.path));
  return {
    sql: selected(table),
    type: column.type,
    sample: () => sampleOf([table.model], ([from]) => selected(from as Table), place),
    identity: column,
    origin: { model: table.model, column },
  };
}

/** An aggregate over `table`, or else as a subquery. */
export function aggregateScalar(attribute: AggregateAttribute, place: Place, table?: Table): Scalar {
  const { column, type, rows } = attribute;
  const over = (from: Table): Fragment => selectedForm(column, aggregateOver(attribute, from, place));
  return {
    sql: table ? over(table) : selectedForm(column, aggregateSubquery(attribute, place)),
    type,
    sample: () => fragment`${sampleOf([rows.row.model], ([from]) => over(from as Table), place)} limit 0`,
    identity: attribute,
    origin: column && attribute.fn !== 'sum' ? { model: rows.row.model, column } : undefined,
  };
}

/** Selects a value in the form that its type reads. */
export function valueOutput(scalar: Scalar, place: Place): ValueOutput {
  const { frame, dialect, path } = place;
  const { type } = scalar;
  const value = place.lift?.(scalar.sql) ?? scalar.sql;
  const sql = type.origin === 'declared' ? dialect.declared(value, type) : (type.select?.(value) ?? value);
  const as = readingOf(type);
  const probe =
    frame.inJson && as === 'driver'
      ? frame.statement.selectOnce(dialect.embedded ? 'probe' : scalar.identity, () =>
          dialect.json.probe(scalar.sample),
        )
      : undefined;
  const column = frame.select(frame.inJson ? dialect.json.cell(sql, type) : sql);
  if (as === 'driver' && sql === value) noteOrigin(scalar, sql, probe ?? column, place);
  return { kind: 'value', read: frame.read({ as, column, path, probe }), type, path };
}

function noteOrigin({ origin }: Scalar, sql: Fragment, position: number, { frame, dialect }: Place): void {
  if (!origin || origin.column.compute || origin.column.select) return;
  const isItself = !frame.inJson && textOf(sql)?.endsWith(dialect.quote(origin.column.name));
  if (!isItself) frame.statement.origins.set(position, origin);
}

function readingOf(type: ColumnType): ValueRead['as'] {
  if (type.origin === 'orm') return 'driver';
  return type.base === 'integer' ? 'integer' : 'text';
}

function selectedForm(column: Column | undefined, sql: Fragment): Fragment {
  return column?.select?.(sql) ?? sql;
}
