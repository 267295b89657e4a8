import type { CsvOptions } from '../formats/csv.js';
import type { Format } from '../formats/format.js';
import type { Explanation, PlannedStatement, PlanOptions, RunOptions } from './api.js';
import type { ShapePresenter } from './presenter.js';

/** A `Prepared` at run time: a presenter's calls, each with the same query. */
export class PreparedRead {
  readonly #presenter: ShapePresenter;
  readonly #query: unknown;

  constructor(presenter: ShapePresenter, query: unknown) {
    this.#presenter = presenter;
    this.#query = query;
  }

  toObjects(options?: RunOptions): Promise<unknown[]> {
    return this.#presenter.toObjects(this.#query, options);
  }

  first(options?: RunOptions): Promise<unknown> {
    return this.#presenter.first(this.#query, options);
  }

  firstOrThrow(options?: RunOptions): Promise<unknown> {
    return this.#presenter.firstOrThrow(this.#query, options);
  }

  count(options?: RunOptions): Promise<number> {
    return this.#presenter.count(this.#query, options);
  }

  toJson(options?: RunOptions): Promise<string> {
    return this.#presenter.toJson(this.#query, options);
  }

  toCsv(options?: RunOptions & CsvOptions): Promise<string> {
    return this.#presenter.toCsv(this.#query, options);
  }

  render(format: Format, options?: RunOptions): Promise<Uint8Array> {
    return this.#presenter.render(format, this.#query, options);
  }

  stream(format: Format, options?: RunOptions): ReadableStream<Uint8Array> {
    return this.#presenter.stream(format, this.#query, options);
  }

  each(options?: RunOptions): AsyncIterable<unknown> {
    return this.#presenter.each(this.#query, options);
  }

  batches(options?: RunOptions): AsyncIterable<unknown[]> {
    return this.#presenter.batches(this.#query, options);
  }

  toSql(options?: PlanOptions): PlannedStatement[] {
    return this.#presenter.toSql(this.#query, options);
  }

  explain(options?: PlanOptions): Promise<Explanation> {
    return this.#presenter.explain(this.#query, options);
  }
}
