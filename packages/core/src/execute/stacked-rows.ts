import type { Decoding } from '../decode/decoding.js';
import type { RawRow, ResultColumn } from '../drivers/session.js';
import type { Plan, StackedStep } from '../plan/plan.js';
import type { Call, RowSource } from './call.js';
import { type Deliver, readChain } from './chain.js';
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
    return this.#sink(call.decoding(this.step, columns, start), () => this.current);
  }
}

/** The root rows of a statement that has lists joined to it. The other rows go to their lists on the way. */
export function rootRowsOf({ root, stacked, stackedSteps }: Plan, call: Call, statement: RowSource): RowSource {
  const chain = stacked?.chain;
  return (sink) => {
    let rootCount = 0;
    const open = (columns: readonly ResultColumn[]): Deliver => {
      const lists = call.stackedLists as readonly StackedList[];
      const consumers = [sink(columns)];
      let start = chain ? 0 : 1;
      for (const { level, width } of stackedSteps) {
        consumers[level] = (lists[level] as StackedList).open(columns, start, call);
        start += width;
      }
      const listsBelow = [root, ...stackedSteps].map(({ children }) =>
        children.filter((child) => child.kind === 'stacked').map(({ level }) => lists[level] as StackedList),
      );
      return (level, row) => {
        for (const list of listsBelow[level] as StackedList[]) list.current = -1;
        if (level === 0) rootCount++;
        else if ((lists[level] as StackedList).current < 0) return;
        (consumers[level] as (row: RawRow) => void)(row);
      };
    };
    return (chain ? readChain(statement, chain, open) : readBranches(statement, open)).then(() => rootCount);
  };
}

function readBranches(statement: RowSource, open: (columns: readonly ResultColumn[]) => Deliver): Promise<number> {
  return statement((columns) => {
    const deliver = open(columns);
    const levelOf = (columns[0] as ResultColumn).integerReader();
    return (row) => {
      // A left join gives an empty list one row, which is of no level.
      const level = levelOf(row) as number | null;
      if (level !== null) deliver(level, row);
    };
  });
}
