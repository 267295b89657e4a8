import { absent, keepLayoutOf } from '../base/specimens.js';
import type { HeldRow } from '../decode/builder.js';
import type { Decoding } from '../decode/decoding.js';
import type { RawRow, Reader } from '../drivers/session.js';
import type { ChildStep, Step } from '../plan/plan.js';
import type { Call, RowSource } from './call.js';
import { type ChildSink, ParentKeys } from './parent-keys.js';
import { StackedList } from './stacked-rows.js';
import { TreeWalk } from './tree.js';

/** The results of the rows that `readRows` gives, with everything below them. */
export async function loadObjects(step: Step, call: Call, readRows: RowSource): Promise<unknown[]> {
  const results: unknown[] = [];
  const assembler = new ObjectAssembler(step, call);
  await readRows((columns) => {
    const add = assembler.open(call.decoding(step, columns));
    return (row) => add(row, results);
  });
  if (assembler.hasBatches) await assembler.loadBatches();
  assembler.build();
  return results;
}

/** The lists of the parents that have one key. Each gets results of its own, so that no two share an object. */
interface Waiting {
  readonly list: unknown[];
  readonly next: Waiting | undefined;
}

interface Parent extends HeldRow {
  /** The list that its result belongs in. */
  readonly home: unknown[];
}

interface Branch {
  readonly keys: ParentKeys | StackedList;
  readonly waiting: Waiting[];
  /** That of a stacked list, which is filled while its parents are. */
  readonly assembler?: ObjectAssembler;
}

/** The rows of one step. Without child steps, each becomes a result as it arrives; with them, it waits for those. */
export class ObjectAssembler {
  readonly #step: Step;
  readonly #call: Call;
  readonly #branches: readonly Branch[];
  readonly #parents: Parent[] = [];
  /** Set when the rows are a level of a tree. */
  readonly #walk: TreeWalk | undefined;

  constructor(step: Step, call: Call, walk?: TreeWalk) {
    this.#walk = walk;
    this.#step = step;
    this.#call = call;
    this.#branches = step.children.map((child) => this.#branchOf(child));
  }

  /** Whether a step below this one has a statement of its own. */
  get hasBatches(): boolean {
    return this.#branches.some(({ assembler }) => assembler?.hasBatches ?? true);
  }

  /** `readers` give the values that a waiting row keeps. */
  open(decoding: Decoding, readers = decoding.readers): (row: RawRow, home: unknown[]) => void {
    const branches = this.#branches;
    if (branches.length === 0) {
      const build = decoding.builderOf(this.#step.layout.output);
      return (row, home) => home.push(build(row));
    }

    const collectors = branches.map(({ keys }) => keys.collector(decoding));
    return (row, home) => {
      const values = new Array<unknown>(readers.length);
      for (let index = 0; index < readers.length; index++) values[index] = (readers[index] as Reader)(row);
      const lists = new Array<unknown[]>(branches.length);
      for (let index = 0; index < branches.length; index++) {
        const list: unknown[] = [];
        const key = collectors[index]?.(row) as number;
        const { waiting } = branches[index] as Branch;
        if (key >= 0) waiting[key] = { list, next: key < waiting.length ? waiting[key] : undefined };
        lists[index] = list;
      }
      this.#parents.push({ values, lists, home });
    };
  }

  /** Runs the statements of the steps below. */
  async loadBatches(): Promise<void> {
    for (const { keys, waiting, assembler } of this.#branches) {
      if (keys.count === 0) continue;
      if (keys instanceof StackedList) await assembler?.loadBatches();
      else await this.#loadBatch(keys, waiting);
    }
  }

  /** Makes results of the rows that waited, from the bottom up. */
  build(): void {
    if (this.#parents.length === 0) return;
    for (const { assembler } of this.#branches) assembler?.build();
    const build = this.#call.runtime.builders.ofHeldRows(this.#step.layout);
    for (const parent of this.#parents) parent.home.push(build(parent));
  }

  #branchOf(step: ChildStep): Branch {
    const waiting: Waiting[] = [];
    if (step.kind === 'batched') return { keys: new ParentKeys(step), waiting };
    const assembler = new ObjectAssembler(step, this.#call);
    return { keys: new StackedList(step, this.#call, assembler.#sinkFor(waiting)), waiting, assembler };
  }

  async #loadBatch(keys: ParentKeys, waiting: readonly Waiting[]): Promise<void> {
    const { tree } = keys.step;
    const walk = keys.step === this.#walk?.next ? this.#walk : tree && new TreeWalk(keys.step, tree);
    const assembler = new ObjectAssembler(walk?.descend(keys.keys) ?? keys.step, this.#call, walk);
    await keys.read(this.#call, assembler.#sinkFor(waiting));
    if (assembler.hasBatches) await assembler.loadBatches();
    assembler.build();
  }

  /** Adds each row to the lists that wait for its key. */
  #sinkFor(waiting: readonly Waiting[]): ChildSink {
    const walk = this.#walk;
    return (decoding, keyOf) => {
      const add = this.open(decoding);
      return (row) => {
        for (let parent = waiting[keyOf(row)]; parent !== undefined; parent = parent.next) {
          walk?.count();
          add(row, parent.list);
        }
      };
    };
  }
}

keepLayoutOf(new ObjectAssembler({ children: [] } as never, absent));
