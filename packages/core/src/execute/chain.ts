import type { RawRow, Reader, ResultColumn } from '../drivers/session.js';
import type { Chain } from '../sql/stacked-statement.js';
import type { RowSource } from './call.js';
import { HeldRows } from './held-rows.js';
import { Records } from './records.js';

/** A row of a chain repeats its parents. It is delivered to each level from the first one whose key has changed. */

export type Deliver = (level: number, row: RawRow) => void;

/** An integer: its digits where a number would round it, and null where a left join found no row. */
type IntegerKey = number | string | null;

/** Follows the keys of a chain's rows. */
class ChainKeys {
  /** The latest row is new to the levels from `first` up to `end`. */
  first = 0;
  end = 0;
  /** No row so far has come before its turn. */
  isSorted = true;
  readonly #readers: readonly Reader[];
  readonly #directions: Chain['directions'];
  readonly #last: IntegerKey[];

  constructor(columns: readonly ResultColumn[], { keys, directions }: Chain) {
    this.#readers = keys.map((at) => (columns.at(at) as ResultColumn).integerReader());
    this.#directions = directions;
    this.#last = keys.map(() => null);
  }

  advance(row: RawRow): void {
    const last = this.#last;
    let level = 0;
    let key = this.#keyAt(0, row);
    // The last key may tell only that there is a row, so it is new even when it repeats.
    while (key !== null && key === last[level] && level < last.length - 1) key = this.#keyAt(++level, row);
    this.first = this.end = level;
    // A junction's row whose target is filtered out may stand between any two of a list's rows.
    if (key === null) return;
    this.#checkOrder(level, key);
    for (; key !== null; key = this.#keyAt(++level, row)) last[level] = key;
    if (level < last.length) last[level] = null;
    this.end = level;
  }

  deliver(row: RawRow, deliver: Deliver): void {
    this.advance(row);
    for (let level = this.first; level < this.end; level++) deliver(level, row);
  }

  /** The positions of the rows, in the order of their keys. Those rows may then be followed from the start. */
  sort(held: HeldRows, count: number): number[] {
    const directions = this.#directions ?? [];
    const positions = Array.from({ length: count }, (_, position) => position);
    const keys = positions.map((position) => {
      const row = held.get(position);
      return this.#readers.map((read) => read(row) as IntegerKey);
    });
    this.#last.fill(null);
    return positions.sort((one, other) => compareKeys(keys[one] ?? [], keys[other] ?? [], directions));
  }

  #keyAt(level: number, row: RawRow): IntegerKey {
    return level < this.#readers.length ? ((this.#readers[level] as Reader)(row) as IntegerKey) : null;
  }

  #checkOrder(level: number, key: IntegerKey): void {
    const before = this.#last[level] as IntegerKey;
    const direction = this.#directions?.[level];
    if (direction && before !== null && compare(before, key) * direction > 0) this.isSorted = false;
  }
}

export function readChain(
  statement: RowSource,
  chain: Chain,
  open: (columns: readonly ResultColumn[]) => Deliver,
): Promise<unknown> {
  if (chain.directions) return readAndSort(statement, chain, open);
  return statement((columns) => {
    const deliver = open(columns);
    const keys = new ChainKeys(columns, chain);
    return (row) => keys.deliver(row, deliver);
  });
}

/** An index as a rule gives the rows in order already, but nothing promises it, so they are held until the last has come. */
function readAndSort(
  statement: RowSource,
  chain: Chain,
  open: (columns: readonly ResultColumn[]) => Deliver,
): Promise<void> {
  const held = new HeldRows();
  // For each row, its `first` and `end`.
  const levels = new Records();
  let deliver: Deliver;
  let keys: ChainKeys | undefined;
  const read = statement((columns) => {
    deliver = open(columns);
    const following = new ChainKeys(columns, chain);
    keys = following;
    return (row) => {
      following.advance(row);
      const at = levels.extend(2);
      levels.values[at] = following.first;
      levels.values[at + 1] = following.end;
      held.add(row);
    };
  });
  return read.then((rowCount) => {
    if (keys?.isSorted) deliverAsHeld(held, levels, deliver);
    else if (keys) for (const position of keys.sort(held, rowCount)) keys.deliver(held.get(position), deliver);
    held.release();
    levels.release();
  });
}

function deliverAsHeld(held: HeldRows, { values, length }: Records, deliver: Deliver): void {
  for (let at = 0; at < length; at += 2) {
    const row = held.get(at / 2);
    for (let level = values[at] as number; level < (values[at + 1] as number); level++) deliver(level, row);
  }
}

function compareKeys(one: readonly IntegerKey[], other: readonly IntegerKey[], directions: readonly number[]): number {
  for (let level = 0; level < directions.length; level++) {
    const sign = compare(one[level] as IntegerKey, other[level] as IntegerKey);
    if (sign !== 0) return sign * (directions[level] as number);
  }
  return 0;
}

function compare(first: IntegerKey, second: IntegerKey): number {
  if (first === second) return 0;
  if (first === null || second === null) return first === null ? -1 : 1;
  if (typeof first === 'number' && typeof second === 'number') return first - second;
  return Number(BigInt(first) - BigInt(second));
}
