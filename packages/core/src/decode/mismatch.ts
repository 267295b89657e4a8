import { isBytes } from '../base/json-value.js';
import { UnsupportedError } from '../errors.js';
import type { DeclaredType } from '../ir/column-type.js';
import { decodeDecimal } from './decimal.js';
import { decodeTimestamp, mayBeJulianDay } from './time.js';

/** Says why a value is not of its declared type, and what to do. The value may be private, so it is never shown. */
export function mismatch(value: unknown, type: DeclaredType, path: string): UnsupportedError {
  return new UnsupportedError(`A value cannot be read as ${type.base}. ${explain(value, type)}`, { path });
}

const readAsText = 'Correct the row, or read it as types.text().';

function explain(value: unknown, type: DeclaredType): string {
  if (isBytes(value) && type.base !== 'binary') {
    const what = type.base === 'text' || type.base === 'uuid' ? 'bytes that are not UTF-8' : 'bytes';
    return `It holds ${what}. Read it as types.binary().`;
  }
  switch (type.base) {
    case 'integer':
    case 'bigint':
      if (!isNumber(value)) return `It is not a number. ${readAsText}`;
      return Number.isInteger(Number(value))
        ? 'It is a float, whose last digits may be lost. Read it as types.float().'
        : 'It is not a whole number. Read it as types.float() or types.decimal(), or round it in SQL.';
    case 'float':
    case 'decimal':
      return isNumber(value)
        ? `It has more than ${type.scale} digits after the point. Declare a larger scale, or round it in SQL.`
        : `It is not a number. ${readAsText}`;
    case 'boolean':
      return isNumber(value)
        ? 'It is a number other than 0 and 1. Read it as types.integer(), or compare it with 0 in SQL.'
        : `It is neither true nor false. ${readAsText}`;
    case 'date':
    case 'timestamp':
      return explainTime(value, type);
    case 'json':
      return `It is not valid JSON. ${readAsText}`;
    case 'array':
      return 'It is not an array. Correct the row, or read it as types.json() or types.text().';
    default:
      return `It is a value of another type. Cast it in SQL, or declare the type that it has.`;
  }
}

function explainTime(value: unknown, { base, unit }: DeclaredType): string {
  if (base === 'date' && decodeTimestamp(value, unit)) return 'It has a time of day. Read it as types.timestamp().';
  if (typeof value === 'number' && unit === undefined && (mayBeJulianDay(value) || !Number.isInteger(value))) {
    return "It is a number whose unit is unclear. Give it one, as in types.timestamp({ unit: 'seconds' }), or convert a Julian day with datetime() in SQL.";
  }
  if (typeof value === 'number' || (unit && isNumber(value)))
    return 'It is outside the range of a Date. Check its unit, or read it as types.float().';
  const text = String(value);
  if (isNumber(value)) return "It is a number. Give it a unit, as in types.timestamp({ unit: 'seconds' }).";
  if (/^-?infinity$/.test(text))
    return 'It is infinite, which a Date cannot be. Select null in its place with isfinite(), or read it as types.text().';
  if (/^\d{4}-(00|\d\d-00)/.test(text)) {
    return `It is a zero date, which names no day. Select null in its place, as in sql\`if(month(\${row.at}) * day(\${row.at}) = 0, null, \${row.at})\`.returns(types.${base}().nullable()), or read it as types.text().`;
  }
  return /^\d{4,6}-\d\d-\d\d($|[ T]\d\d:\d\d)/.test(text)
    ? `It names a day or a time that does not exist. ${readAsText}`
    : `It is not written as YYYY-MM-DD HH:MM:SS. ${readAsText}`;
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number' || decodeDecimal(value, undefined) !== undefined;
}
