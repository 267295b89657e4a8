import { type Fragment, fragment } from '../../../ir/fragment.js';
import { allOf } from '../../clauses.js';
import type { Comparand } from '../../comparison.js';
import { type InputSyntax, likePattern, signedRange, utcText } from '../input-syntax.js';
import { boundAsIs } from '../standard.js';

const bound = (value: unknown): Fragment => [boundAsIs(value)];

/** A number in quotes would be compared as a float. */
export const exactNumber = (digits: string): Fragment =>
  /^-?\d{1,20}$/.test(digits) ? bound(BigInt(digits)) : fragment`cast(${bound(digits)} as decimal(65, 30))`;

const day = 86_400;

/**
 * A TIMESTAMP is compared in the session's time zone, where an hour can occur twice. Each end is the local time of its
 * instant, widened by any change of the clocks within a day of it.
 */
function localRange(value: Fragment, from: number, to: number): Fragment[] {
  const local = (seconds: number): Fragment => fragment`from_unixtime(${bound(Number(seconds.toFixed(6)))})`;
  const isInRange = (seconds: number): boolean => seconds > day && seconds < 2 ** 31 - day;
  return [
    allOf([
      isInRange(from) ? fragment`${value} >= least(${local(from)}, ${local(from + day)} - interval 1 day)` : undefined,
      isInRange(to) ? fragment`${value} <= greatest(${local(to)}, ${local(to - day)} + interval 1 day)` : undefined,
    ]),
  ];
}

/** The zero date is 0 on MySQL, and null on MariaDB. */
export const epochSeconds = (value: Fragment): Fragment => fragment`coalesce(unix_timestamp(${value}), ${value} + 0)`;

/** The instant in a TIMESTAMP column, given as seconds since 1970. */
export function instant(seconds: string): Comparand {
  return { sql: exactNumber(seconds), subject: epochSeconds, range: { at: Number(seconds), within: localRange } };
}

/** A FLOAT shows six digits of the number that it holds. */
function nearRange(value: Fragment, from: number, to: number): Fragment[] {
  const slack = (end: number): number => Math.abs(end) * 1e-5;
  const [least, greatest] = [from - slack(from), to + slack(to)];
  return [
    allOf([
      Number.isFinite(least) ? fragment`${value} >= ${bound(least)}` : undefined,
      Number.isFinite(greatest) ? fragment`${value} <= ${bound(greatest)}` : undefined,
    ]),
  ];
}

const integerBits: Readonly<Record<string, number>> = { tiny: 8, small: 16, medium: 24, '': 32, big: 64 };

/** Text that a column's character set lacks, and text that is not a value of a column's real type. */
const badCharacterCodes: readonly unknown[] = [1267, 1270, 1271, 3854, 3988];
const badValueCodes: readonly unknown[] = [1292, 1525];

export const input: InputSyntax = {
  integerRange(sqlType = '') {
    const bits = integerBits[/^(tiny|small|medium|big|)int/.exec(sqlType)?.[1] ?? 'unknown'];
    if (bits === undefined) return [-(1n << 63n), (1n << 64n) - 1n];
    return sqlType.includes('unsigned') ? [0n, (1n << BigInt(bits)) - 1n] : signedRange(bits);
  },
  integer: (value) => ({ sql: bound(Number.isSafeInteger(Number(value)) ? Number(value) : value) }),
  decimal: (digits) => ({ sql: exactNumber(digits) }),
  float(value, { sqlType = '', storage }) {
    if (storage !== 'float' || /^(double|real)/.test(sqlType)) return { sql: bound(value) };
    const subject = (column: Fragment): Fragment => fragment`concat(${column}) + 0e0`;
    return { sql: bound(value), subject, range: { at: value, within: nearRange } };
  },
  text: (value) => ({ sql: bound(value) }),
  boolean(value, type) {
    // Some ORMs take any number but 0 for true, and some only 1.
    const isTrue = type.origin === 'declared' || type.decode?.(2) === true ? '<> 0' : '= 1';
    const subject = (column: Fragment): Fragment => fragment`(${column} ${isTrue})`;
    const isFalse = isTrue === '= 1' ? '<> 1' : '= 0';
    return { sql: bound(Number(value)), subject, equal: (column) => fragment`${column} ${value ? isTrue : isFalse}` };
  },
  time(milliseconds, type) {
    if (type.base === 'date') return { sql: bound(utcText(milliseconds).slice(0, 10)) };
    if (!type.instant) return { sql: bound(utcText(milliseconds)), upTo: bound(utcText(milliseconds + 1)) };
    const seconds = (time: number): string => (time / 1000).toFixed(3);
    const range = {
      at: milliseconds / 1000,
      within: (value: Fragment, from: number, to: number) => localRange(value, from, to + 0.001),
    };
    return { ...instant(seconds(milliseconds)), upTo: exactNumber(seconds(milliseconds + 1)), range };
  },
  encodedTime: bound,
  timeText: (value) => ({ sql: bound(value) }),
  // The column's collation may tell cases apart, and its character set may lack some of the text.
  contains: (value, text, atStart) =>
    fragment`lower(convert(${value} using utf8mb4)) like lower(${bound(likePattern(text, atStart))}) escape '!'`,
  rejects({ errno, message }, value) {
    // A message quotes only ASCII faithfully.
    const isAscii = !/[\u0080-\uffff]/.test(value);
    if (badValueCodes.includes(errno)) return !isAscii || message.includes(`'${value.slice(0, 100)}`);
    return badCharacterCodes.includes(errno) && !isAscii;
  },
};
