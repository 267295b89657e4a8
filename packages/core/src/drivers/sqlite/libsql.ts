import type { ClientLease } from '../../contract/lease.js';
import { type Driver, hasMethods } from '../connection.js';
import type { DriverLimits } from '../limits.js';
import type { Statement } from '../session.js';
import { blobForms, type SqliteForms } from './value-columns.js';
import { bindable, type SqliteRows, SqliteValueConnection } from './value-connection.js';

/** A client of `@libsql/client`, or one of its transactions. */
interface Client {
  /** Only a client has it: `file`, `http` or `ws`. */
  readonly protocol?: string;
  execute(statement: {
    readonly sql: string;
    readonly args: readonly unknown[];
  }): Promise<{ readonly rows: readonly ArrayLike<unknown>[]; readonly columns: readonly string[] }>;
}

const overNetwork: DriverLimits = { name: 'a libSQL server', remote: true, unsureIntegers: true };

/** The driver never resets a statement, and an `explain` that is not reset keeps its connection's read open. */
const inFile: DriverLimits = {
  name: 'a libSQL file',
  unsureIntegers: true,
  noPlans: "Not asked for: on a libSQL file, explain leaves the application's connection reading old data.",
};

export const libsql: Driver = {
  recognises: (client) => hasMethods(client, 'execute', 'batch', 'executeMultiple'),
  limitsOf,
  connect: (lease) => new LibsqlConnection(lease),
};

function limitsOf(client: object): DriverLimits {
  return (client as Client).protocol === 'file' ? inFile : overNetwork;
}

class LibsqlConnection extends SqliteValueConnection<Client> {
  /** Outside a transaction, each statement takes any connection of the client's pool. */
  readonly pinned: boolean;
  readonly inTransaction: boolean;
  readonly limits: DriverLimits;
  /** The client's `intMode` is private. */
  protected readonly forms: SqliteForms;
  readonly #root: Client;

  constructor({ client, origin, blobsAsBuffers }: ClientLease) {
    super(client);
    this.inTransaction = this.pinned = hasMethods(client, 'commit');
    this.#root = (this.inTransaction && origin ? origin : client) as Client;
    this.limits = limitsOf(this.#root);
    this.forms = { blob: blobsAsBuffers ? blobForms.buffer : blobForms.arrayBuffer };
  }

  override get database(): object {
    return this.#root;
  }

  protected async query({ sql, params }: Statement): Promise<SqliteRows> {
    const { rows, columns } = await this.client.execute({ sql, args: params.map(bindable) });
    return { rows, names: columns };
  }
}
