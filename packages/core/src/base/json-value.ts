import { LimitError } from '../errors.js';

/** How values are spelt in JSON: as `JSON.stringify` has them, but a bigint as a decimal string and binary as base64. */

export function base64Of(bytes: Uint8Array): string {
  if (typeof Buffer === 'function') return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192)
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return btoa(binary);
}

/** Unlike `instanceof`, this also knows bytes from another realm, such as Node's under Jest. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

function replacer(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // `value` has been through toJSON, which a Buffer has and a bigint may have been given.
  const original = this[key];
  if (typeof original === 'bigint') return original.toString();
  if (isBytes(original)) return base64Of(original);
  if (typeof value === 'bigint') return value.toString();
  return isBytes(value) ? base64Of(value) : value;
}

/** Whether a value is made only of what `JSON.stringify` writes rightly. That is several times faster than a replacer. */
function isOrdinary(value: unknown, depth: number): boolean {
  if (typeof value !== 'object') return typeof value !== 'bigint';
  if (value === null || value instanceof Date) return true;
  if (depth > 64 || 'toJSON' in value || isBytes(value)) return false;
  if (Array.isArray(value)) return value.every((item) => isOrdinary(item, depth + 1));
  for (const key in value) if (!isOrdinary((value as Record<string, unknown>)[key], depth + 1)) return false;
  return true;
}

/**
 * JSON text of any value that holds results, spelt as `toJson` spells it. `JSON.stringify` throws on a bigint.
 *
 * @example
 * stringify({ data: await albumCard.find(id) });
 */
export function stringify(value: unknown): string {
  return withinStringLimit(
    () => (isOrdinary(value, 0) ? JSON.stringify(value) : JSON.stringify(value, replacer)) ?? 'null',
  );
}

/** Runs what makes one long string, and explains the engine's error if the string cannot be. */
export function withinStringLimit<T>(make: () => T): T {
  try {
    return make();
  } catch (error) {
    if (!/Invalid string length|Cannot create a string longer/.test((error as Error | undefined)?.message ?? ''))
      throw error;
    throw new LimitError('The text is longer than a JavaScript string can be. Use stream().', { cause: error });
  }
}
