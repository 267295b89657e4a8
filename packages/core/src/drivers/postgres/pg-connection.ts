import type { ClientLease } from '../../contract/lease.js';
import { LimitError } from '../../errors.js';
import type { Connection, ConnectOptions, Interrupter } from '../connection.js';
import { ConnectionWatch } from '../connection-watch.js';
import { type GuardedSink, severalResults } from '../guarded-sink.js';
import type { Statement } from '../session.js';
import { unwatched } from '../shared-client.js';
import { valueColumn } from '../value-column.js';
import { requestCancel } from './cancel-request.js';
import { cellParser, PgWireColumn, parserOf, textColumn } from './columns.js';
import type {
  PgCallback,
  PgClient,
  PgProtocol,
  PgQuery,
  PgQueryClass,
  PgQueryConfig,
  PgResult,
  PgTypes,
} from './pg.js';
import { type RowTap, tapRows } from './row-tap.js';
import { StatementNames } from './statement-names.js';
import { hasStockParsers } from './stock-parsers.js';

interface ClientState {
  readonly watch: ConnectionWatch;
  readonly names: StatementNames;
  /** `undefined` until it is first wanted of an idle client, and `null` where there can be none. */
  tap: RowTap | null | undefined;
  /** The server's last word on its transaction, for a version of `pg` that does not keep it. */
  status: string | undefined;
}

const states = new WeakMap<PgClient, ClientState>();

/** The protocol counts them in 16 bits. */
const maxParams = 65_535;

type Settle = (error?: unknown) => void;

export class PgConnection implements Connection, Interrupter {
  readonly pinned = true;
  readonly client: PgClient;
  readonly #pooled: boolean;
  readonly #shared: boolean;
  /** Statements are prepared only outside transactions, where one that has gone stale can be tried again. */
  #prepare: boolean;
  readonly #types: PgTypes;
  readonly #state: ClientState;
  readonly #plain: boolean;
  /** The running statement's own array of values, by which it is told from others that the client has queued. */
  #values: readonly unknown[] | undefined;
  #failed = false;

  /** A `pooled` client came from its pool for this lease, and goes back with it. */
  constructor(client: PgClient, lease: ClientLease, { prepare, plain }: ConnectOptions, pooled: boolean) {
    this.client = client;
    this.#pooled = pooled;
    this.#shared = !pooled && lease.shared === true;
    this.#types = lease.types ?? client;
    this.#prepare = prepare && !lease.inTransaction;
    this.#plain = plain || Boolean(client.binary);
    this.#state = states.get(client) ?? createState(client);
    this.#state.watch.attach();
  }

  get database(): string {
    const { host, port, database, user } = this.client;
    return `${host}:${port}/${database}/${user}`;
  }

  /** A pool's client that is inside a transaction belongs to whoever began that. */
  get shared(): boolean {
    return this.#shared && !(this.inTransaction && 'release' in this.client);
  }

  get sendingMethods(): readonly string[] {
    return ['query'];
  }

  get stockParsers(): boolean {
    return hasStockParsers(this.#types);
  }

  get inTransaction(): boolean | undefined {
    const status = this.client.getTransactionStatus?.() ?? this.#state.status;
    return status === undefined ? undefined : status !== 'I';
  }

  get broken(): boolean {
    return this.#failed || this.#state.watch.lost !== undefined || this.client._queryable === false;
  }

  get interrupter(): Interrupter | undefined {
    const { connection, processID } = this.client;
    return typeof connection?.cancel === 'function' && processID !== undefined ? this : undefined;
  }

  stopPreparing(): void {
    this.#prepare = false;
  }

  run({ sql, params, isRare }: Statement, sink: GuardedSink): Promise<void> {
    if (params.length > maxParams) {
      throw new LimitError(`The statement binds ${params.length} values, and PostgreSQL takes ${maxParams} at most.`);
    }
    const { names, watch } = this.#state;
    if (watch.lost) throw watch.lost.error;
    const name = this.#prepare && !isRare && !(this.inTransaction ?? this.#shared) ? names.nameOf(sql) : undefined;
    const ended = this.#send(sql, params, name, sink);
    if (name === undefined) return ended;
    const again =
      (isRepeat: boolean) =>
      (error: unknown): Promise<void> => {
        if (sink.failure || sink.rowCount > 0 || !names.recover(sql, error, isRepeat)) throw error;
        const resent = this.#send(sql, params, names.nameOf(sql), sink);
        return isRepeat ? resent : resent.catch(again(true));
      };
    return ended.catch(again(false));
  }

  release(broken: boolean): void {
    this.#state.watch.detach(broken);
    if (this.#pooled) this.client.release?.(broken);
  }

  isAlone(): boolean {
    const client = this.client;
    const active = '_activeQuery' in client ? client._activeQuery : client.activeQuery;
    return this.#values !== undefined && active?.values === this.#values && !client._sentQueryQueue?.length;
  }

  precedesRollback(): boolean {
    const [next] = this.client._queryQueue ?? this.client.queryQueue ?? [];
    return /^\s*rollback\b/i.test(next?.text ?? '');
  }

  interrupt(): Promise<void> {
    return requestCancel(this.client, this.client.connection as PgProtocol, this);
  }

  destroy(): void {
    this.#failed = true;
    this.client.connection?.stream.destroy();
  }

  #send(text: string, params: readonly unknown[], name: string | undefined, sink: GuardedSink): Promise<void> {
    return new Promise((resolve, reject) => {
      const values = params.slice();
      this.#values = values;
      const settle: Settle = (error) => {
        // `pg` reports twice on a query whose values it could not send.
        if (this.#values !== values) return;
        this.#values = undefined;
        if (!error) return resolve();
        this.#failed ||= !isSurvivable(error);
        reject(error);
      };
      const config: PgQueryConfig = { text, values, name, rowMode: 'array' };
      const tap = this.#tap();
      if (tap) this.#readWire(config, tap, sink, settle);
      else this.#readPlain(config, sink, settle);
    });
  }

  #tap(): RowTap | undefined {
    if (this.#plain) return undefined;
    const state = this.#state;
    if (state.tap === undefined && this.client.readyForQuery) state.tap = tapRows(this.client) ?? null;
    return state.tap?.utf8 ? state.tap : undefined;
  }

  /** The query is one of `pg`'s own class, so pipelining, time-outs and tracing treat it as any other. */
  #readWire(config: PgQueryConfig, tap: RowTap, sink: GuardedSink, settle: Settle): void {
    const describe: PgQuery['handleRowDescription'] = ({ fields }) => {
      // After `query_timeout` the read is over, though the server may still answer.
      if (this.#values !== config.values) return;
      try {
        sink.open(fields.map((field, index) => new PgWireColumn(field, index, this.#types)));
      } catch (error) {
        sink.fail(error);
      }
      tap.open(sink, fields.length);
    };
    const end: PgCallback = (error) => {
      tap.close(sink);
      settle(error);
    };
    // Given an object, `pg` copies its property descriptors, which takes a twentieth of a small call's time.
    const query = new this.#Query(config.text, config.values);
    query.name = config.name;
    // V8 puts a function that is written into an assignment like these in its old heap, where it would keep every result.
    query.handleDataRow = skipRow;
    query.handleRowDescription = describe;
    query.callback = end;
    unwatched(this.client.query).call(this.client, query);
  }

  #readPlain(config: PgQueryConfig, sink: GuardedSink, settle: Settle): void {
    let unparsed = false;
    const getTypeParser = (): typeof String => {
      unparsed = true;
      return String;
    };
    const callback: PgCallback = (error, result) => {
      try {
        if (result && !error) this.#deliverResult(result, unparsed, sink);
      } catch (thrown) {
        sink.fail(thrown);
      }
      settle(error);
    };
    const asText = { ...config, types: { getTypeParser } };
    if (!this.client.binary) {
      unwatched(this.client.query).call(this.client, asText, callback);
      return;
    }
    // `pg` damages binary results by reading them as UTF-8, and asks for them only when a statement has values.
    const query = Object.defineProperty(new this.#Query(asText), 'binary', { get: () => false, set: () => {} });
    query.callback = callback;
    unwatched(this.client.query).call(this.client, query);
  }

  /** `pg-native` may ignore a query's own parsers, and then the rows hold its values and not the server's texts. */
  #deliverResult(result: PgResult | PgResult[], unparsed: boolean, sink: GuardedSink): void {
    const results = [result].flat().filter(({ fields }) => fields?.length > 0);
    if (results.length > 1) throw severalResults();
    const { fields, rows } = results[0] ?? ([result].flat()[0] as PgResult);
    if (!fields?.length && !rows?.length) return;
    const types = this.#types;
    const columns = fields.map((field, index) =>
      unparsed
        ? textColumn(field, index, types)
        : valueColumn(field.name, index, () => cellParser(parserOf(field.dataTypeID, types))),
    );
    sink.deliverAll(columns, rows);
  }

  get #Query(): PgQueryClass {
    return this.client.constructor.Query as PgQueryClass;
  }
}

function createState(client: PgClient): ClientState {
  const { connection } = client;
  const state: ClientState = {
    watch: new ConnectionWatch(client),
    names: new StatementNames(connection),
    tap: undefined,
    status: undefined,
  };
  if (!client.getTransactionStatus) {
    connection?.prependListener('readyForQuery', ({ status }: { readonly status: string }) => {
      state.status = status;
    });
  }
  states.set(client, state);
  return state;
}

function skipRow(): void {}

/** The server refused the statement and keeps the connection. Severities are translated, so codes are checked too. */
function isSurvivable(error: unknown): boolean {
  const { code, severity } = Object(error) as Record<string, unknown>;
  if (typeof severity !== 'string' || severity === 'FATAL' || severity === 'PANIC') return false;
  return !/^(?:57P0\d|25P0[34]|0800\d)$/.test(String(code));
}
