import { unshared } from '../base/bytes.js';
import type { DialectName } from '../contract/adapter.js';
import type { GeneralLease, GeneralResult } from '../contract/lease.js';
import type { Connection } from './connection.js';
import { reasonOf } from './failure.js';
import type { GuardedSink } from './guarded-sink.js';
import type { DriverLimits } from './limits.js';
import type { Cell, ResultColumn, Statement } from './session.js';
import { sqliteValueColumns } from './sqlite/value-columns.js';
import { valueColumn } from './value-column.js';

const unknownDriver: DriverLimits = { name: 'an unknown driver', unsureIntegers: true, hidesText: true };

/** Runs statements through the ORM, on a driver that core does not know. */
export class GeneralConnection implements Connection {
  readonly inTransaction: boolean | undefined = undefined;
  readonly client: object;
  readonly database: object | undefined;
  readonly shared: boolean;
  readonly pinned: boolean;
  readonly stockParsers: boolean;
  readonly limits: DriverLimits | undefined;
  broken = false;
  readonly #lease: GeneralLease;
  readonly #sqlite: boolean;

  constructor(lease: GeneralLease, dialect: DialectName) {
    this.#lease = lease;
    this.#sqlite = dialect === 'sqlite';
    this.limits = this.#sqlite ? undefined : unknownDriver;
    this.client = lease;
    this.database = lease.server;
    this.shared = lease.shared === true;
    this.pinned = lease.pinned;
    this.stockParsers = lease.stockParsers ?? false;
  }

  async run({ sql, params, verbatim }: Statement, sink: GuardedSink): Promise<void> {
    const values = this.#sqlite ? params.map((value) => (typeof value === 'boolean' ? Number(value) : value)) : params;
    let result: GeneralResult;
    try {
      result = await this.#lease.query(sql, values, verbatim);
    } catch (error) {
      this.broken ||= isConnectionFailure(error);
      throw error;
    }
    const [first] = result.rows;
    if (first === undefined && !result.columns?.length) return;
    const keyed = first !== undefined && !Array.isArray(first);
    const names = namesOf(result);
    const rows = keyed
      ? result.rows.map((row) => names.map((name) => (row as Record<string, unknown>)[name]))
      : (result.rows as readonly (readonly unknown[])[]);
    if (this.#sqlite) return sink.deliverAll(sqliteValueColumns(names, rows, {}), rows);
    const columns = names.map((name, index): ResultColumn => {
      const parse = result.columns?.[index]?.parse;
      return valueColumn(name, index, () => parse && ((cell: Cell) => unshared(parse(cell as string))));
    });
    sink.deliverAll(columns, rows);
  }

  release(_broken: boolean): void | Promise<void> {}
}

function namesOf({ rows: [first = []], columns }: GeneralResult): string[] {
  const listed = columns?.map((column) => column.name) ?? [];
  if (Array.isArray(first)) return listed.length > 0 ? listed : Object.keys(first);
  // An object lists keys such as "1" first, so the driver's order is better, unless the ORM has renamed the keys.
  return listed.length > 0 && listed.every((name) => name in first) ? listed : Object.keys(first);
}

function isConnectionFailure(error: unknown): boolean {
  const { code, fatal, severity } = Object(reasonOf(error)) as Record<string, unknown>;
  if (fatal === true || severity === 'FATAL') return true;
  return /^(?:57P0\d|ECONNRESET|EPIPE|ETIMEDOUT|(?:PROTOCOL_)?CONNECTION_\w+)$/.test(String(code));
}
