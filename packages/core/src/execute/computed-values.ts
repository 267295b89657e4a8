import type { Decoding } from '../decode/decoding.js';
import type { RawRow, Reader } from '../drivers/session.js';
import type { Step } from '../plan/plan.js';
import type { Call } from './call.js';
import { ObjectAssembler } from './objects.js';

const unread: Reader = () => null;

/** The values of a step's rows that are made as objects, while the rest of each row is written as bytes. */
export class ComputedValues {
  readonly #assembler: ObjectAssembler;
  readonly #reads: ReadonlySet<number>;
  readonly #rows: unknown[] = [];
  #count = 0;

  constructor(step: Step, reads: ReadonlySet<number>, call: Call) {
    this.#assembler = new ObjectAssembler(step, call);
    this.#reads = reads;
  }

  /** A function that keeps what the values need of a row, and returns the row's index. */
  open(decoding: Decoding): (row: RawRow) => number {
    const readers = decoding.readers.map((reader, index) => (this.#reads.has(index) ? reader : unread));
    const add = this.#assembler.open(decoding, readers);
    return (row) => {
      add(row, this.#rows);
      return this.#count++;
    };
  }

  async compute(): Promise<void> {
    if (this.#assembler.hasBatches) await this.#assembler.loadBatches();
    this.#assembler.build();
  }

  get(row: number, index: number): unknown {
    return (this.#rows[row] as readonly unknown[])[index];
  }
}
