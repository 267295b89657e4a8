import type { Decoding } from '../decode/decoding.js';
import type { RawRow, Reader, ResultColumn } from '../drivers/session.js';
import type { Plan, StackedStep } from '../plan/plan.js';
import type { Call, RowSource } from './call.js';
import { inKeyOrder, keyReaders } from './key-order.js';
import { type ChildSink, guarded, type KeyIndex } from './parent-keys.js';

/**
 * A list whose rows come in the root statement, each after its parent's. It numbers the parents as they pass, and
 * that number does the work of a key.
 */
export class StackedList {
  readonly step: StackedStep;
  /** How many parents there have been. */
  count = 0;
  /** The parent of the rows that come now, or -1 if nobody wants them. */
  current = -1;
  readonly #sink: ChildSink;

  constructor(step: StackedStep, call: Call, sink: ChildSink) {
    this.step = step;
    this.#sink = sink;
    call.stackedLists[step.level] = this;
  }

  /** A function that makes a row the parent of those that follow. */
  collector(decoding: Decoding): KeyIndex {
    return guarded(this.step.guards, decoding, () => {
      this.current = this.count++;
      return this.current;
    });
  }

  open(columns: readonly ResultColumn[], start: number, call: Call): (row: RawRow) => void {
    const decoding = call.decoding(this.step, columns.slice(start, start + this.step.width));
    return this.#sink(decoding, () => this.current);
  }
}

/** The root rows of a statement that has lists joined to it. The other rows go to their lists on the way. */
export function rootRowsOf({ root, stacked, stackedSteps }: Plan, call: Call, rows: RowSource): RowSource {
  const chain = stacked?.chain;
  const statement = chain?.directions ? inKeyOrder(rows, chain.keys, chain.directions) : rows;
  return async (sink) => {
    let rootCount = 0;
    await statement((columns) => {
      const levelOf = (columns[0] as ResultColumn).integerReader();
      const lists = call.stackedLists as readonly StackedList[];
      const consumers = [sink(columns)];
      let start = 1;
      for (const { level, width } of stackedSteps) {
        consumers[level] = (lists[level] as StackedList).open(columns, start, call);
        start += width;
      }
      const listsBelow = [root, ...stackedSteps].map(({ children }) =>
        children.filter((child) => child.kind === 'stacked').map(({ level }) => lists[level] as StackedList),
      );
      const deliver = (level: number, row: RawRow): void => {
        for (const list of listsBelow[level] as StackedList[]) list.current = -1;
        if (level === 0) rootCount++;
        else if ((lists[level] as StackedList).current < 0) return;
        (consumers[level] as (row: RawRow) => void)(row);
      };
      if (chain) return chainReader(levelOf, keyReaders(columns, chain.keys.slice(0, stackedSteps.length)), deliver);
      return (row) => {
        // A left join gives an empty list one row, which is of no level.
        const level = levelOf(row) as number | null;
        if (level !== null) deliver(level, row);
      };
    });
    return rootCount;
  };
}

/** A row of a chain repeats its parents. It is delivered to each level from the first one whose key has changed. */
function chainReader(
  depthOf: Reader,
  readers: readonly Reader[],
  deliver: (level: number, row: RawRow) => void,
): (row: RawRow) => void {
  const keys: unknown[] = [];
  return (row) => {
    const depth = depthOf(row) as number;
    for (let level = 0; level <= depth; level++) {
      if (level < readers.length) {
        const key = (readers[level] as Reader)(row);
        if (key === keys[level]) continue;
        keys[level] = key;
        // Through a junction, the next parent may have the same child.
        keys[level + 1] = undefined;
      }
      deliver(level, row);
    }
  };
}
