import { copyBytes } from '../base/bytes.js';
import type { RawRow, Reader, ResultColumn } from '../drivers/session.js';
import { createWireRow, WireRow } from '../drivers/wire-row.js';
import { ByteBuffer } from '../write/byte-buffer.js';
import type { RowSource } from './call.js';

/** An integer: its digits where a number would round it, and null where a left join found no row. */
type IntegerKey = number | string | null;

/**
 * The rows of a statement that has no order, sorted by the integers in `keyColumns`, in these directions. An
 * index as a rule gives them in that order already, but nothing promises it, so they are held until the last has come.
 */
export function inKeyOrder(
  statement: RowSource,
  keyColumns: readonly number[],
  directions: readonly number[],
): RowSource {
  const width = directions.length;
  return async (sink) => {
    const held = new HeldRows();
    const keys: IntegerKey[] = [];
    let consume: ((row: RawRow) => void) | undefined;
    const rowCount = await statement((columns) => {
      consume = sink(columns);
      const readers = keyReaders(columns, keyColumns);
      return (row) => {
        for (let index = 0; index < width; index++) keys.push((readers[index] as Reader)(row) as IntegerKey);
        held.add(row);
      };
    });

    const compareRows = (first: number, second: number): number => {
      for (let index = 0; index < width; index++) {
        const sign = compare(keys[first * width + index] as IntegerKey, keys[second * width + index] as IntegerKey);
        if (sign !== 0) return sign * (directions[index] as number);
      }
      return 0;
    };
    let sorted = 1;
    while (sorted < rowCount && compareRows(sorted - 1, sorted) <= 0) sorted++;
    const order = sorted < rowCount ? Array.from({ length: rowCount }, (_, at) => at).sort(compareRows) : undefined;
    for (let at = 0; at < rowCount; at++) consume?.(held.get(order ? (order[at] as number) : at));
    held.release();
    return rowCount;
  };
}

export function keyReaders(columns: readonly ResultColumn[], keyColumns: readonly number[]): Reader[] {
  return keyColumns.map((at) => (columns.at(at) as ResultColumn).integerReader());
}

function compare(first: IntegerKey, second: IntegerKey): number {
  if (first === second) return 0;
  if (first === null || second === null) return first === null ? -1 : 1;
  if (typeof first === 'number' && typeof second === 'number') return first - second;
  return Number(BigInt(first) - BigInt(second));
}

/** Copies of the rows of one result, since a driver reuses a `WireRow` and its bytes. */
class HeldRows {
  readonly #values: RawRow[] = [];
  /** For each `WireRow`: its start and end in `#bytes`, and then those of each cell. */
  readonly #places: number[] = [];
  #bytes: ByteBuffer | undefined;
  #row: WireRow | undefined;

  add(row: RawRow): void {
    if (!(row instanceof WireRow)) {
      this.#values.push(row);
      return;
    }
    this.#bytes ??= ByteBuffer.take();
    this.#row ??= createWireRow(row.starts.length);
    const [out, places] = [this.#bytes, this.#places];
    const { start, end, starts, ends } = row;
    const shift = out.length - start;
    out.reserve(end - start);
    out.length = copyBytes(out.bytes, out.length, row.bytes, start, end);
    places.push(start + shift, end + shift);
    for (let index = 0; index < starts.length; index++) {
      const isNull = (starts[index] as number) < 0;
      places.push(isNull ? -1 : (starts[index] as number) + shift, isNull ? -1 : (ends[index] as number) + shift);
    }
  }

  /** The row is valid until the next call. */
  get(position: number): RawRow {
    const [row, places] = [this.#row, this.#places];
    if (!row) return this.#values[position];
    const { starts, ends } = row;
    let at = position * (starts.length + 1) * 2;
    row.bytes = (this.#bytes as ByteBuffer).bytes;
    row.start = places[at++] as number;
    row.end = places[at++] as number;
    for (let index = 0; index < starts.length; index++) {
      starts[index] = places[at++] as number;
      ends[index] = places[at++] as number;
    }
    return row;
  }

  release(): void {
    this.#bytes?.release();
  }
}
