import type { DialectName } from '../../contract/adapter.js';
import type { ClientLease, Mysql2QueryOptions } from '../../contract/lease.js';
import { LimitError } from '../../errors.js';
import type { Connection, Interrupter } from '../connection.js';
import { ConnectionWatch } from '../connection-watch.js';
import { RepeatableError } from '../failure.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { Statement } from '../session.js';
import { unwatched } from '../shared-client.js';
import { type CommandClass, commandClassOf } from './command.js';
import { killQuery } from './kill-query.js';
import { fillStatement } from './literals.js';
import type { Mysql2Client, QueryCommand } from './mysql2.js';
import { sendPlainQuery } from './plain-query.js';
import { withQuotedAliases } from './quote-aliases.js';
import { withOwnLimit } from './select-limit.js';
import { ask, sendFilled } from './send.js';
import { keepingDates } from './stored-dates.js';
import { failureInWarnings, mayChangeValues } from './warnings.js';
import { type Settle, wireQuery } from './wire-query.js';

interface ClientState {
  readonly watch: ConnectionWatch;
  readonly Command: CommandClass | undefined;
  /** `undefined` until the server has answered the handshake. */
  dialect: DialectName | undefined;
  /** `max_allowed_packet`, which cannot change while the connection lives. It is asked for only when it may matter. */
  packetLimit: number | undefined;
}

const states = new WeakMap<Mysql2Client, ClientState>();

const largeStatement = 256 * 1024;

/** The command's code and its count of attributes. */
const packetOverhead = 3;

const inTransactionFlag = 1;
const syntaxError = 1064;

/** The server closes the connection after these: it is shutting down, the network failed, or it was killed. */
const lastWords: readonly unknown[] = [1053, 1152, 1153, 1154, 1156, 1158, 1159, 1160, 1161, 1927, 4031];

/** MySQL says this of `KILL CONNECTION` as well as of `KILL QUERY`. */
const interrupted = 1317;

/** A `typeCast` of only these leaves integers, text, decimals and booleans alone. */
const otherTypes = ['DATE', 'DATETIME', 'TIMESTAMP', 'TIME', 'NEWDATE', 'JSON', 'GEOMETRY', 'VECTOR'];

/** A client that came from its pool for one lease. */
export interface PooledClient {
  release(): void;
  destroy(): void;
}

export class Mysql2Connection implements Connection, Interrupter {
  readonly pinned = true;
  readonly client: Mysql2Client;
  readonly shared: boolean;
  readonly #options: Mysql2QueryOptions | undefined;
  readonly #pooled: PooledClient | undefined;
  readonly #state: ClientState;
  readonly #Command: CommandClass | undefined;
  #command: QueryCommand | undefined;
  #sql = '';
  /** The session's `sql_mode`, once the server has warned this call of a zeroed date. */
  #modeWithDates: string | undefined;
  #paused = false;
  #killed = false;
  #failed = false;

  constructor(connection: Mysql2Client, lease: ClientLease, plain: boolean, pooled?: PooledClient) {
    this.client = connection;
    this.#pooled = pooled;
    this.shared = !pooled && lease.shared === true;
    this.#options = lease.options;
    this.#state = states.get(connection) ?? createState(connection);
    this.#Command = plain ? undefined : this.#state.Command;
    this.#state.watch.attach();
  }

  get dialect(): DialectName | undefined {
    this.#state.dialect ??= dialectOf(this.client);
    return this.#state.dialect;
  }

  get database(): string {
    const { host, port, socketPath, database, user } = this.client.config;
    return `${socketPath ?? host}:${port}/${database}/${user}`;
  }

  get sendingMethods(): readonly string[] {
    return ['query', 'execute'];
  }

  get stockParsers(): boolean {
    const { typeCast, decimalNumbers, supportBigNumbers } = this.client.config;
    if (decimalNumbers || supportBigNumbers) return false;
    if (!this.#options?.typeCast) return typeCast !== false && typeof typeCast !== 'function';
    return this.#options.castTypes?.every((type) => otherTypes.includes(type)) ?? false;
  }

  /** An ORM's own `typeCast` names the types that it handles, and looks at nothing else. */
  get parsesByField(): boolean {
    return this.#options?.typeCast ? !this.#options.castTypes : typeof this.client.config.typeCast === 'function';
  }

  get inTransaction(): boolean | undefined {
    const status = this.client.serverStatus;
    return status === undefined ? undefined : (status & inTransactionFlag) !== 0;
  }

  get broken(): boolean {
    return this.#failed || this.#state.watch.lost !== undefined || this.client._closing === true;
  }

  get interrupter(): Interrupter | undefined {
    return '_command' in this.client ? this : undefined;
  }

  /** Another statement is waiting for the connection, or there is no telling. */
  get contended(): boolean {
    return this.client._commands?.length !== 0;
  }

  run(statement: Statement, sink: GuardedSink): Promise<void> {
    const limited = withOwnLimit(this.dialect === 'mariadb' ? withQuotedAliases(statement) : statement);
    const sql = fillStatement(limited, this.client);
    const ended = this.#runFilled(sql, statement.sql, sink);
    if (!sql.includes('\\')) return ended;
    // Text with a backslash is written as an expression. In a few places, as after SEPARATOR, only a literal will do.
    return ended.catch(async (error: { readonly errno?: unknown }) => {
      if (error.errno !== syntaxError || sink.failure) throw error;
      const mode = await this.#sqlMode();
      const literal = fillStatement(limited, this.client, mode.includes('NO_BACKSLASH_ESCAPES') ? 'plain' : 'escape');
      if (literal === sql) throw error;
      return this.#runFilled(literal, statement.sql, sink);
    });
  }

  /** Stops reading from the socket, which in time stops the server. */
  pause(): void {
    if (this.#paused || this.#killed) return;
    this.#paused = true;
    this.client.pause();
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    // A paused socket never sees the server close it, so it would stay open.
    if (this.broken) this.client.stream?.destroy?.();
    else this.client.resume();
  }

  release(broken: boolean): void {
    this.#state.watch.detach(broken);
    if (broken) this.#pooled?.destroy();
    else this.#pooled?.release();
  }

  isAlone(): boolean {
    const { _command, _pipelinedCount } = this.client;
    return this.#command !== undefined && _command === this.#command && !_pipelinedCount;
  }

  async interrupt(): Promise<void> {
    this.#killed = true;
    try {
      await killQuery(this.client, this.#sql, this);
    } finally {
      this.resume();
    }
  }

  destroy(): void {
    this.#state.watch.lose(new Error('The connection was closed, because its statement could not be cancelled.'));
    this.client.destroy();
    this.client.stream?.destroy?.();
  }

  #runFilled(filled: string, template: string, sink: GuardedSink): Promise<void> {
    const sql = this.#modeWithDates === undefined ? filled : keepingDates(filled, this.#modeWithDates);
    if (sql.length < largeStatement) return this.#run(sql, template, sink);
    return this.#assertFits(sql).then(() => (sink.failure ? undefined : this.#run(sql, template, sink)));
  }

  #run(sql: string, template: string, sink: GuardedSink): Promise<void> {
    const connection = this.client;
    const { watch } = this.#state;
    if (watch.lost) throw watch.lost.error;
    return new Promise((resolve, reject) => {
      const fail = (error: unknown): void => settle(error, false);
      const settle: Settle = (error, warned) => {
        if (!watch.statements.delete(fail)) return;
        this.#command = undefined;
        if (error) this.#failed ||= !this.#survives(error);
        this.resume();
        if (error) reject(error);
        else if (warned && !sink.failure && mayChangeValues(template, this.dialect))
          resolve(this.#assertUnchanged(sql));
        else resolve();
      };
      watch.statements.add(fail);
      this.#sql = sql;
      try {
        this.#command = sendFilled(connection, template, sql, () => this.#send(template, sink, settle));
      } catch (error) {
        fail(error);
      }
    });
  }

  #send(sql: string, sink: GuardedSink, settle: Settle): QueryCommand {
    const connection = this.client;
    if (!this.#Command) return sendPlainQuery(connection, sql, this.#options, sink, settle);
    const command = wireQuery(this.#Command, sql, this.#options, sink, settle);
    unwatched(connection.query).call(connection, command);
    return command;
  }

  #survives(error: unknown): boolean {
    const { errno, fatal, sqlState } = Object(error) as Record<string, unknown>;
    if (errno === interrupted) return this.#killed;
    return !fatal && sqlState !== undefined && !lastWords.includes(errno);
  }

  /** The server hangs up on a statement that is too large, often before its reason can be read. */
  async #assertFits(sql: string): Promise<void> {
    this.#state.packetLimit ??= Number((await ask(this.client, 'select @@max_allowed_packet limit 1'))[0]?.[0]);
    const limit = this.#state.packetLimit;
    const size = Buffer.byteLength(sql) + packetOverhead;
    if (!(size >= limit)) return;
    throw new LimitError(
      `With its values the statement has ${size} bytes, and the server's max_allowed_packet is ${limit}.`,
    );
  }

  async #assertUnchanged(sql: string): Promise<void> {
    const failure = await failureInWarnings(this.client, sql, this.#modeWithDates !== undefined);
    if (failure instanceof RepeatableError) this.#modeWithDates = await this.#sqlMode();
    if (failure) throw failure;
  }

  async #sqlMode(): Promise<string> {
    return String(await ask(this.client, 'select @@sql_mode limit 1'));
  }
}

function createState(client: Mysql2Client): ClientState {
  const watch = new ConnectionWatch(client);
  const state = { watch, Command: commandClassOf(client), dialect: undefined, packetLimit: undefined };
  states.set(client, state);
  return state;
}

function dialectOf({ _handshakePacket: handshake }: Mysql2Client): DialectName | undefined {
  if (handshake?.serverVersion === undefined) return undefined;
  return /mariadb/i.test(handshake.serverVersion) ? 'mariadb' : 'mysql';
}
