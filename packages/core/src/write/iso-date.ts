import type { ByteBuffer } from './byte-buffer.js';

const dayMs = 86_400_000;
const [firstOfYear1000, firstOfYear10000] = [Date.UTC(1000, 0), Date.UTC(10_000, 0)];
const builtInToJson = Date.prototype.toJSON;

/** The length of a timestamp, with its quotes. */
const maxLength = 26;

/** Writes a plain `Date` as its `toJSON` would, but with no string made, and says whether it did. */
export function writeDate(value: unknown, out: ByteBuffer, quoted: boolean): boolean {
  if (!(value instanceof Date) || value.constructor !== Date || value.toJSON !== builtInToJson) return false;
  out.reserve(maxLength);
  const after = writeTime(value.getTime(), out.bytes, out.length, quoted);
  if (after >= 0) out.length = after;
  return after >= 0;
}

/** Writes milliseconds since 1970 as a `Date` of them would be written, and returns the position after that, or -1. */
export function writeTime(time: number, bytes: Uint8Array, position: number, quoted: boolean): number {
  if (!(time >= firstOfYear1000 && time < firstOfYear10000) || Date.prototype.toJSON !== builtInToJson) return -1;
  const days = Math.floor(time / dayMs);
  const ms = (time - days * dayMs) | 0;

  // Years are counted from March, which puts the leap day last, in cycles of 400 from the year 0.
  const count = (days + 719_468) | 0;
  const inCycle = count % 146_097;
  const yearInCycle = divide(inCycle - divide(inCycle, 1460) + divide(inCycle, 36_524) - divide(inCycle, 146_096), 365);
  const inYear = inCycle - (365 * yearInCycle + divide(yearInCycle, 4) - divide(yearInCycle, 100));
  const fromMarch = divide(5 * inYear + 2, 153);
  const year = divide(count, 146_097) * 400 + yearInCycle + (fromMarch < 10 ? 0 : 1);

  let at = position;
  if (quoted) bytes[at++] = 0x22;
  writePair(bytes, at, divide(year, 100), 0);
  writePair(bytes, at + 2, year % 100, 0x2d);
  writePair(bytes, at + 5, fromMarch < 10 ? fromMarch + 3 : fromMarch - 9, 0x2d);
  writePair(bytes, at + 8, inYear - divide(153 * fromMarch + 2, 5) + 1, 0x54);
  writePair(bytes, at + 11, divide(ms, 3_600_000), 0x3a);
  writePair(bytes, at + 14, divide(ms, 60_000) % 60, 0x3a);
  writePair(bytes, at + 17, divide(ms, 1000) % 60, 0x2e);
  writePair(bytes, at + 20, divide(ms % 1000, 10), 0x30 + (ms % 10));
  bytes[at + 23] = 0x5a;
  at += 24;
  if (quoted) bytes[at++] = 0x22;
  return at;
}

function divide(dividend: number, divisor: number): number {
  return (dividend / divisor) | 0;
}

/** Two digits, and the byte that follows them. */
function writePair(bytes: Uint8Array, at: number, value: number, next: number): void {
  bytes[at] = 0x30 + divide(value, 10);
  bytes[at + 1] = 0x30 + (value % 10);
  bytes[at + 2] = next;
}
