import { ownBytes } from '../../base/bytes.js';
import type { Cell, Reader, ResultColumn } from '../session.js';
import { storedIntegerReader, storedReader } from '../value-column.js';

/** What a driver, and the ORM after it, make of SQLite's values. What is left out is learnt from a probe column. */
export interface SqliteForms {
  readonly integer?: ((value: number | bigint) => unknown) | undefined;
  readonly blob?: ((bytes: Uint8Array) => unknown) | undefined;
  readonly real?: ((value: number) => unknown) | undefined;
}

/** The forms in which drivers give a blob. Each makes a copy. */
export const blobForms = {
  buffer: ownBytes,
  bytes: (bytes: Uint8Array): unknown => new Uint8Array(bytes),
  arrayBuffer: (bytes: Uint8Array): unknown => new Uint8Array(bytes).buffer,
  numbers: (bytes: Uint8Array): unknown => Array.from(bytes),
};

export function sqliteValueColumns(
  names: readonly string[],
  rows: readonly ArrayLike<unknown>[],
  forms: SqliteForms,
): ResultColumn[] {
  return names.map((name, index) => ({
    name,
    driverReader: () => driverReader(index, forms),
    textReader: () => withBytes(index, storedReader(index)),
    integerReader: () => withBytes(index, storedIntegerReader(index)),
    parser: () => cellParser(forms, rows.find((row) => row[index] !== null)?.[index]),
  }));
}

/** A bigint may be one that core asked for, so that a large integer is not rounded on its way to a declared type. */
function driverReader(index: number, { integer, blob }: SqliteForms): Reader {
  return (row) => {
    const value = (row as ArrayLike<unknown>)[index] ?? null;
    if (typeof value === 'bigint') return integer ? integer(value) : value;
    return isBlob(value) ? (blob ?? blobFormOf(value))(bytesOf(value)) : value;
  };
}

/** A declared type reads a blob as bytes, whatever the driver gave. */
function withBytes(index: number, read: Reader): Reader {
  return (row) => {
    const value = (row as ArrayLike<unknown>)[index];
    return isBlob(value) ? ownBytes(bytesOf(value)) : read(row);
  };
}

/** `probe` is what the driver gave for the integer 0, or for a blob. */
export function cellParser(forms: SqliteForms, probe?: unknown): (cell: Cell) => unknown {
  const { integer = integerFormOf(probe), blob = blobFormOf(probe), real = Number } = forms;
  return (cell) => {
    if (typeof cell === 'string') return cell;
    if (cell instanceof Uint8Array) return blob(cell);
    // A real that is whole comes boxed, to tell it from an integer.
    return typeof cell === 'bigint' || Number.isInteger(cell) ? integer(cell) : real(Number(cell));
  };
}

function integerFormOf(probe: unknown): (value: number | bigint) => unknown {
  if (typeof probe === 'bigint') return BigInt;
  return typeof probe === 'string' ? String : Number;
}

function blobFormOf(sample: unknown): (bytes: Uint8Array) => unknown {
  if (sample instanceof ArrayBuffer) return blobForms.arrayBuffer;
  if (Array.isArray(sample)) return blobForms.numbers;
  return sample instanceof Uint8Array && !globalThis.Buffer?.isBuffer(sample) ? blobForms.bytes : blobForms.buffer;
}

type Blob = Uint8Array | ArrayBuffer | number[];

function isBlob(value: unknown): value is Blob {
  return (
    typeof value === 'object' && (value instanceof Uint8Array || value instanceof ArrayBuffer || Array.isArray(value))
  );
}

function bytesOf(blob: Blob): Uint8Array {
  return blob instanceof Uint8Array ? blob : new Uint8Array(blob);
}
