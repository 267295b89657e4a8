import { DefinitionError } from '../errors.js';
import type { AggregateAttribute } from '../ir/attribute.js';
import { type ColumnType, declaredType } from '../ir/column-type.js';
import type { Column } from '../ir/model.js';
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
  return { kind: 'aggregate', fn, rows, column, type: typeOf(fn, column?.type) };
}

function typeOf(fn: Fn, type: ColumnType | undefined): ColumnType {
  if (type === undefined) return declaredType(fn === 'exists' ? 'boolean' : 'integer');
  if (fn === 'avg') return declaredType('float');
  if (type.origin === 'declared') return type;
  // The null of an aggregate over no rows is not a value of the column, so it is not decoded.
  if (fn !== 'sum') return type.decodesNull ? { ...type, decodesNull: false } : type;
  // Databases widen a sum, so the driver would parse it unlike the column. It is read by the column's kind instead.
  if (type.kind === 'integer' || type.kind === 'float' || type.kind === 'bigint') return declaredType(type.kind);
  if (type.kind === 'decimal' || type.kind === 'text') return declaredType('decimal', { scale: type.scale });
  if (type.storage === 'decimal') return { ...type, decodesNull: false };
  const isDigits = type.driverKind === 'decimal' || type.driverKind === 'text';
  const widened = declaredType(isDigits ? 'decimal' : type.storage === 'float' ? 'float' : 'integer');
  return { ...widened, kind: 'unknown', convert: type.decode };
}
