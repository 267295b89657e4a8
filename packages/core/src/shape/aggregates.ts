import { DefinitionError } from '../errors.js';
import type { AggregateAttribute, RelatedRows } from '../ir/attribute.js';
import type { Column } from '../ir/model.js';
import { aggregateType } from './aggregate-type.js';
import type { Helpers } from './helpers.js';
import type { Ref, RelatedColumn, RelationRef, Value } from './inference.js';
import { Pending, type ShapeContext } from './pending.js';
import { groupedPerParent } from './per-parent.js';
import { referenceOf, referTo } from './reference.js';
import { relationOf } from './relations.js';
import { type RelationScope, relatedRows, requireOrder } from './scope.js';
import { interpolated } from './sql.js';
import { settle, translate, within } from './translate.js';

type Fn = AggregateAttribute['fn'];

/** Gives `sql` with `returns`, a column, or another aggregate. */
type Expression<T, M> = (row: NoInfer<Ref<M>>, helpers: Helpers) => Value<T>;

/**
 * How many related rows there are.
 *
 * @example
 * count(artist.albums.tracks, { where: (track) => sql`${track.milliseconds} > 600000` });
 */
export function count<M>(relation: RelationRef<M>, scope?: RelationScope<M>): Value<number> {
  return new Pending((context) => ofRows('count', relation, scope, context));
}

/**
 * Whether there is a related row.
 *
 * @example
 * exists(artist.albums);
 */
export function exists<M>(relation: RelationRef<M>, scope?: RelationScope<M>): Value<boolean> {
  return new Pending((context) => ofRows('exists', relation, scope, context));
}

/**
 * The sum of a related column or expression, in its type; `null` over no rows.
 *
 * @example
 * sum(customer.invoices.total);
 * sum(invoice.lines, (line) => sql`${line.price} * ${line.quantity}`.returns(types.decimal(2)));
 */
export function sum<T, M>(column: RelatedColumn<T, M>, scope?: RelationScope<M>): Value<T | null>;
export function sum<T, M>(
  relation: RelationRef<M>,
  expression: Expression<T, M>,
  scope?: RelationScope<M>,
): Value<T | null>;
export function sum(...given: unknown[]): Value<unknown> {
  return ofValues('sum', given);
}

/**
 * The mean of a related column or expression, as a `number`; `null` over no rows.
 *
 * @example
 * avg(album.tracks.milliseconds);
 */
export function avg<M>(column: RelatedColumn<unknown, M>, scope?: RelationScope<M>): Value<number | null>;
export function avg<M>(
  relation: RelationRef<M>,
  expression: Expression<unknown, M>,
  scope?: RelationScope<M>,
): Value<number | null>;
export function avg(...given: unknown[]): Value<unknown> {
  return ofValues('avg', given);
}

/**
 * The least value of a related column or expression; `null` over no rows.
 *
 * @example
 * min(customer.invoices.date);
 */
export function min<T, M>(column: RelatedColumn<T, M>, scope?: RelationScope<M>): Value<T | null>;
export function min<T, M>(
  relation: RelationRef<M>,
  expression: Expression<T, M>,
  scope?: RelationScope<M>,
): Value<T | null>;
export function min(...given: unknown[]): Value<unknown> {
  return ofValues('min', given);
}

/**
 * The greatest value of a related column or expression; `null` over no rows.
 *
 * @example
 * max(album.tracks.milliseconds);
 */
export function max<T, M>(column: RelatedColumn<T, M>, scope?: RelationScope<M>): Value<T | null>;
export function max<T, M>(
  relation: RelationRef<M>,
  expression: Expression<T, M>,
  scope?: RelationScope<M>,
): Value<T | null>;
export function max(...given: unknown[]): Value<unknown> {
  return ofValues('max', given);
}

function ofRows(fn: Fn, relation: unknown, scope: unknown, context: ShapeContext): AggregateAttribute {
  const rows = groupedPerParent(relatedRows(relationOf(relation, context), scope, context), context);
  return { kind: 'aggregate', fn, rows, column: undefined, type: aggregateType(fn, undefined, context.path) };
}

function ofValues(fn: Fn, [first, ...rest]: readonly unknown[]): Pending {
  return new Pending((context) => {
    const reference = referenceOf(first);
    const callback = reference?.kind === 'row' && typeof rest[0] === 'function' ? rest[0] : undefined;
    if (!reference || reference.hops.length === 0 || (reference.kind === 'row' && !callback)) {
      throw new DefinitionError(
        `${fn}() takes a column of a relation, as in ${fn}(row.lines.total), or a relation and a function that returns sql\`…\`.`,
        context,
      );
    }
    const route = reference.kind === 'row' ? relationOf(first, context) : reference;
    const rows = groupedPerParent(relatedRows({ ...route, name: undefined }, rest[callback ? 1 : 0], context), context);
    if (rows.scope.limit !== undefined || rows.scope.offset !== undefined) requireOrder(rows, context);
    const operand = reference.kind === 'column' ? { column: reference.column } : operandOf(fn, callback, rows, context);
    if (fn === 'sum' || fn === 'avg') requireNumbers(fn, operand.column, context);
    return { kind: 'aggregate', fn, rows, ...operand, type: aggregateType(fn, operand.column.type, context.path) };
  });
}

function operandOf(
  fn: Fn,
  callback: unknown,
  { row }: RelatedRows,
  outer: ShapeContext,
): Pick<AggregateAttribute, 'expression'> & { readonly column: Column } {
  const context = within(row, outer);
  const given = (callback as (...args: object[]) => unknown)(
    referTo(row, context.path, context.adapter),
    context.helpers,
  );
  const reference = referenceOf(given);
  const attribute = translate(given, context);
  if (reference?.kind === 'column' && reference.row === row) {
    const { column, hops } = reference;
    if (hops.length === 0) return { column };
    return { column, expression: settle(interpolated(given), context) };
  }
  if (attribute.kind === 'aggregate' || (attribute.kind === 'expression' && attribute.type.origin === 'declared')) {
    const expression = attribute.kind === 'expression' ? attribute.sql : [{ kind: 'aggregate', attribute } as const];
    return { column: { property: 'expression', name: '', type: attribute.type, nullable: true }, expression };
  }
  throw new DefinitionError(
    `${fn}() needs to know the type of its expression. Return a column, or sql\`…\`.returns(types.decimal(2)) or the like.`,
    context,
  );
}

function requireNumbers(fn: Fn, { property, type }: Column, context: ShapeContext): void {
  const isNumeric = ['integer', 'float', 'bigint', 'decimal', 'unknown'].includes(type.kind);
  if (isNumeric || ['integer', 'decimal', 'float'].includes(type.storage)) return;
  throw new DefinitionError(`${fn}() needs a numeric column, and "${property}" holds ${type.kind}.`, context);
}
