import { LimitError } from '../errors.js';
import type { Key, KeyToken } from '../ir/fragment.js';
import type { BatchedStep, Step } from '../plan/plan.js';
import type { TreeStep } from '../plan/tree.js';

const maxLevels = 1000;
const maxNodes = 1_000_000;

/** The walk down one tree. It gives the step of each level in turn, and stops a walk that would not end. */
export class TreeWalk {
  /** The child step that reads the level below. */
  readonly next: BatchedStep;
  readonly #first: BatchedStep;
  readonly #depth: number | undefined;
  readonly #inner: Step;
  #level = 0;
  #nodes = 0;
  #checkpoint = new Set<KeyToken>();

  constructor(first: BatchedStep, { depth, parentKey, output }: TreeStep) {
    this.next = { ...first, parentKey, guards: [] };
    this.#first = first;
    this.#depth = depth;
    this.#inner = { ...first, layout: { ...first.layout, output }, children: [...first.children, this.next] };
  }

  /** Goes down to the rows that belong to these keys, and returns the step that makes their results. */
  descend(keys: readonly Key[]): Step {
    this.#level++;
    if (this.#depth === undefined) this.#checkForCycle(keys);
    return this.#level === this.#depth ? this.#first : this.#inner;
  }

  /** Counts one result. A row that several parents share counts for each. */
  count(): void {
    if (this.#level > maxLevels) throw this.#tooLarge(`over ${maxLevels.toLocaleString('en')} levels`);
    if (++this.#nodes > maxNodes) throw this.#tooLarge(`over ${maxNodes.toLocaleString('en')} nodes`);
  }

  /**
   * If all keys of one level come back at a later one, they will come back for ever. As in Brent's algorithm, the level
   * to compare with moves on at each power of two.
   */
  #checkForCycle(keys: readonly Key[]): void {
    const checkpoint = this.#checkpoint;
    const repeated = keys.filter((key) => checkpoint.has(identityOf(key))).length;
    if (repeated > 0 && repeated === checkpoint.size) {
      throw new LimitError(
        'The rows form a cycle, so the tree has no end. Correct them, or give it a depth.',
        this.#first,
      );
    }
    if ((this.#level & (this.#level - 1)) === 0) this.#checkpoint = new Set(keys.map(identityOf));
  }

  #tooLarge(size: string): LimitError {
    const advice = this.#depth === undefined ? 'Look for a cycle in its rows, or give it a depth' : 'Lower its depth';
    return new LimitError(`The tree has ${size}. ${advice}.`, this.#first);
  }
}

function identityOf(key: Key): KeyToken {
  return typeof key === 'object' ? JSON.stringify(key) : key;
}
