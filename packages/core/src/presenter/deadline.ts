import type { Query } from '../ir/query.js';

/** A query's time-out as a signal, which the caller's own signal also aborts. */
export class Deadline {
  readonly signal: AbortSignal;
  readonly #timer: ReturnType<typeof setTimeout>;

  constructor({ ms, error }: NonNullable<Query['timeout']>, outer: AbortSignal | undefined) {
    const controller = new AbortController();
    this.signal = outer ? AbortSignal.any([outer, controller.signal]) : controller.signal;
    this.#timer = setTimeout(() => controller.abort(error()), ms);
  }

  clear(): void {
    clearTimeout(this.#timer);
  }
}
