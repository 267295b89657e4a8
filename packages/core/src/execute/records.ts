import { keepLayoutOf } from '../base/specimens.js';

/** A growing list of records of four integers. It lies outside the heap, so the collector never copies it. */
export class Records {
  values = new Int32Array(16);
  /** How many of `values` are in use. */
  length = 0;

  /** Returns the position of the record's first integer. */
  add(first: number, second: number, third: number, fourth: number): number {
    const at = this.length;
    if (at === this.values.length) {
      const larger = new Int32Array(at * 4);
      larger.set(this.values);
      this.values = larger;
    }
    const { values } = this;
    values[at] = first;
    values[at + 1] = second;
    values[at + 2] = third;
    values[at + 3] = fourth;
    this.length = at + 4;
    return at;
  }
}

keepLayoutOf(new Records());
