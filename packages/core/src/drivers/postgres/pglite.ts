import { unshared } from '../../base/bytes.js';
import type { ClientLease } from '../../contract/lease.js';
import { type Connection, type Driver, hasMethods } from '../connection.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { Statement } from '../session.js';
import { valueColumn } from '../value-column.js';
import { type HeldTransaction, holdTransaction } from './held-transaction.js';

type Parsers = Readonly<Record<number, (text: string, oid: number) => unknown>>;
type Serializers = Readonly<Record<number, (value: unknown) => string>>;

/** An instance, or the transaction that its `transaction` hands over. */
interface Client {
  readonly parsers?: Parsers;
  readonly serializers?: Serializers;
  query(
    sql: string,
    params: readonly unknown[],
    options: { readonly rowMode: 'array'; readonly parsers: Parsers; readonly serializers: Serializers | undefined },
  ): Promise<{ readonly rows: unknown[][]; readonly fields: readonly { name: string; dataTypeID: number }[] }>;
  exec(sql: string): Promise<unknown>;
  isInTransaction?(): boolean;
  transaction?(work: (transaction: Client) => Promise<void>): Promise<void>;
}

const noActiveTransaction = '25P01';

export const pglite: Driver = {
  recognises: (client) =>
    hasMethods(client, 'query', 'exec', 'sql') &&
    (hasMethods(client, 'describeQuery') || hasMethods(client, 'rollback')),
  connect(lease) {
    const client = lease.client as Client;
    if (lease.inTransaction || !client.transaction) return new PgliteConnection(lease, true);
    if (!client.isInTransaction?.()) return new PgliteConnection(lease, false);
    return hasBegun(client).then((begun) => new PgliteConnection(lease, begun));
  },
};

/** PGlite has one connection. A stream leaves it free between batches, unless it needs a transaction. */
class PgliteConnection implements Connection {
  readonly pinned = true;
  readonly stockParsers = false;
  readonly broken = false;
  /** Calls that overlap must not share a transaction, since only the one that began it can reach it. */
  readonly client = {};
  readonly shared: boolean;
  readonly inTransaction: boolean;
  /** A transaction does not show the parsers of its instance. */
  readonly database: Client;
  readonly #source: Client;
  readonly #textParsers: Parsers;
  #held: HeldTransaction<Client> | undefined;

  constructor({ client, origin = client, textTypes = [] }: ClientLease, inTransaction: boolean) {
    this.#source = client as Client;
    this.shared = !inTransaction;
    this.inTransaction = inTransaction;
    this.database = this.#source.parsers ? this.#source : (origin as Client);
    this.#textParsers = Object.fromEntries(textTypes.map((oid) => [oid, String]));
  }

  async run({ sql, params, verbatim }: Statement, sink: GuardedSink): Promise<void> {
    const { parsers, serializers = {} } = this.database;
    const values = params.map((value, index) => (verbatim?.includes(index) ? new Verbatim(value) : value));
    const { rows, fields } = await (this.#held?.client ?? this.#source).query(sql, values, {
      rowMode: 'array',
      parsers: this.#textParsers,
      serializers: verbatim && passingVerbatim(serializers),
    });
    const columns = fields.map(({ name, dataTypeID }, index) => {
      const parse = this.#textParsers[dataTypeID] ?? parsers?.[dataTypeID] ?? String;
      return valueColumn(name, index, () => parsers && ((cell) => unshared(parse(String(cell), dataTypeID))));
    });
    if (columns.length > 0) sink.deliverAll(columns, rows);
  }

  /** Only its own `transaction` makes others wait. After a plain `begin`, the application's writes would land inside. */
  async begin(): Promise<void> {
    if (await hasBegun(this.#source)) return;
    this.#held = await holdTransaction((work) => this.#source.transaction?.(work) as Promise<void>);
  }

  async end(): Promise<void> {
    await this.#held?.end();
    this.#held = undefined;
  }

  release(): void {}
}

/** Text that the server must get as it is. For a type with no serializer, PGlite calls `toString`. */
class Verbatim extends String {}

function passingVerbatim(serializers: Serializers): Serializers {
  return Object.fromEntries(
    Object.entries(serializers).map(([oid, serialize]) => [
      oid,
      (value: unknown) => (value instanceof Verbatim ? value.toString() : serialize(value)),
    ]),
  );
}

/** Whether the application has sent a `begin` of its own. The probe waits for any `transaction` to end first. */
function hasBegun(client: Client): Promise<boolean> {
  return client.exec('savepoint pluckmap_probe; release pluckmap_probe').then(
    () => true,
    (error: { readonly code?: string }) => error.code !== noActiveTransaction,
  );
}
