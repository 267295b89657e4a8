import { ownBytes } from '../base/bytes.js';
import type { Cell, Reader, ResultColumn } from './session.js';
import { parseInteger } from './wire-text.js';

type Parser = (cell: Cell) => unknown;

/** A column of rows that are arrays of the values which a driver has already made. */
export function valueColumn(name: string, index: number, parser: () => Parser | undefined): ResultColumn {
  return {
    name,
    driverReader: () => (row) => copyOf((row as unknown[])[index]),
    textReader: () => storedReader(index),
    integerReader: () => storedIntegerReader(index),
    parser,
  };
}

/** Reads a value, with an integer as a bigint only where a number would round it. */
export function storedReader(index: number): Reader {
  return (row) => storedValue((row as unknown[])[index]);
}

export function storedIntegerReader(index: number): Reader {
  return (row) => {
    const value = storedValue((row as unknown[])[index]);
    // Past 2^53 an integer is its digits, as on the drivers whose text is read.
    if (typeof value === 'bigint') return String(value);
    return typeof value === 'string' ? (parseInteger(value) ?? value) : value;
  };
}

function storedValue(value: unknown): unknown {
  if (typeof value !== 'bigint') return copyOf(value);
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Copies plain data, so that two attributes of one column share nothing. A class's instance cannot be copied. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value instanceof Uint8Array) {
    return globalThis.Buffer?.isBuffer(value) ? ownBytes(value) : new Uint8Array(value);
  }
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (Array.isArray(value)) return value.map(copyOf);
  switch (Object.getPrototypeOf(value)) {
    case Date.prototype:
      return new Date(value as Date);
    case Object.prototype:
      return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]));
    default:
      return value;
  }
}
