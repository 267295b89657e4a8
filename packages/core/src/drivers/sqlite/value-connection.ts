import type { Connection } from '../connection.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { DriverLimits } from '../limits.js';
import type { Statement } from '../session.js';
import { type SqliteForms, sqliteValueColumns } from './value-columns.js';

export interface SqliteRows {
  readonly names: readonly string[];
  readonly rows: readonly ArrayLike<unknown>[];
}

/** A connection of a SQLite driver that gives each result whole, as rows of values. */
export abstract class SqliteValueConnection<Client extends object> implements Connection {
  readonly client: Client;
  readonly shared = true;
  readonly broken = false;
  abstract readonly pinned: boolean;
  abstract readonly inTransaction: boolean | undefined;
  abstract readonly limits: DriverLimits | undefined;
  protected abstract readonly forms: SqliteForms;

  constructor(client: object) {
    this.client = client as Client;
  }

  get database(): object {
    return this.client;
  }

  get stockParsers(): boolean {
    return this.forms.integer === Number;
  }

  run(statement: Statement, sink: GuardedSink): Promise<void> | undefined {
    const deliver = ({ names, rows }: SqliteRows): undefined => {
      if (names.length > 0) sink.deliverAll(sqliteValueColumns(names, rows, this.forms), rows);
    };
    const result = this.query(statement);
    return 'then' in result ? result.then(deliver) : deliver(result);
  }

  release(): void {}

  protected abstract query(statement: Statement): SqliteRows | Promise<SqliteRows>;
}

/** Most drivers refuse booleans, and bind every number as a real, which compares with text as `'1.0'`. */
export function bindable(value: unknown): unknown {
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as boolean | number);
  return value ?? null;
}

export function mayBeRounded(row: ArrayLike<unknown>): boolean {
  for (let index = 0; index < row.length; index++) {
    const value = row[index];
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return true;
  }
  return false;
}
