import type { ClientLease } from '../../contract/lease.js';
import { type Driver, hasMethods } from '../connection.js';
import type { Statement } from '../session.js';
import { blobForms, type SqliteForms } from './value-columns.js';
import { type SqliteRows, SqliteValueConnection } from './value-connection.js';

interface Database {
  prepare(sql: string): {
    bind(params: readonly unknown[]): void;
    step(): boolean;
    get(): unknown[];
    getColumnNames(): string[];
    free(): void;
  };
}

export const sqlJs: Driver = {
  recognises: (client) => hasMethods(client, 'prepare', 'getRowsModified', 'export'),
  connect: (lease) => new SqlJsConnection(lease),
};

class SqlJsConnection extends SqliteValueConnection<Database> {
  readonly pinned = true;
  readonly inTransaction = undefined;
  readonly limits = undefined;
  protected readonly forms: SqliteForms;

  constructor({ client, blobsAsBuffers }: ClientLease) {
    super(client);
    this.forms = { integer: Number, blob: blobsAsBuffers ? blobForms.buffer : blobForms.bytes };
  }

  /** Statements are not kept, since `export` frees them all. */
  protected query({ sql, params }: Statement): SqliteRows {
    const statement = this.client.prepare(sql);
    try {
      statement.bind(params);
      const rows: unknown[][] = [];
      while (statement.step()) rows.push(statement.get());
      return { rows, names: statement.getColumnNames() };
    } finally {
      statement.free();
    }
  }
}
