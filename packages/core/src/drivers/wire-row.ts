import { keepLayoutOf } from '../base/specimens.js';
import type { Reader } from './session.js';
import { decodeInteger, decodeText } from './wire-text.js';
import { decodeTime } from './wire-time.js';

/**
 * A row as the server sent it. Column `i` is `bytes` from `starts[i]` up to `ends[i]`, and a start of -1 is `NULL`.
 * One object serves every row of a read, and no other. Only a cursor may overwrite bytes that it has handed over.
 */
export class WireRow {
  bytes: Buffer;
  /** The whole row, with the protocol's length prefixes. */
  start = 0;
  end = 0;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  #viewed: Buffer | undefined;
  #view: DataView | undefined;

  constructor(columnCount: number) {
    this.bytes = specimen?.bytes ?? Buffer.alloc(0);
    this.starts = new Int32Array(columnCount);
    this.ends = new Int32Array(columnCount);
  }

  /** `bytes`, for reading a word at a time. Many rows lie in one buffer, so a view is seldom made. */
  view(): DataView {
    const { bytes } = this;
    if (bytes !== this.#viewed) {
      this.#viewed = bytes;
      this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    return this.#view as DataView;
  }
}

// It is made on first use, since a browser has no Buffer.
let specimen: WireRow | undefined;

export function createWireRow(columnCount: number): WireRow {
  if (!specimen) {
    specimen = new WireRow(0);
    keepLayoutOf(specimen);
  }
  return new WireRow(columnCount);
}

/** Makes a value of a cell that is not `NULL`. It must keep no part of `bytes`. */
export type CellDecoder = (bytes: Buffer, start: number, end: number) => unknown;

export function cellReader(index: number, decode: CellDecoder): Reader {
  return (raw) => {
    const row = raw as WireRow;
    const start = row.starts[index] as number;
    return start < 0 ? null : decode(row.bytes, start, row.ends[index] as number);
  };
}

export function textReader(index: number): Reader {
  return (raw) => {
    const row = raw as WireRow;
    const start = row.starts[index] as number;
    return start < 0 ? null : decodeText(row.bytes, start, row.ends[index] as number);
  };
}

/** Reads a whole number of at most 15 digits without making a string, and leaves anything else to `otherwise`. */
export function integerReader(index: number, otherwise: CellDecoder): Reader {
  return (raw) => {
    const row = raw as WireRow;
    const start = row.starts[index] as number;
    if (start < 0) return null;
    const end = row.ends[index] as number;
    return decodeInteger(row.bytes, start, end) ?? otherwise(row.bytes, start, end);
  };
}

/** Reads a timestamp that is written in one of the `known` ways, and leaves anything else to `otherwise`. */
export function timestampReader(index: number, known: number, otherwise: CellDecoder): Reader {
  return cellReader(index, (bytes, start, end) => {
    const time = decodeTime(bytes, start, end, known);
    return Number.isNaN(time) ? otherwise(bytes, start, end) : new Date(time);
  });
}

/** Reads PostgreSQL's `t` and `f`. */
export function booleanReader(index: number): Reader {
  return (raw) => {
    const row = raw as WireRow;
    const start = row.starts[index] as number;
    return start < 0 ? null : row.bytes[start] === 0x74;
  };
}
