import type { RawRow, Reader, ResultColumn } from '../drivers/session.js';
import { createWireRow, WireRow } from '../drivers/wire-row.js';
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

/**
 * The rows of one result of MySQL's. Its driver reuses a `WireRow`, but not the bytes, of which it gives views itself.
 * So only the places in them are copied.
 */
class HeldRows {
  /** Each row, or the bytes that hold it. */
  readonly #sources: unknown[] = [];
  /** For each `WireRow`: its start and end, and then those of each cell. */
  #places = new Int32Array(0);
  #row: WireRow | undefined;

  add(row: RawRow): void {
    if (!(row instanceof WireRow)) {
      this.#sources.push(row);
      return;
    }
    const { starts, ends } = row;
    const width = (starts.length + 1) * 2;
    this.#row ??= createWireRow(starts.length);
    let at = (this.#sources.push(row.bytes) - 1) * width;
    if (at === this.#places.length) {
      const larger = new Int32Array(Math.max(at * 4, width * 16));
      larger.set(this.#places);
      this.#places = larger;
    }
    const places = this.#places;
    places[at++] = row.start;
    places[at++] = row.end;
    for (let index = 0; index < starts.length; index++) {
      places[at++] = starts[index] as number;
      places[at++] = ends[index] as number;
    }
  }

  /** The row is valid until the next call. */
  get(position: number): RawRow {
    const row = this.#row;
    if (!row) return this.#sources[position];
    const { starts, ends } = row;
    const places = this.#places;
    let at = position * (starts.length + 1) * 2;
    row.bytes = this.#sources[position] as Buffer;
    row.start = places[at++] as number;
    row.end = places[at++] as number;
    for (let index = 0; index < starts.length; index++) {
      starts[index] = places[at++] as number;
      ends[index] = places[at++] as number;
    }
    return row;
  }
}
