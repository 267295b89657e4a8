import { fragment, type OrmType } from '@pluckmap/core/adapter';
import { readsBigints } from './driver-settings.js';
import type { Database } from './internals/index.js';

/**
 * On some drivers, Drizzle 1.0 reads every integer as a bigint. That is slow, and most columns make a number of it
 * again. So only a value whose decoder could tell the difference is selected with a mark that says what it is.
 */
export function withExactIntegers(type: OrmType, { session }: Database): OrmType {
  const { decode } = type;
  if (!readsBigints(session)) return type;
  if (type.kind !== 'unknown' && type.kind !== 'decimal' && type.kind !== 'bigint' && type.kind !== 'text') return type;
  if (type.storage === 'text' || type.storage === 'binary') return type;
  const unmarked = (value: unknown): unknown => {
    if (typeof value === 'string') return value.startsWith('i') ? BigInt(value.slice(1)) : value.slice(1);
    // A sum comes with no mark.
    return type.storage === 'integer' && Number.isSafeInteger(value) ? BigInt(value as number) : value;
  };
  return {
    ...type,
    transparent: false,
    select: (value) =>
      fragment`case typeof(${value}) when 'integer' then 'i' || ${value} when 'text' then 't' || ${value} else ${value} end`,
    decode: decode ? (value) => decode(unmarked(value)) : unmarked,
  };
}
