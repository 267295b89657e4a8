import { copyNumber } from './copy-cells.js';
import { isUtf8 } from './utf8.js';

const quote = 0x22;
const backslash = 0x5c;
const comma = 0x2c;
const colon = 0x3a;
const openArray = 0x5b;
const openObject = 0x7b;

/** A closing bracket's code is two past its opening one's. */
const toClosing = 2;

/** The letters of the escapes that `JSON.stringify` writes in the same way. */
const isShortEscape = new Uint8Array(256);
for (const letter of '"\\bfnrt') isShortEscape[letter.charCodeAt(0)] = 1;

const words = ['true', 'false', 'null'].map((word) => Uint8Array.from(word, (letter) => letter.charCodeAt(0)));

const maxDepth = 32;
const maxKeys = 128;

/** For each open bracket: the byte that closes it, and where its keys start in `keyHashes`. */
const closers = new Uint8Array(maxDepth);
const firstKeys = new Uint8Array(maxDepth);
const keyHashes = new Int32Array(maxKeys);

const Next = { value: 0, key: 1, colon: 2, comma: 3 } as const;

/**
 * Copies a JSON object or array as `JSON.stringify(JSON.parse(text))` would write it, which is never longer, and returns
 * the position after it. It returns -1 for text that is not JSON, and wherever that round trip does more than drop
 * spaces and zeros: a key that repeats or may be an integer, an unusual escape, a long number.
 */
export function copyJsonDocument(
  from: Uint8Array,
  view: DataView,
  start: number,
  end: number,
  to: Uint8Array,
  position: number,
): number {
  if (start === end || (from[start] !== openObject && from[start] !== openArray)) return -1;
  let at = position;
  let next: number = Next.value;
  let isEmpty = false;
  let depth = 0;
  let keyCount = 0;
  let bits = 0;
  for (let index = start; index < end; ) {
    const byte = from[index++] as number;
    if (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09) continue;
    to[at++] = byte;

    if (depth > 0 && byte === closers[depth - 1] && (next === Next.comma || isEmpty)) {
      keyCount = firstKeys[--depth] as number;
      if (depth === 0) return index === end && (bits < 0x80 || isUtf8(view, start, end)) ? at : -1;
      next = Next.comma;
      isEmpty = false;
      continue;
    }
    isEmpty = false;

    if (next === Next.comma) {
      if (byte !== comma) return -1;
      next = closers[depth - 1] === openObject + toClosing ? Next.key : Next.value;
    } else if (next === Next.colon) {
      if (byte !== colon) return -1;
      next = Next.value;
    } else if (byte === quote) {
      const first = from[index] as number;
      let hash = 0;
      for (let letter = 0; letter !== quote; ) {
        letter = index < end ? (from[index++] as number) : 0;
        if (letter < 0x20) return -1;
        to[at++] = letter;
        bits |= letter;
        hash = (hash * 31 + letter) | 0;
        if (letter !== backslash) continue;
        if (index === end || isShortEscape[from[index] as number] === 0) return -1;
        to[at++] = from[index++] as number;
      }
      if (next === Next.key) {
        if (keyCount === maxKeys || (first >= 0x30 && first <= 0x39)) return -1;
        for (let key = firstKeys[depth - 1] as number; key < keyCount; key++) if (keyHashes[key] === hash) return -1;
        keyHashes[keyCount++] = hash;
      }
      next = next === Next.key ? Next.colon : Next.comma;
    } else if (next === Next.key) {
      return -1;
    } else if (byte === openObject || byte === openArray) {
      if (depth === maxDepth) return -1;
      closers[depth] = byte + toClosing;
      firstKeys[depth++] = keyCount;
      next = byte === openObject ? Next.key : Next.value;
      isEmpty = true;
    } else {
      const first = index - 1;
      while (index < end && !endsValue(from[index] as number)) index++;
      at = byte > 0x39 ? copyWord(from, first, index, to, at - 1) : copyNumber(from, first, index, to, at - 1);
      if (at < 0) return -1;
      next = Next.comma;
    }
  }
  return -1;
}

function endsValue(byte: number): boolean {
  return byte <= 0x20 || byte === comma || byte === openArray + toClosing || byte === openObject + toClosing;
}

function copyWord(from: Uint8Array, start: number, end: number, to: Uint8Array, position: number): number {
  const word = words[from[start] === 0x74 ? 0 : from[start] === 0x66 ? 1 : 2] as Uint8Array;
  if (end - start !== word.length) return -1;
  for (let index = 0; index < word.length; index++) {
    if (from[start + index] !== word[index]) return -1;
    to[position + index] = word[index] as number;
  }
  return position + word.length;
}
