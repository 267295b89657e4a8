import { isDay } from '../base/calendar.js';

/** Which timestamps a parser is known to read, and how. A set of these flags describes one parser. */
export const TimeText = {
  /** One with no zone is UTC. */
  utc: 1,
  /** One with no zone is in the process's zone. */
  local: 2,
  /** One that ends in `Z`, `+05` or `-03:30` is that instant. */
  zoned: 4,
  /** Only with no fraction, or one of three digits. */
  milliseconds: 8,
  /** One that ends in `Z` is UTC, whatever the parser makes of other zones. */
  zulu: 16,
} as const;

const zero = 0x30;
const dayMs = 86_400_000;

/** The two digits at `at`, or a large negative number. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = (bytes[at] as number) - zero;
  const ones = (bytes[at + 1] as number) - zero;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -100_000;
}

/** Days since 1970. Years are counted from March, which puts the leap day last. */
function daysOf(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const inYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  return years * 365 + (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0) + inYear - 719_468;
}

/** The minutes by which the zone from `at` to `end` is ahead of UTC, or `NaN`. */
function offsetOf(bytes: Uint8Array, at: number, end: number): number {
  if (end - at === 1 && bytes[at] === 0x5a) return 0;
  const hasMinutes = end - at === 6 && bytes[at + 3] === 0x3a;
  if ((end - at !== 3 && !hasMinutes) || (bytes[at] !== 0x2b && bytes[at] !== 0x2d)) return Number.NaN;
  const hours = pair(bytes, at + 1);
  const minutes = hasMinutes ? pair(bytes, at + 4) : 0;
  if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return Number.NaN;
  return bytes[at] === 0x2d ? -(hours * 60 + minutes) : hours * 60 + minutes;
}

/**
 * The milliseconds since 1970 that `YYYY-MM-DD HH:MM:SS[.ffffff][zone]` stands for, with no string made. It is `NaN`
 * wherever parsers might differ: any other form, a day that does not exist, a year before 1000.
 */
export function decodeTime(bytes: Uint8Array, start: number, end: number, known: number): number {
  if (end - start < 19 || (bytes[start + 10] !== 0x20 && bytes[start + 10] !== 0x54)) return Number.NaN;
  if (bytes[start + 4] !== 0x2d || bytes[start + 7] !== 0x2d) return Number.NaN;
  if (bytes[start + 13] !== 0x3a || bytes[start + 16] !== 0x3a) return Number.NaN;
  const year = pair(bytes, start) * 100 + pair(bytes, start + 2);
  const month = pair(bytes, start + 5);
  const day = pair(bytes, start + 8);
  const hour = pair(bytes, start + 11);
  const minute = pair(bytes, start + 14);
  const second = pair(bytes, start + 17);
  if (year < 1000 || !isDay(year, month, day)) return Number.NaN;
  if ((hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) return Number.NaN;

  let at = start + 19;
  let ms = 0;
  if (at < end && bytes[at] === 0x2e) {
    let digits = 0;
    for (at++; at < end; at++, digits++) {
      const digit = (bytes[at] as number) - zero;
      if (digit < 0 || digit > 9) break;
      if (digits < 3) ms += digit * (digits === 0 ? 100 : digits === 1 ? 10 : 1);
    }
    if (digits === 0 || digits > 6 || (digits !== 3 && (known & TimeText.milliseconds) !== 0)) return Number.NaN;
  }

  const time = daysOf(year, month, day) * dayMs + (((hour * 60 + minute) * 60 + second) * 1000 + ms);
  if (at === end - 1 && bytes[at] === 0x5a && (known & TimeText.zulu) !== 0) return time;
  if (at < end) return (known & TimeText.zoned) === 0 ? Number.NaN : time - offsetOf(bytes, at, end) * 60_000;
  if ((known & TimeText.utc) !== 0) return time;
  // Only the runtime knows the rules of its zone.
  return (known & TimeText.local) === 0
    ? Number.NaN
    : new Date(year, month - 1, day, hour, minute, second, ms).getTime();
}
