import { keepLayoutOf } from '../base/specimens.js';
import type { RawRow } from '../drivers/session.js';
import { createWireRow, WireRow } from '../drivers/wire-row.js';
import { ByteBuffer } from '../write/byte-buffer.js';
import { Records } from './records.js';

/** The rows of one result, kept past their statement. A driver reuses a `WireRow` and its bytes, so those are copied. */
export class HeldRows {
  readonly #values: RawRow[] = [];
  /** For each `WireRow`: its start and end, and then those of each cell. */
  readonly #places = new Records();
  #bytes: ByteBuffer | undefined;
  #row: WireRow | undefined;

  add(row: RawRow): void {
    if (!(row instanceof WireRow)) {
      this.#values.push(row);
      return;
    }
    const { starts, ends } = row;
    this.#row ??= createWireRow(starts.length);
    this.#bytes ??= ByteBuffer.take();
    const shift = this.#bytes.length - row.start;
    this.#bytes.append(row.view(), row.start, row.end);
    let at = this.#places.extend((starts.length + 1) * 2);
    const places = this.#places.values;
    places[at++] = row.start + shift;
    places[at++] = row.end + shift;
    for (let index = 0; index < starts.length; index++) {
      const start = starts[index] as number;
      places[at++] = start < 0 ? -1 : start + shift;
      places[at++] = start < 0 ? -1 : (ends[index] as number) + shift;
    }
  }

  /** The row is valid until the next call. */
  get(position: number): RawRow {
    const row = this.#row;
    if (!row) return this.#values[position];
    const { starts, ends } = row;
    const places = this.#places.values;
    let at = position * (starts.length + 1) * 2;
    row.bytes = (this.#bytes as ByteBuffer).bytes;
    row.start = places[at++] as number;
    row.end = places[at++] as number;
    for (let index = 0; index < starts.length; index++) {
      starts[index] = places[at++] as number;
      ends[index] = places[at++] as number;
    }
    return row;
  }

  /** Hands the memory on. No row may be read afterwards. */
  release(): void {
    this.#places.release();
    this.#bytes?.release();
  }
}

keepLayoutOf(new HeldRows());
