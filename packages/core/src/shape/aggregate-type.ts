import { UnsupportedError } from '../errors.js';
import type { AggregateAttribute } from '../ir/attribute.js';
import { type ColumnType, declaredType, type ValueKind } from '../ir/column-type.js';

type Decode = (value: unknown) => unknown;

/** How to read an aggregate of values of `type`, so that it is decoded as they are. */
export function aggregateType(fn: AggregateAttribute['fn'], type: ColumnType | undefined, path: string): ColumnType {
  if (type === undefined) return declaredType(fn === 'exists' ? 'boolean' : 'integer');
  if (fn === 'avg') return meanType(type, path);
  if (type.origin === 'declared') return type;
  // The null of an aggregate over no rows is not a value of the column, so it is not decoded.
  if (fn !== 'sum') return type.decodesNull ? { ...type, decodesNull: false } : type;
  // Databases widen a sum, so the driver would parse it unlike the column. It is read by the column's kind instead.
  if (type.kind === 'integer' || type.kind === 'float' || type.kind === 'bigint') return declaredType(type.kind);
  if (type.kind === 'decimal' || type.kind === 'text') return declaredType('decimal', { scale: type.scale });
  if (type.storage === 'decimal') return { ...type, decodesNull: false };
  const widened = declaredType(isDigits(type.driverKind) ? 'decimal' : type.storage === 'float' ? 'float' : 'integer');
  return { ...widened, kind: 'unknown', convert: type.decode };
}

function isDigits(kind: ValueKind | undefined): boolean {
  return kind === 'decimal' || kind === 'text';
}

/** A mean is a number in the unit of the column's own decoder: a transformer, a custom type or `types.custom`. */
function meanType(type: ColumnType, path: string): ColumnType {
  const [decode, takes] =
    type.origin === 'declared'
      ? [type.convert, type.base]
      : [type.transparent ? undefined : (type.decodeMean ?? type.decode), type.driverKind];
  if (type.kind !== 'unknown' || !decode) return declaredType('float');
  const decodeNumber = (value: number): unknown => {
    if (takes === 'bigint') return decode(BigInt(value));
    const digits = String(Number.isInteger(value) ? BigInt(value) : value);
    if (takes !== undefined) return decode(isDigits(takes) ? digits : value);
    // The ORM does not say whether its decoder takes a number or digits.
    try {
      return decode(value);
    } catch {
      return decode(digits);
    }
  };
  const convert: Decode = (mean) => decodedMean(mean as number, (value) => Number(decodeNumber(value)), path);
  return { ...declaredType('float'), convert };
}

/**
 * A decoder is written for stored values, so it may cut, round or refuse the fraction of a mean. The mean is therefore
 * placed between the decoded whole numbers on each side of it. The decoder's own answer counts where it agrees.
 */
function decodedMean(mean: number, decode: (stored: number) => number, path: string): number {
  if (!Number.isFinite(mean)) return mean;
  const whole = Math.floor(mean);
  const low = decode(whole);
  const high = whole === mean ? low : decode(whole + 1);
  if (Number.isNaN(low + high)) {
    throw new UnsupportedError(
      "avg() gives a number, and this column's decoder does not. For the mean of the stored values, pass avg() an expression with returns().",
      { path },
    );
  }
  if (whole === mean) return low;
  if (low === whole && high === whole + 1) return mean;
  const between = low + (high - low) * (mean - whole);
  try {
    const direct = decode(mean);
    return Math.abs(direct - between) <= Math.max(Math.abs(low), Math.abs(high)) * 1e-14 ? direct : between;
  } catch {
    return between;
  }
}
