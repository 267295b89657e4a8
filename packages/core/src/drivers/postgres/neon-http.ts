import { unshared } from '../../base/bytes.js';
import type { ClientLease } from '../../contract/lease.js';
import { type Connection, type Driver, hasMethods } from '../connection.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { Statement } from '../session.js';
import { valueColumn } from '../value-column.js';
import type { PgResult } from './pg.js';

type Send = (
  sql: string,
  params: readonly unknown[],
  options: object,
) => Promise<PgResult & { readonly _parsers?: readonly ((text: string) => unknown)[] }>;

/** What `neon()` returns. Before version 1 it had no `query`, and was called itself. */
type Client = Send & { readonly query?: Send };

export const neonHttp: Driver = {
  recognises: (client) =>
    typeof client === 'function' && hasMethods(client, 'transaction') && !hasMethods(client, 'begin'),
  connect: (lease) => new NeonHttpConnection(lease),
};

/** Each statement is a request, and a transaction, of its own. */
class NeonHttpConnection implements Connection {
  readonly pinned = false;
  readonly shared = false;
  readonly inTransaction = false;
  readonly stockParsers = false;
  readonly broken = false;
  readonly client: Client;
  readonly database: object;
  readonly #options: object;

  constructor({ client, types, authToken }: ClientLease) {
    this.client = client as Client;
    this.database = client;
    this.#options = { arrayMode: true, fullResults: true, types, authToken };
  }

  async run({ sql, params }: Statement, sink: GuardedSink): Promise<void> {
    const send = this.client.query ?? this.client;
    // The parsers are the module's, and only a result shows them. Without them, nested JSON is refused.
    const { fields, rows, _parsers: parsers } = await send(sql, params, this.#options);
    const columns = fields.map(({ name }, index) => {
      const parse = parsers?.[index];
      return valueColumn(name, index, () => parse && ((cell) => unshared(parse(String(cell)))));
    });
    if (columns.length > 0) sink.deliverAll(columns, rows);
  }

  release(): void {}
}
