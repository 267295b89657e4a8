import type { ClientLease } from '../../contract/lease.js';
import type { Connection, Interrupter } from '../connection.js';
import { errorCodeOf } from '../failure.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { Statement } from '../session.js';
import { type HeldTransaction, holdTransaction } from './held-transaction.js';

/** The `sql` of postgres.js or of Bun: a pool, a transaction, or a reserved connection. */
export interface SqlTag {
  readonly options?: { readonly max?: number };
  readonly savepoint?: unknown;
  readonly release?: unknown;
  begin(options: string, work: (transaction: never) => Promise<void>): Promise<unknown>;
  unsafe(sql: string): PromiseLike<ArrayLike<unknown>>;
}

/** A statement that has been handed to the driver. */
export interface SentQuery {
  readonly ended: PromiseLike<unknown>;
  /** The driver can cancel it now. */
  isCancellable(): boolean;
  cancel(): unknown;
}

/**
 * A cancel request stops whatever the connection is running when it arrives, and these drivers send the application's
 * next statement as soon as ours ends. So only a statement that has run this long, and is unlikely to end just then, is
 * cancelled.
 */
const cancelAfterMs = 200;

/** Gives a row inside a transaction: the two clocks agree only in a transaction's first statement. */
const transactionProbe = 'select 1 where transaction_timestamp() <> statement_timestamp()';

/**
 * What postgres.js and Bun share. A connection is held only for a transaction, and through the pool's own `begin`: the
 * `reserve` of postgres.js 3 never answers a caller who was waiting when a connection closed.
 */
export abstract class SqlTagConnection<Tag extends SqlTag> implements Connection, Interrupter {
  readonly pinned = true;
  readonly broken = false;
  /** Calls on a pool must not share a transaction, since each gets a connection of its own. */
  readonly client: object;
  /** The pool. A transaction's `sql` may not show its options. */
  readonly database: Tag;
  readonly shared: boolean;
  readonly inTransaction: boolean | undefined;
  readonly begin: Connection['begin'];
  abstract readonly stockParsers: boolean;
  readonly #source: Tag;
  /** A pool of one lets the application send a `begin` of its own. */
  readonly #allowsBegin: boolean;
  readonly #abortable: boolean;
  #held: HeldTransaction<Tag> | undefined;
  #query: SentQuery | undefined;
  #sentAt = 0;
  #mayBeInTransaction = false;

  constructor({ client, origin = client }: ClientLease, abortable: boolean) {
    const source = client as Tag;
    const isTransaction = source.savepoint !== undefined;
    const isPool = !isTransaction && source.release === undefined;
    this.#source = source;
    this.#abortable = abortable;
    this.#allowsBegin = isPool && Number(source.options?.max) === 1;
    this.client = isPool ? {} : source;
    this.database = source.options ? source : (origin as Tag);
    this.shared = !isPool && !isTransaction;
    this.inTransaction = this.shared ? undefined : isTransaction;
    if (isPool) this.begin = ([sql = '']) => this.#begin(sql.replace(/^begin\s*/, ''));
  }

  get interrupter(): Interrupter | undefined {
    return !this.#mayBeInTransaction && this.#query?.isCancellable() ? this : undefined;
  }

  async run(statement: Statement, sink: GuardedSink): Promise<void> {
    const held = this.#held;
    if (held?.loss) throw held.loss;
    const send = (): PromiseLike<unknown> => {
      this.#sentAt = performance.now();
      this.#query = this.send(
        held?.client ?? this.#source,
        statement,
        sink,
        !held && !statement.isRare && this.inTransaction === false,
      );
      return this.#query.ended;
    };
    if (!held && this.#allowsBegin && this.#abortable) this.#askBeforeCancelling();
    try {
      await (held || !this.begin ? send() : this.onPool(send, sink));
    } catch (error) {
      if (held && isConnectionError(error)) held.loss ??= error;
      throw error;
    } finally {
      this.#query = undefined;
    }
  }

  async end(): Promise<void> {
    await this.#held?.end();
    this.#held = undefined;
  }

  release(): void {}

  isAlone(): boolean {
    return this.interrupter !== undefined && performance.now() - this.#sentAt >= cancelAfterMs;
  }

  async interrupt(): Promise<void> {
    await this.#query?.cancel();
  }

  /** The pool does not let one of its connections be closed. */
  destroy(): void {}

  /** `mayPrepare` holds outside transactions, where a named statement that has gone stale can be tried again. */
  protected abstract send(tag: Tag, statement: Statement, sink: GuardedSink, mayPrepare: boolean): SentQuery;

  /** Does something that takes a connection from the pool. */
  protected onPool<Result>(send: () => PromiseLike<Result>, _sink?: GuardedSink): PromiseLike<Result> {
    return send();
  }

  async #begin(options: string): Promise<void> {
    // The pool's own commit would end the application's transaction.
    this.#mayBeInTransaction = this.#allowsBegin && (await this.#isInTransaction());
    if (this.#mayBeInTransaction) return;
    this.#held = await this.onPool(() => holdTransaction<Tag>((work) => this.#source.begin(options, work)));
  }

  /** A cancelled statement aborts its transaction. The question goes just ahead of the statement, with no wait. */
  #askBeforeCancelling(): void {
    this.#mayBeInTransaction = true;
    void this.#isInTransaction().then((isOpen) => {
      this.#mayBeInTransaction = isOpen;
    });
  }

  async #isInTransaction(): Promise<boolean> {
    try {
      return (await this.#source.unsafe(transactionProbe).then((rows) => rows.length)) > 0;
    } catch (error) {
      // Any statement fails in a transaction that is aborted.
      return errorCodeOf(Object(error)) === '25P02';
    }
  }
}

/** The driver's own codes for a lost connection, and the system's, such as `ECONNRESET`. */
function isConnectionError(error: unknown): boolean {
  const { code, syscall } = Object(error) as Record<string, unknown>;
  return syscall !== undefined || String(code).startsWith('CONNECTION_');
}
