import type { RawRow, Reader } from '../drivers/session.js';
import { DefinitionError } from '../errors.js';

/** Makes a result of a row. */
export type Builder = (row: RawRow) => unknown;

/** Compiled once per output, and bound to the readers of each run. */
export type BuilderFactory = (readers: readonly Reader[]) => Builder;

/** A row that waits for its child steps: what was read from it, and the results of each. */
export interface HeldRow {
  readonly values: readonly unknown[];
  readonly lists: readonly unknown[][];
}

/** Checks what a `map` or `load` gave for one row. */
export function mappedValue(value: unknown, path: string, helper = 'map'): unknown {
  if (typeof value === 'object') {
    if (value === null || typeof (value as PromiseLike<unknown>).then !== 'function') return value;
    // Nobody will wait for it, and its rejection must not end the process.
    if (value instanceof Promise) value.catch(() => {});
    throw new DefinitionError('map() returned a promise. It must compute its value at once. To wait, use load().', {
      path,
    });
  }
  if (typeof value !== 'function' && typeof value !== 'symbol') return value ?? null;
  throw new DefinitionError(
    `${helper}() returned a ${typeof value}, which is no data. For behaviour, use the option methods.`,
    { path },
  );
}

/** The case of `oneOf` that a value selects. */
export function caseOf(value: unknown): string | undefined {
  return value === null ? undefined : String(value);
}
