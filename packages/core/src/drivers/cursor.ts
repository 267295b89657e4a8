import { InvalidInputError, UnsupportedError } from '../errors.js';
import { noRows } from './guarded-sink.js';
import type { Cursor, RowSink } from './session.js';

function ignore(): void {}

export function forwardOnly(): UnsupportedError {
  return new UnsupportedError('Only PostgreSQL has cursors that move backward. Use batches() to read forward.');
}

export function assertCount(count: number): void {
  if (Number.isInteger(count) || Math.abs(count) === Number.POSITIVE_INFINITY) return;
  throw new InvalidInputError(`A cursor moves by a whole number of rows, not by ${String(count)}.`);
}

/** Makes a cursor of a function that reads the next rows. Fetches that overlap take their turns. */
export function forwardCursor(read: (count: number, sink: RowSink) => Promise<number>): Cursor {
  let last: Promise<unknown> = Promise.resolve();
  const fetch = async (count: number, sink: RowSink): Promise<number> => {
    assertCount(count);
    if (count < 0) throw forwardOnly();
    if (count === 0) return 0;
    const fetched = last.then(() => read(count, sink));
    last = fetched.catch(ignore);
    return fetched;
  };
  return { fetch, move: (count) => fetch(count, noRows).then(ignore) };
}
