import type { RawRow, Reader, ResultColumn } from '../drivers/session.js';
import type { Chain } from '../sql/stacked-statement.js';
import type { RowSource } from './call.js';
import { HeldRows } from './held-rows.js';

/** A row of a chain repeats its parents. It is delivered to each level from the first one whose key has changed. */

export type Deliver = (level: number, row: RawRow) => void;

/** An integer: its digits where a number would round it, and null where a left join found no row. */
type IntegerKey = number | string | null;

export function readChain(
  statement: RowSource,
  { keys, directions }: Chain,
  open: (columns: readonly ResultColumn[]) => Deliver,
): Promise<number> {
  if (directions) return readAndSort(statement, keys, directions, open);
  return statement((columns) => {
    const deliver = open(columns);
    const readers = keyReaders(columns, keys);
    const last: unknown[] = [];
    return (row) => {
      for (let level = 0; level < readers.length; level++) {
        const key = (readers[level] as Reader)(row);
        if (key === null) return;
        if (key === last[level] && level < readers.length - 1) continue;
        last[level] = key;
        // Through a junction, the next parent may have the same child.
        last[level + 1] = undefined;
        deliver(level, row);
      }
    };
  });
}

/** An index as a rule gives the rows in order already, but nothing promises it, so they are held until the last has come. */
async function readAndSort(
  statement: RowSource,
  keyColumns: readonly number[],
  directions: readonly number[],
  open: (columns: readonly ResultColumn[]) => Deliver,
): Promise<number> {
  const width = directions.length;
  const held = new HeldRows();
  const keys: IntegerKey[] = [];
  let deliver: Deliver | undefined;
  const rowCount = await statement((columns) => {
    deliver = open(columns);
    const readers = keyReaders(columns, keyColumns);
    return (row) => {
      for (let level = 0; level < width; level++) keys.push((readers[level] as Reader)(row) as IntegerKey);
      held.add(row);
    };
  });

  const order = sortedOrder(keys, directions);
  for (let turn = 0, last = -1; turn < rowCount; turn++) {
    const position = order ? (order[turn] as number) : turn;
    const row = held.get(position);
    const at = position * width;
    let level = 0;
    while (last >= 0 && level < width && keys[at + level] === keys[last + level]) level++;
    for (; level < width && keys[at + level] !== null; level++) deliver?.(level, row);
    last = at;
  }
  held.release();
  return rowCount;
}

function keyReaders(columns: readonly ResultColumn[], keyColumns: readonly number[]): Reader[] {
  return keyColumns.map((at) => (columns.at(at) as ResultColumn).integerReader());
}

/** The rows' positions in the order of their keys, or `undefined` if they are in it already. */
function sortedOrder(keys: readonly IntegerKey[], directions: readonly number[]): number[] | undefined {
  const width = directions.length;
  const length = keys.length / width;
  const compareRows = (first: number, second: number): number => {
    for (let level = 0; level < width; level++) {
      const sign = compare(keys[first * width + level] as IntegerKey, keys[second * width + level] as IntegerKey);
      if (sign !== 0) return sign * (directions[level] as number);
    }
    return 0;
  };
  let sorted = 1;
  while (sorted < length && compareRows(sorted - 1, sorted) <= 0) sorted++;
  return sorted < length ? Array.from({ length }, (_, position) => position).sort(compareRows) : undefined;
}

function compare(first: IntegerKey, second: IntegerKey): number {
  if (first === second) return 0;
  if (first === null || second === null) return first === null ? -1 : 1;
  if (typeof first === 'number' && typeof second === 'number') return first - second;
  return Number(BigInt(first) - BigInt(second));
}
