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
import { keyOfDocument, mayBeDocument } from '../sql/documents.js';
import { overBytes, overInstants, overPrintedFloats } from '../sql/extremes.js';
import { instantFormOf } from '../sql/instants.js';
import type { Joins } from '../sql/joins.js';
import { sampleOf } from '../sql/related-rows.js';
import { aggregateOver, aggregateSubquery, resolve, tableOf } from '../sql/subqueries.js';
import { type Context, type Table, textOf, withTable } from '../sql/tables.js';
import type { Guard, Origin, ValueOutput, ValueRead } from './plan.js';
import type { Policy } from './policy.js';
import type { SelectBuilder } from './select-builder.js';
import type { StackedLists } from './stacked-lists.js';

/** Where the walk over a shape stands. */
export interface PlanContext extends Context {
  readonly builder: SelectBuilder;
  readonly policy: Policy;
  /** Set where lists may share the root statement. */
  readonly stack: StackedLists | undefined;
  /** The row of the innermost callback. */
  readonly row: RowVariable;
  /** That row is the root's. */
  readonly isTop: boolean;
  /** As in `PlanNeeds`. */
  readonly rereads: boolean | undefined;
  /** The model's own rows, where this `select` sorts them and may read them again. */
  readonly sorted?: Table | undefined;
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
  /** It is already in the form that its declared type reads. */
  readonly isDeclared?: boolean | undefined;
  /** It is stored, not computed. */
  readonly isColumn?: boolean | undefined;
  /** The table's column whose value it is. */
  readonly origin?: Origin | undefined;
}

export function scalarOf(
  attribute: ColumnAttribute | JoinedAttribute | ExpressionAttribute,
  context: PlanContext,
): Scalar {
  if (attribute.kind === 'column') return columnScalar(attribute.column, tableOf(attribute.row, context), context);
  const expression = attribute.kind === 'joined' ? context.joined(attribute) : attribute;
  const rows = [...new Set([context.row, ...rowsIn(expression.sql)])];
  const over = (tables: Table[]): Fragment =>
    resolve(
      expression.sql,
      rows.reduce<Context>((inner, row, index) => withTable(inner, tables[index] as Table, row), context),
    );
  const sql = resolve(expression.sql, context);
  return {
    sql: /^[\w."`]+$/.test(sql.length === 1 && typeof sql[0] === 'string' ? sql[0] : '') ? sql : fragment`(${sql})`,
    type: expression.type,
    // At the top of a shape it may read the query's own tables, so it is sampled where it stands.
    sample: () =>
      context.isTop
        ? fragment`case when false then ${sql} end`
        : sampleOf(
            rows.map(({ model }) => model),
            over,
            context,
          ),
    identity: expression,
  };
}

function columnScalar(column: Column, given: Table, context: PlanContext): Scalar {
  const { builder } = context;
  const key = given === context.sorted && builder.takesJoins && keyOfDocument(given.model, column, context);
  const table = key ? (builder.joins as Joins).again(given, key, context) : given;
  const selected = (from: Table): Fragment => selectedForm(column, from.column(column, context.path));
  // An instant is read where it is stored, since a temporary table could change it.
  const asInstant = context.lift ? undefined : instantFormOf(column, context);
  return {
    sql: asInstant ? table.column(column, context.path, asInstant) : selected(table),
    isDeclared: asInstant !== undefined,
    type: column.type,
    sample: () => sampleOf([table.model], ([from]) => selected(from as Table), context),
    identity: column,
    isColumn: !column.compute && !column.select,
    origin: { model: table.model, column },
  };
}

/** An aggregate over `table`, or else as a subquery. */
export function aggregateScalar(given: AggregateAttribute, context: PlanContext, table?: Table): Scalar {
  const overTexts = overInstants(given, context);
  const attribute = overBytes(overTexts, context);
  const { column, type, rows } = attribute;
  const exact = overPrintedFloats(attribute, context, context.builder.inJson, table !== undefined);
  const isOfColumn = column && !overTexts.expression && attribute.fn !== 'sum';
  const sampled = (from: Table): Fragment => selectedForm(column, aggregateOver(attribute, from, context));
  return {
    sql: selectedForm(column, table ? aggregateOver(exact, table, context) : aggregateSubquery(exact, context)),
    type,
    sample: () => fragment`${sampleOf([rows.row.model], ([from]) => sampled(from as Table), context)} limit 0`,
    isDeclared: overTexts !== given,
    identity: given,
    origin: isOfColumn ? { model: rows.row.model, column } : undefined,
  };
}

/** Selects a value in the form that its type reads. */
export function valueOutput(scalar: Scalar, context: PlanContext): ValueOutput {
  const { builder, dialect, path } = context;
  const { type } = scalar;
  const value = context.lift?.(scalar.sql) ?? scalar.sql;
  const sql = scalar.isDeclared || isSentAsText(scalar, context) ? value : readableForm(value, type, context);
  const as = readingOf(type);
  const probe =
    builder.inJson && as === 'driver'
      ? builder.statement.selectOnce(dialect.embedded ? `probe ${type.storage === 'binary'}` : scalar.identity, () =>
          dialect.json.probe(scalar.sample, type),
        )
      : undefined;
  const column = builder.select(builder.inJson ? dialect.json.cell(sql, type) : sql);
  if (dialect.joins.sortedByRowId && mayBeDocument(type)) builder.statement.carriesDocuments = true;
  builder.values.set(column, { type, isComputed: !scalar.isColumn, origin: scalar.origin });
  if (as === 'driver' && sql === value) noteOrigin(scalar, sql, probe ?? column, context);
  return { kind: 'value', read: builder.read({ as, column, path, probe }), type, path };
}

function noteOrigin({ origin }: Scalar, sql: Fragment, position: number, { builder, dialect }: PlanContext): void {
  if (!origin || origin.column.compute || origin.column.select) return;
  const isItself = !builder.inJson && textOf(sql)?.endsWith(dialect.quote(origin.column.name));
  (isItself ? builder.tableColumns : builder.statement.origins).set(position, origin);
}

function isSentAsText({ type, isColumn }: Scalar, { dialect }: PlanContext): boolean {
  if (!isColumn || type.origin !== 'declared' || type.instant) return false;
  return dialect.sentAsText.includes(type.base);
}

function readableForm(value: Fragment, type: ColumnType, { dialect }: PlanContext): Fragment {
  return type.origin === 'declared' ? dialect.declared(value, type) : (type.select?.(value) ?? value);
}

function readingOf(type: ColumnType): ValueRead['as'] {
  if (type.origin === 'orm') return 'driver';
  return type.base === 'integer' ? 'integer' : 'text';
}

function selectedForm(column: Column | undefined, sql: Fragment): Fragment {
  return column?.select?.(sql) ?? sql;
}
