import type { GeneralLease } from '@pluckmap/core/adapter';
import { type Borrowing, keep } from './borrowing.js';

interface SqlJsDatabase {
  prepare(sql: string): {
    bind(params: readonly unknown[]): void;
    step(): boolean;
    get(): unknown[];
    getColumnNames(): string[];
    free(): void;
  };
}

export function leaseSqlJs({ session, log }: Borrowing): GeneralLease {
  const database = session.client as SqlJsDatabase;
  return {
    driver: 'general',
    pinned: true,
    inTransaction: false,
    log,
    release: keep,
    async query(sql, params) {
      const statement = database.prepare(sql);
      try {
        statement.bind(params);
        const rows: unknown[][] = [];
        while (statement.step()) rows.push(statement.get().map(withBuffer));
        return { rows, columns: statement.getColumnNames().map((name) => ({ name })) };
      } finally {
        statement.free();
      }
    },
  };
}

interface LibsqlClient {
  execute(statement: {
    sql: string;
    args: readonly unknown[];
  }): Promise<{ readonly rows: readonly ArrayLike<unknown>[]; readonly columns: readonly string[] }>;
}

/** Outside a transaction, a remote libSQL client opens a new connection for each statement. */
export function leaseLibsql({ session, log }: Borrowing): GeneralLease {
  const client = (session.tx ?? session.client) as LibsqlClient;
  const inTransaction = session.tx !== undefined;
  return {
    driver: 'general',
    pinned: inTransaction,
    inTransaction,
    log,
    release: keep,
    async query(sql, args) {
      const { rows, columns } = await client.execute({ sql, args });
      return { rows: rows.map((row) => Array.from(row, withBuffer)), columns: columns.map((name) => ({ name })) };
    },
  };
}

/** Drizzle turns these drivers' blobs into buffers, where there are buffers. */
function withBuffer(value: unknown): unknown {
  const bytes = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
  if (!(bytes instanceof Uint8Array) || typeof Buffer === 'undefined') return bytes;
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
