import { LimitError } from '../../errors.js';
import { type Driver, hasMethods } from '../connection.js';
import type { DriverLimits } from '../limits.js';
import type { Statement } from '../session.js';
import { packValues } from './pack-values.js';
import { blobForms, type SqliteForms } from './value-columns.js';
import { type SqliteRows, SqliteValueConnection } from './value-connection.js';

/** D1 and the storage of a Durable Object: one build of SQLite, with no transactions in SQL and no temporary tables. */

const limits = {
  maxColumns: 100,
  maxArguments: 32,
  maxUnionTerms: 5,
  maxExpressionDepth: 100,
  maxValueBytes: 2_000_000,
};
const maxParams = 100;
const maxSqlBytes = 100_000;

// D1 also gives null for an infinity, so a page's keys must be spelled out there.
const d1Limits: DriverLimits = { name: 'D1', remote: true, unsureIntegers: true, ...limits };
const durableObjectLimits: DriverLimits = { name: 'a Durable Object', ...limits };

/** A database, or one of its sessions. */
interface D1Database {
  prepare(sql: string): {
    bind(...values: readonly unknown[]): { raw(options: { columnNames: true }): Promise<unknown[][]> };
  };
}

interface DurableObjectStorage {
  readonly sql: {
    exec(sql: string, ...values: readonly unknown[]): { columnNames: string[]; raw(): { toArray(): unknown[][] } };
  };
}

export const d1: Driver = {
  recognises: (client) =>
    hasMethods(client, 'prepare', 'batch') && (hasMethods(client, 'dump') || hasMethods(client, 'getBookmark')),
  limitsOf: () => d1Limits,
  connect: ({ client }) => new D1Connection(client),
};

export const durableObject: Driver = {
  recognises: (client) => hasMethods(client, 'transactionSync', 'getAlarm'),
  limitsOf: () => durableObjectLimits,
  connect: ({ client }) => new DurableObjectConnection(client),
};

class D1Connection extends SqliteValueConnection<D1Database> {
  readonly pinned = false;
  readonly inTransaction = false;
  readonly limits = d1Limits;
  /** D1 sends its rows as JSON, which has no infinity. */
  protected readonly forms: SqliteForms = {
    integer: Number,
    blob: blobForms.numbers,
    real: (value) => (Number.isFinite(value) ? value : null),
  };

  protected async query(statement: Statement): Promise<SqliteRows> {
    const { sql, params } = fitted(statement);
    const prepared = this.client.prepare(sql).bind(...params);
    const [names = [], ...rows] = await prepared.raw({ columnNames: true });
    return { names: names as string[], rows };
  }
}

class DurableObjectConnection extends SqliteValueConnection<DurableObjectStorage> {
  /** Its cursors hold no snapshot across an `await`, so it is read as if each statement had its own connection. */
  readonly pinned = false;
  readonly inTransaction = false;
  readonly limits = durableObjectLimits;
  protected readonly forms: SqliteForms = { integer: Number, blob: blobForms.arrayBuffer };

  protected query(statement: Statement): SqliteRows {
    const { sql, params } = fitted(statement);
    const cursor = this.client.sql.exec(sql, ...params);
    return { names: cursor.columnNames, rows: cursor.raw().toArray() };
  }
}

function fitted(statement: Statement): Pick<Statement, 'sql' | 'params'> {
  const { sql, params } = packValues(statement, maxParams);
  if (params.length > maxParams) {
    throw new LimitError(
      `The statement binds ${params.length} blobs or reals, and Cloudflare takes ${maxParams} values.`,
    );
  }
  // A character is three bytes at most.
  const bytes = sql.length * 3 > maxSqlBytes ? new TextEncoder().encode(sql).length : 0;
  if (bytes > maxSqlBytes) {
    throw new LimitError(`The statement is ${bytes} bytes long, and Cloudflare takes ${maxSqlBytes}.`);
  }
  return { sql, params };
}
