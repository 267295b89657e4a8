import { absent, keepLayoutOf } from '../base/specimens.js';
import type { HeldRow } from '../decode/builder.js';
import type { Decoding } from '../decode/decoding.js';
import type { RawRow, Reader } from '../drivers/session.js';
import type { ChildStep, Step } from '../plan/plan.js';
import type { Call, Feed } from './call.js';
import { ParentKeys } from './parent-keys.js';
import { TreeWalk } from './tree.js';

/** The results of the rows that `feed` gives, with everything below them. */
export async function loadObjects(step: Step, call: Call, feed: Feed): Promise<unknown[]> {
  const results: unknown[] = [];
  const assembler = new ObjectAssembler(step, call);
  await feed((columns) => {
    const add = assembler.open(call.decoding(step, columns));
    return (row) => add(row, results);
  });
  if (step.children.length > 0) await assembler.finish();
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
  readonly keys: ParentKeys;
  readonly waiting: Waiting[];
}

/** The rows of one step. Without child steps, each becomes a result as it arrives; with them, it waits for those. */
class ObjectAssembler {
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
    this.#branches = step.children.map((child: ChildStep) => ({ keys: new ParentKeys(child), waiting: [] }));
  }

  open(decoding: Decoding): (row: RawRow, home: unknown[]) => void {
    const { readers } = decoding;
    const branches = this.#branches;
    if (branches.length === 0) {
      const build = this.#call.runtime.builders.of(this.#step.layout.output, readers);
      return (row, home) => home.push(build(row));
    }

    const collectors = branches.map(({ keys }) => keys.collector(decoding, this.#call));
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

  async finish(): Promise<void> {
    for (const { keys, waiting } of this.#branches) {
      if (keys.count === 0) continue;
      const { tree } = keys.step;
      const walk = keys.step === this.#walk?.next ? this.#walk : tree && new TreeWalk(keys.step, tree);
      const step = walk?.descend(keys.keys) ?? keys.step;
      const assembler = new ObjectAssembler(step, this.#call, walk);
      await keys.read(this.#call, (decoding, keyOf) => {
        const add = assembler.open(decoding);
        return (row) => {
          for (let parent = waiting[keyOf(row)]; parent !== undefined; parent = parent.next) {
            walk?.count();
            add(row, parent.list);
          }
        };
      });
      if (step.children.length > 0) await assembler.finish();
    }
    const { reads, output } = this.#step.layout;
    const build = this.#call.runtime.builders.of(output, reads.map(heldReader));
    for (const parent of this.#parents) parent.home.push(build(parent));
  }
}

keepLayoutOf(new ObjectAssembler({ children: [] } as never, absent));

function heldReader(_: unknown, index: number): Reader {
  return (row) => (row as HeldRow).values[index];
}
