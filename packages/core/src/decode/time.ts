import { isDay } from '../base/calendar.js';
import type { TimeUnit } from '../ir/column-type.js';

const timestampText =
  /^(\d{4,6})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,3})\d*)?)?)? ?(?:Z|([+-])(\d\d):?(\d\d)?:?(\d\d)?)?( BC)?$/;

/** The Julian day of 1970-01-01. */
const julianEpoch = 2_440_587.5;
const dayMs = 86_400_000;

/** A time with no zone is UTC. A day or time that does not exist is not rolled over into one that does. */
export function decodeTimestamp(value: unknown, unit?: TimeUnit): Date | undefined {
  let date: Date | undefined;
  if (typeof value === 'number') date = ofNumber(value, unit);
  else if (typeof value !== 'string') return undefined;
  else if (unit && /^-?\d+(?:\.\d+)?$/.test(value)) date = ofNumber(Number(value), unit);
  else date = parseUsual(value) ?? parse(value);
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** A date that is stored as `YYYY-MM-DD` is given as it is, so a zero date stays one. */
export function decodeDate(value: unknown): string | undefined {
  if (typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)) return value;
  const text = decodeTimestamp(value)?.toISOString();
  return text?.endsWith('T00:00:00.000Z') && text.length === 24 ? text.slice(0, 10) : undefined;
}

/** A whole number that is noon on a day from 1900 to 2100, and as milliseconds about 00:41 on 1 January 1970. */
export function mayBeJulianDay(value: number): boolean {
  return value >= 2_415_021 && value <= 2_488_070;
}

/** With no unit, a whole number is milliseconds, as Knex stores a `Date` on SQLite, and a fraction a Julian day. */
function ofNumber(value: number, unit: TimeUnit | undefined): Date | undefined {
  if (unit) return new Date(unit === 'seconds' ? Math.round(value * 1000) : value);
  if (Number.isInteger(value)) return mayBeJulianDay(value) ? undefined : new Date(value);
  const isInYears1To9999 = value >= 1_721_425.5 && value < 5_373_484.5;
  return isInYears1To9999 ? new Date(Math.round((value - julianEpoch) * dayMs)) : undefined;
}

/** `YYYY-MM-DD HH:MM:SS`, with any fraction, in UTC. It needs no pattern, and so makes no strings. */
function parseUsual(text: string): Date | undefined {
  const end = text.length - (text.endsWith('Z') ? 1 : text.endsWith('+00') ? 3 : 0);
  if (end < 19 || end === 20 || (end > 19 && text[19] !== '.') || (text[10] !== ' ' && text[10] !== 'T'))
    return undefined;
  if (text[4] !== '-' || text[7] !== '-' || text[13] !== ':' || text[16] !== ':') return undefined;
  const year = digitsAt(text, 0, 4);
  const month = digitsAt(text, 5, 7);
  const day = digitsAt(text, 8, 10);
  const hour = digitsAt(text, 11, 13);
  const minute = digitsAt(text, 14, 16);
  const second = digitsAt(text, 17, 19);
  const isTime = hour < 24 && minute < 60 && second < 60 && digitsAt(text, 20, end) >= 0;
  if (!(isTime && year >= 100 && isDay(year, month, day))) return undefined;
  let milliseconds = 0;
  for (let index = 20; index < 23; index++)
    milliseconds = milliseconds * 10 + (index < end ? text.charCodeAt(index) - 0x30 : 0);
  return new Date(Date.UTC(year, month - 1, day, hour, minute, second, milliseconds));
}

/** `NaN` if any is not a digit. */
function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

function parse(text: string): Date | undefined {
  const match = timestampText.exec(text);
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const year = match[12] ? 1 - part(1) : part(1);
  const milliseconds = Number((match[7] ?? '').padEnd(3, '0'));
  // ISO 8601 also writes the end of a day as 24:00.
  const isTime = part(4) < 24 ? part(5) < 60 && part(6) < 60 : part(4) === 24 && part(5) + part(6) + milliseconds === 0;
  const isZone = part(9) < 24 && part(10) < 60 && part(11) < 60;
  if (!isDay(year, part(2), part(3)) || !isTime || !isZone) return undefined;
  const offset = (match[8] === '-' ? -1 : 1) * (part(9) * 3600 + part(10) * 60 + part(11));
  // Date.UTC takes a year below 100 for 19xx. The calendar repeats every 400 years.
  const cycles = year >= 0 && year < 100 ? 1 : 0;
  const time = Date.UTC(year + cycles * 400, part(2) - 1, part(3), part(4), part(5), part(6) - offset, milliseconds);
  return new Date(time - cycles * 146_097 * dayMs);
}
