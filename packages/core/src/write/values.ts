import { charCode } from '../base/char-code.js';
import { stringify } from '../base/json-value.js';
import type { ByteBuffer } from './byte-buffer.js';
import { CsvClass } from './copy-cells.js';
import { writeDate } from './iso-date.js';

/** Writes decoded values. The common ones go straight into bytes, with no string made for them. */

const quote = 0x22;
const backslash = 0x5c;
const zero = 0x30;
const colon = 0x3a;

/** Past this length the runtime's own escaping and encoding are faster than a loop. */
const longText = 256;

export function writeJsonValue(value: unknown, out: ByteBuffer): void {
  if (typeof value === 'string') {
    if (!writeJsonString(value, out)) out.writeText(JSON.stringify(value));
  } else if (typeof value === 'number') {
    if (!writeInteger(value, out)) out.writeText(Number.isFinite(value) ? String(value) : 'null');
  } else if (value === null || typeof value === 'boolean') {
    out.writeText(value === null ? 'null' : value ? 'true' : 'false');
  } else if (!writeDate(value, out, true)) {
    out.writeText(stringify(value));
  }
}

/** Writes what needs no quotes, and says whether it did. */
export function writePlainCsvValue(value: unknown, out: ByteBuffer, classes: Uint8Array): boolean {
  if (typeof value === 'number') return writeInteger(value, out);
  if (typeof value !== 'string') return value === null || (classes[colon] === 0 && writeDate(value, out, false));
  const count = value.length;
  if (count === 0 || count > longText) return false;
  out.reserve(count);
  const { bytes, length } = out;
  let refused = CsvClass.needsQuotes | CsvClass.quote | CsvClass.riskyFirst;
  for (let index = 0; index < count; index++) {
    const code = charCode(value, index);
    if (code > 0x7f || ((classes[code] as number) & refused) !== 0) return false;
    refused = CsvClass.needsQuotes | CsvClass.quote;
    bytes[length + index] = code;
  }
  out.length += count;
  return true;
}

function writeInteger(value: number, out: ByteBuffer): boolean {
  if ((value | 0) !== value || value < 0) return false;
  let digits = 1;
  for (let power = 10; power <= value; power *= 10) digits++;
  out.reserve(digits);
  const { bytes, length } = out;
  for (let at = length + digits - 1, rest = value | 0; at >= length; at--) {
    const next = (rest / 10) | 0;
    bytes[at] = zero + rest - next * 10;
    rest = next;
  }
  out.length += digits;
  return true;
}

/** Gives up on a control character or a surrogate. */
function writeJsonString(text: string, out: ByteBuffer): boolean {
  const count = text.length;
  if (count > longText) return false;
  out.reserve(count * 3 + 2);
  const { bytes } = out;
  let at = out.length;
  bytes[at++] = quote;
  for (let index = 0; index < count; index++) {
    const code = charCode(text, index);
    if (code < 0x80) {
      if (code < 0x20) return false;
      if (code === quote || code === backslash) bytes[at++] = backslash;
      bytes[at++] = code;
      continue;
    }
    if (code >= 0xd800 && code <= 0xdfff) return false;
    if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
    } else {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  bytes[at++] = quote;
  out.length = at;
  return true;
}
