import { LimitError } from '../errors.js';

/** Node's own decoders, without the checks that `toString` makes on the way to them. Other runtimes may lack them. */
type Sliceable = Buffer & Partial<Record<'utf8Slice' | 'latin1Slice', (start: number, end: number) => string>>;

const fromCodes = String.fromCharCode as (...codes: (number | undefined)[]) => string;

/** Up to this length, building a string in JavaScript takes half the time of a call into Node, or less. */
const shortText = 12;

/** Decodes UTF-8. The string is a copy, so it keeps no socket buffer alive. */
export function decodeText(bytes: Sliceable, start: number, end: number): string {
  if (end - start <= shortText) {
    let bits = 0;
    for (let at = start; at < end; at++) bits |= bytes[at] as number;
    if (bits < 0x80) return shortAscii(bytes, start, end - start);
  }
  try {
    return bytes.utf8Slice ? bytes.utf8Slice(start, end) : bytes.toString('utf8', start, end);
  } catch (cause) {
    throw new LimitError(`A value of ${end - start} bytes does not fit in a JavaScript string.`, { cause });
  }
}

/** One character for each byte, as a key that stands for the bytes. */
export function latin1Text(bytes: Sliceable, start: number, end: number): string {
  return bytes.latin1Slice ? bytes.latin1Slice(start, end) : bytes.toString('latin1', start, end);
}

function shortAscii(b: Uint8Array, i: number, length: number): string {
  // biome-ignore format: a table, with one length to a line
  switch (length) {
    case 1: return fromCodes(b[i]);
    case 2: return fromCodes(b[i], b[i + 1]);
    case 3: return fromCodes(b[i], b[i + 1], b[i + 2]);
    case 4: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3]);
    case 5: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4]);
    case 6: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5]);
    case 7: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6]);
    case 8: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7]);
    case 9: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7], b[i + 8]);
    case 10: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7], b[i + 8], b[i + 9]);
    case 11: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7], b[i + 8], b[i + 9], b[i + 10]);
    case 12: return fromCodes(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7], b[i + 8], b[i + 9], b[i + 10], b[i + 11]);
    default: return '';
  }
}

/** Every whole number of this many digits is exact as a `number`. */
const exactDigits = 15;

/** The whole number that the bytes spell; `undefined` if they spell anything else, or more than 15 digits. */
export function decodeInteger(bytes: Uint8Array, start: number, end: number): number | undefined {
  const negative = start < end && bytes[start] === 0x2d;
  let at = negative ? start + 1 : start;
  if (at === end || end - at > exactDigits) return undefined;
  let value = 0;
  for (; at < end; at++) {
    const digit = (bytes[at] as number) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return negative ? 0 - value : value;
}

/** The plain twin of `decodeInteger`. */
export function parseInteger(text: string): number | undefined {
  return /^-?\d{1,15}$/.test(text) ? Number(text) + 0 : undefined;
}
