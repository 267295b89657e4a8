import { keepLayoutOf } from '../base/specimens.js';

/**
 * The memory of lists that have ended. V8 starts a full collection for every few megabytes that are allocated outside its
 * heap, which small reads would otherwise cause several times a second.
 */
const spare: Int32Array[] = [];
const maxSpare = 16;
const maxSpareLength = 65_536;

/** A growing list of records of integers. It lies outside the heap, so the collector never copies it. */
export class Records {
  values: Int32Array = spare.pop() ?? new Int32Array(16);
  /** How many of `values` are in use. */
  length = 0;

  /** Adds a record of four, and returns the position of its first integer. */
  add(first: number, second: number, third: number, fourth: number): number {
    const at = this.extend(4);
    const { values } = this;
    values[at] = first;
    values[at + 1] = second;
    values[at + 2] = third;
    values[at + 3] = fourth;
    return at;
  }

  /** Makes room for a record that the caller fills in, and returns its position. */
  extend(width: number): number {
    const at = this.length;
    this.length = at + width;
    if (this.length > this.values.length) {
      const larger = new Int32Array(Math.max(this.length, this.values.length * 4));
      larger.set(this.values);
      this.values = larger;
    }
    return at;
  }

  /** Hands the memory on. The list must not be used afterwards. */
  release(): void {
    if (spare.length < maxSpare && this.values.length <= maxSpareLength) spare.push(this.values);
  }
}

keepLayoutOf(new Records());
