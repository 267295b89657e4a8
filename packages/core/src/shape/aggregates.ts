import { DefinitionError } from '../errors.js';
import type { AggregateAttribute } from '../ir/attribute.js';
import type { Column } from '../ir/model.js';
import { aggregateType } from './aggregate-type.js';
import type { RelatedColumn, RelationRef, Value } from './inference.js';
import { Pending, type ShapeContext } from './pending.js';
import { type Route, referenceOf } from './reference.js';
import { relationOf } from './relations.js';
import { type RelationScope, relatedRows, requireOrder } from './scope.js';

type Fn = AggregateAttribute['fn'];

/**
 * How many related rows there are.
 *
 * @example
 * count(artist.albums.tracks, { where: (track) => sql`${track.milliseconds} > 600000` });
 */
export function count<M>(relation: RelationRef<M>, scope?: RelationScope<M>): Value<number> {
  return new Pending((context) => aggregate('count', relationOf(relation, context), undefined, scope, context));
}

/**
 * Whether there is a related row.
 *
 * @example
 * exists(artist.albums);
 */
export function exists<M>(relation: RelationRef<M>, scope?: RelationScope<M>): Value<boolean> {
  return new Pending((context) => aggregate('exists', relationOf(relation, context), undefined, scope, context));
}

/**
 * The sum of a related column, in that column's type; `null` over no rows.
 *
 * @example
 * sum(customer.invoices.total);
 */
export function sum<T, M>(column: RelatedColumn<T, M>, scope?: RelationScope<M>): Value<T | null> {
  return ofColumn('sum', column, scope);
}

/**
 * The mean of a related column, as a `number`; `null` over no rows.
 *
 * @example
 * avg(album.tracks.milliseconds);
 */
export function avg<M>(column: RelatedColumn<unknown, M>, scope?: RelationScope<M>): Value<number | null> {
  return ofColumn('avg', column, scope);
}

/**
 * The least value of a related column; `null` over no rows.
 *
 * @example
 * min(customer.invoices.date);
 */
export function min<T, M>(column: RelatedColumn<T, M>, scope?: RelationScope<M>): Value<T | null> {
  return ofColumn('min', column, scope);
}

/**
 * The greatest value of a related column; `null` over no rows.
 *
 * @example
 * max(album.tracks.milliseconds);
 */
export function max<T, M>(column: RelatedColumn<T, M>, scope?: RelationScope<M>): Value<T | null> {
  return ofColumn('max', column, scope);
}

function ofColumn(fn: Fn, column: unknown, scope: unknown): Pending {
  return new Pending((context) => {
    const reference = referenceOf(column);
    if (reference?.kind !== 'column' || reference.hops.length === 0) {
      throw new DefinitionError(`${fn}() takes a column of a relation, as in ${fn}(row.lines.total).`, context);
    }
    const { property, type } = reference.column;
    const isNumeric = ['integer', 'float', 'bigint', 'decimal', 'unknown'].includes(type.kind);
    if ((fn === 'sum' || fn === 'avg') && !isNumeric && !['integer', 'decimal', 'float'].includes(type.storage)) {
      throw new DefinitionError(`${fn}() needs a numeric column, and "${property}" holds ${type.kind}.`, context);
    }
    return aggregate(fn, { ...reference, name: undefined }, reference.column, scope, context);
  });
}

function aggregate(
  fn: Fn,
  route: Route,
  column: Column | undefined,
  scope: unknown,
  context: ShapeContext,
): AggregateAttribute {
  const rows = relatedRows(route, scope, context);
  if (column && (rows.scope.limit !== undefined || rows.scope.offset !== undefined)) requireOrder(rows, context);
  return { kind: 'aggregate', fn, rows, column, type: aggregateType(fn, column?.type, context.path) };
}
