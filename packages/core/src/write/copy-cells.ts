import type { WireRow } from '../drivers/wire-row.js';
import { isUtf8 } from './utf8.js';

/**
 * Each function copies one cell of the server's text into the output, and returns the position after it, or -1 when
 * the cell is not what it can prove. The caller has reserved room for the cell and two quotes.
 */

const quote = 0x22;
const backslash = 0x5c;
const comma = 0x2c;
const minus = 0x2d;
const point = 0x2e;
const zero = 0x30;
const nine = 0x39;

/** Digits with `scale` of them after a point (any number, for -1), with no leading zero and no negative zero. */
export function copyDigits(
  from: Uint8Array,
  start: number,
  end: number,
  to: Uint8Array,
  position: number,
  scale: number,
): number {
  let at = position;
  let index = start;
  if (from[index] === minus) {
    to[at++] = minus;
    index++;
  }
  const first = index;
  let pointAt = -1;
  let sum = 0;
  for (; index < end; index++) {
    const byte = from[index] as number;
    if (byte >= zero && byte <= nine) sum |= byte - zero;
    else if (byte === point && pointAt < 0) pointAt = index;
    else return -1;
    to[at++] = byte;
  }
  const whole = (pointAt < 0 ? end : pointAt) - first;
  if (whole === 0 || pointAt === end - 1 || (whole > 1 && from[first] === zero) || (first > start && sum === 0))
    return -1;
  return scale < 0 || scale === (pointAt < 0 ? 0 : end - pointAt - 1) ? at : -1;
}

/** Up to 15 digits survive a float, so JavaScript would print the same ones. */
export function copyInteger(from: Uint8Array, start: number, end: number, to: Uint8Array, position: number): number {
  return end - start > 15 ? -1 : copyDigits(from, start, end, to, position, 0);
}

/** As `copyInteger`, with a fraction. JavaScript drops its trailing zeros, and writes the very small with an exponent. */
export function copyNumber(from: Uint8Array, start: number, end: number, to: Uint8Array, position: number): number {
  let at = end - start > 15 ? -1 : copyDigits(from, start, end, to, position, -1);
  let pointAt = position;
  while (pointAt < at && to[pointAt] !== point) pointAt++;
  if (pointAt >= at) return at;
  while (to[at - 1] === zero) at--;
  if (at - 1 === pointAt) return pointAt;
  return at - pointAt > 6 && to[pointAt - 1] === zero ? -1 : at;
}

/** Tests four bytes at once for a control character, a quote or a backslash: subtracting from a byte that is too small sets its top bit. */
function needsEscape(word: number): boolean {
  const quotes = word ^ 0x22222222;
  const backslashes = word ^ 0x5c5c5c5c;
  const borrows = ((word - 0x20202020) | (quotes - 0x01010101) | (backslashes - 0x01010101)) & ~word;
  return (borrows & 0x80808080) !== 0;
}

/** A JSON string. It gives up on a control character, on invalid UTF-8, or when escapes outgrow the `room` that is left. */
export function copyJsonString(
  from: DataView,
  start: number,
  end: number,
  to: DataView,
  position: number,
  room: number,
): number {
  let at = position;
  let index = start;
  let spare = room;
  let bits = 0;
  to.setUint8(at++, quote);
  for (; index + 4 <= end; index += 4, at += 4) {
    const word = from.getInt32(index, true);
    if (needsEscape(word)) break;
    bits |= word;
    to.setInt32(at, word, true);
  }
  for (; index < end; index++) {
    const byte = from.getUint8(index);
    if (byte <= quote || byte === backslash) {
      if (byte < 0x20) return -1;
      if (byte === quote || byte === backslash) {
        if (--spare < 0) return -1;
        to.setUint8(at++, backslash);
      }
    }
    bits |= byte;
    to.setUint8(at++, byte);
  }
  to.setUint8(at++, quote);
  return (bits & 0x80808080) === 0 || isUtf8(from, start, end) ? at : -1;
}

/** A CSV cell. It gives up on text that could start a formula, holds a quote, or is not valid UTF-8. */
export function copyCsvText(
  row: WireRow,
  start: number,
  end: number,
  to: Uint8Array,
  position: number,
  classes: Uint8Array,
): number {
  const from = row.bytes;
  if (start === end || ((classes[from[start] as number] as number) & CsvClass.riskyFirst) !== 0) return -1;
  let seen = 0;
  let bits = 0;
  let at = position;
  for (let index = start; index < end; index++) {
    const byte = from[index] as number;
    seen |= classes[byte] as number;
    bits |= byte;
    to[at++] = byte;
  }
  if ((seen & CsvClass.quote) !== 0 || (bits > 0x7f && !isUtf8(row.view(), start, end))) return -1;
  if ((seen & CsvClass.needsQuotes) === 0) return at;
  at = position;
  to[at++] = quote;
  for (let index = start; index < end; index++) to[at++] = from[index] as number;
  to[at++] = quote;
  return at;
}

export const CsvClass = { needsQuotes: 1, quote: 2, riskyFirst: 4, becomesComma: 8 } as const;

/** Gives the number that was just copied into a CSV cell its decimal comma, if the format has one. */
export function withDecimalSeparator(to: Uint8Array, start: number, end: number, classes: Uint8Array): number {
  if (((classes[point] as number) & CsvClass.becomesComma) === 0) return end;
  let at = start;
  while (at < end && to[at] !== point) at++;
  if (at >= end) return end;
  to[at] = comma;
  if (((classes[comma] as number) & CsvClass.needsQuotes) === 0) return end;
  to.copyWithin(start + 1, start, end);
  to[start] = to[end + 1] = quote;
  return end + 2;
}

/** `t` or `1`, `f` or `0`. */
export function copyBoolean(from: Uint8Array, start: number, end: number, view: DataView, position: number): number {
  const isTrue = from[start] === 0x74 || from[start] === zero + 1;
  if (end - start !== 1 || !(isTrue || from[start] === 0x66 || from[start] === zero)) return -1;
  view.setUint32(position, isTrue ? 0x74727565 : 0x66616c73);
  view.setUint8(position + 4, 0x65);
  return position + (isTrue ? 4 : 5);
}

/** Whether a cell is `YYYY-MM-DD`. */
export function isDay(from: Uint8Array, start: number, end: number): boolean {
  if (end - start !== 10) return false;
  for (let index = 0; index < 10; index++) {
    const byte = from[start + index] as number;
    if (index === 4 || index === 7 ? byte !== minus : byte < zero || byte > nine) return false;
  }
  return true;
}

/** Text that is known ahead, as words that can be stored four bytes at a time. */
export interface Literal {
  readonly words: Int32Array;
  readonly length: number;
}

export function literalOf(text: string): Literal {
  const bytes = new TextEncoder().encode(text);
  const padded = new DataView(new ArrayBuffer(Math.ceil(bytes.length / 4) * 4));
  new Uint8Array(padded.buffer).set(bytes);
  return {
    words: Int32Array.from({ length: padded.byteLength / 4 }, (_, index) => padded.getInt32(index * 4, true)),
    length: bytes.length,
  };
}

export function copyLiteral({ words, length }: Literal, view: DataView, position: number): number {
  for (let index = 0; index < words.length; index++) view.setInt32(position + index * 4, words[index] as number, true);
  return position + length;
}
