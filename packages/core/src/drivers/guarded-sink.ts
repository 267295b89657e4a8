import { absent, keepLayoutOf } from '../base/specimens.js';
import { UnsupportedError } from '../errors.js';
import type { RawRow, ResultColumn, RowSink } from './session.js';

function discard(): void {}

/**
 * A `RowSink` as a driver uses it, for one statement. It never throws, because it runs inside a driver's protocol loop: after a
 * failure it drops the remaining rows, which leaves the connection in step with the server.
 */
export class GuardedSink {
  rowCount = 0;
  failure: { readonly error: unknown } | undefined = undefined;
  readonly #sink: RowSink;
  #consume: (row: RawRow) => void = discard;
  #opened = false;

  constructor(sink: RowSink) {
    this.#sink = sink;
  }

  open(columns: readonly ResultColumn[]): void {
    if (this.#opened) this.fail(severalResults());
    this.#opened = true;
    if (this.failure) return;
    try {
      this.#consume = this.#sink(columns);
    } catch (error) {
      this.fail(error);
    }
  }

  deliver(row: RawRow): void {
    this.rowCount++;
    const consume = this.#consume;
    try {
      consume(row);
    } catch (error) {
      this.fail(error);
    }
  }

  deliverAll(columns: readonly ResultColumn[], rows: readonly RawRow[]): void {
    this.open(columns);
    for (let index = 0; index < rows.length && !this.failure; index++) this.deliver(rows[index]);
  }

  /** The first failure is the one that the read rejects with. */
  fail(error: unknown): void {
    this.failure ??= { error };
    this.#consume = discard;
  }

  /** The number of rows, unless the read has failed. */
  result(): number {
    if (this.failure) throw this.failure.error;
    return this.rowCount;
  }
}

keepLayoutOf(new GuardedSink(absent));

export function severalResults(): UnsupportedError {
  return new UnsupportedError('The SQL gave more than one result. Pass a single statement.');
}

/** The sink of a statement whose rows are of no interest. */
export const noRows: RowSink = () => discard;
