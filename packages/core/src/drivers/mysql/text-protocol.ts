import type { WireRow } from '../wire-row.js';

// In a row, each cell is its length and that many bytes. A first byte under 251 is the length itself.
const nullCell = 0xfb;
const twoByteLength = 0xfc;
const threeByteLength = 0xfd;
const eightByteLength = 0xfe;

export const maxPrefixLength = 9;

/** Points `row` at the cells that lie from `start` up to `end`. */
export function splitRow(row: WireRow, bytes: Buffer, start: number, end: number): void {
  const { starts, ends } = row;
  let at = start;
  for (let index = 0; index < starts.length; index++) {
    let length = bytes[at++] as number;
    if (length === nullCell) {
      starts[index] = -1;
      ends[index] = -1;
      continue;
    }
    if (length > nullCell) {
      const width = length === twoByteLength ? 2 : length === threeByteLength ? 3 : 8;
      length = bytes.readUIntLE(at, Math.min(width, 6));
      at += width;
    }
    starts[index] = at;
    at += length;
    ends[index] = at;
  }
  if (at !== end) throw new Error('A row does not have the length of its cells.');
  row.bytes = bytes;
  row.start = start;
  row.end = end;
}

/** Writes one cell at `at`, and returns where it ends. */
export function writeCell(target: Buffer, at: number, source: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length < nullCell) {
    target[at] = length;
    return copyBytes(target, at + 1, source, start, end);
  }
  target[at] = eightByteLength;
  target.writeUInt32LE(length, at + 1);
  target.writeUInt32LE(0, at + 5);
  return copyBytes(target, at + maxPrefixLength, source, start, end);
}

/** The row that has these cells. */
export function joinCells(cells: readonly (Uint8Array | null)[]): Buffer {
  const bytes = Buffer.allocUnsafe(cells.reduce((size, cell) => size + maxPrefixLength + (cell?.length ?? 0), 0));
  let at = 0;
  for (const cell of cells) {
    if (cell) at = writeCell(bytes, at, cell, 0, cell.length);
    else bytes[at++] = nullCell;
  }
  return bytes.subarray(0, at);
}

/** Returns where the copy ends. A loop is quicker than making a view, up to a few dozen bytes. */
export function copyBytes(target: Uint8Array, at: number, source: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length > 64) target.set(new Uint8Array(source.buffer, source.byteOffset + start, length), at);
  else for (let index = 0; index < length; index++) target[at + index] = source[start + index] as number;
  return at + length;
}
