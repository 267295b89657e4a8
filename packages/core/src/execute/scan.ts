import type { Cursor, Statement } from '../drivers/session.js';
import type { Step } from '../plan/plan.js';
import type { Call, RowSource } from './call.js';
import { endStatement, type Failure, type Span } from './trace.js';

/** The root statement, read a batch at a time. It owns the call's connection until it is closed. */
export class Scan {
  readonly #call: Call;
  /** Absent where the cursor's statements are reported one by one. */
  readonly #statement: Statement | undefined;
  readonly #cursor: Cursor;
  readonly #signal: AbortSignal | undefined;
  #rowCount = 0;
  #durationMs = 0;
  #span: Span | undefined;
  #closing: Promise<void> | undefined;

  // A reader that has stopped pulling would otherwise keep the connection.
  readonly #onAbort = (): void => {
    this.#endSpan();
    void this.#call.session.close();
  };

  private constructor(call: Call, statement: Statement | undefined, cursor: Cursor, signal: AbortSignal | undefined) {
    this.#call = call;
    this.#statement = statement;
    this.#cursor = cursor;
    this.#signal = signal;
    signal?.addEventListener('abort', this.#onAbort, { once: true });
  }

  static async open(
    call: Call,
    step: Step,
    statement: Statement,
    scroll: boolean,
    signal: AbortSignal | undefined,
  ): Promise<Scan> {
    const start = performance.now();
    const span = call.startSpan('root', statement);
    const cursor = await call.session
      .cursor(statement, { scroll, interleaved: step.children.length > 0 })
      .catch((error: unknown) => {
        endStatement(span, 0, { error });
        throw error;
      });
    const scan = new Scan(call, statement, cursor, signal);
    scan.#durationMs = performance.now() - start;
    scan.#span = span;
    return scan;
  }

  static over(call: Call, cursor: Cursor, signal: AbortSignal | undefined): Scan {
    return new Scan(call, undefined, cursor, signal);
  }

  /** How many root rows have been read. */
  get rowCount(): number {
    return this.#rowCount;
  }

  next(count: number): RowSource {
    return async (sink) => {
      this.#signal?.throwIfAborted();
      const start = performance.now();
      const rowCount = await this.#cursor.fetch(count, sink).catch((error: unknown) => {
        this.#endSpan({ error });
        throw error;
      });
      this.#durationMs += performance.now() - start;
      this.#rowCount += rowCount;
      return rowCount;
    };
  }

  move(count: number): Promise<void> {
    this.#signal?.throwIfAborted();
    return this.#cursor.move(count);
  }

  close(): Promise<void> {
    this.#signal?.removeEventListener('abort', this.#onAbort);
    this.#endSpan();
    this.#closing ??= this.#call.session
      .close()
      .then(() => this.#statement && this.#call.report('root', this.#statement, this.#rowCount, this.#durationMs));
    return this.#closing;
  }

  #endSpan(failure?: Failure): void {
    endStatement(this.#span, this.#rowCount, failure);
    this.#span = undefined;
  }
}
