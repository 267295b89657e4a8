import { keepLayoutOf } from '../base/specimens.js';
import type { RawRow } from '../drivers/session.js';
import { WireRow } from '../drivers/wire-row.js';
import { Records } from './records.js';

/** The rows of one result, kept past their statement. A driver reuses its `WireRow`, so what that points at is noted. */
export class HeldRows {
  readonly #rows: RawRow[] = [];
  readonly #buffers: Buffer[] = [];
  /** For each `WireRow`: its buffer, its start and end, and then those of each cell. */
  readonly #places = new Records();
  #row: WireRow | undefined;

  add(row: RawRow): void {
    if (!(row instanceof WireRow)) {
      this.#rows.push(row);
      return;
    }
    const buffers = this.#buffers;
    const { bytes, starts, ends } = row;
    const width = starts.length;
    if (buffers[buffers.length - 1] !== bytes) buffers.push(bytes);
    this.#row = row;
    let at = this.#places.extend(3 + width * 2);
    const places = this.#places.values;
    places[at++] = buffers.length - 1;
    places[at++] = row.start;
    places[at++] = row.end;
    for (let index = 0; index < width; index++) {
      places[at++] = starts[index] as number;
      places[at++] = ends[index] as number;
    }
  }

  /** The statement must have ended. The row is valid until the next call. */
  get(position: number): RawRow {
    const row = this.#row;
    if (!row) return this.#rows[position];
    const { starts, ends } = row;
    const width = starts.length;
    const places = this.#places.values;
    let at = position * (3 + width * 2);
    row.bytes = this.#buffers[places[at++] as number] as Buffer;
    row.start = places[at++] as number;
    row.end = places[at++] as number;
    for (let index = 0; index < width; index++) {
      starts[index] = places[at++] as number;
      ends[index] = places[at++] as number;
    }
    return row;
  }

  /** Hands the memory on. No row may be read afterwards. */
  release(): void {
    this.#places.release();
  }
}

keepLayoutOf(new HeldRows());
