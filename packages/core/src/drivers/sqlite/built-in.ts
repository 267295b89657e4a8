import { BoundedCache } from '../../base/bounded-cache.js';
import { type Driver, hasMethods } from '../connection.js';
import type { Statement } from '../session.js';
import { blobForms, type SqliteForms } from './value-columns.js';
import { bindable, mayBeRounded, type SqliteRows, SqliteValueConnection } from './value-connection.js';

/** The SQLite that a runtime has built in: `node:sqlite` on Node and Deno, and `bun:sqlite`. */

type Row = readonly unknown[];

interface Database<Prepared> {
  prepare(sql: string): Prepared;
}

/** Where the two modules differ. */
interface Module<Prepared> {
  inTransaction(database: object): boolean;
  /** With no `bigints`, integers come as the database's own setting has them. */
  read(prepared: Prepared, values: Row, bigints?: boolean): SqliteRows;
  finalize?(prepared: Prepared): void;
}

interface NodeStatement {
  setReturnArrays(on: boolean): void;
  setReadBigInts(on: boolean): void;
  all(...values: Row): Row[];
  columns(): readonly { readonly name: string }[];
}

const nodeModule: Module<NodeStatement> = {
  inTransaction: (database) => Reflect.get(database, 'isOpen') && Reflect.get(database, 'isTransaction'),
  read(prepared, values, bigints) {
    prepared.setReturnArrays(true);
    if (bigints !== undefined) prepared.setReadBigInts(bigints);
    return { rows: prepared.all(...values), names: prepared.columns().map(({ name }) => name) };
  },
};

interface BunStatement {
  readonly columnNames: readonly string[];
  safeIntegers(on: boolean): unknown;
  values(...values: Row): Row[] | null;
  finalize(): void;
}

const bunModule: Module<BunStatement> = {
  inTransaction: (database) => Reflect.get(database, 'inTransaction'),
  read(prepared, values, bigints) {
    if (bigints !== undefined) prepared.safeIntegers(bigints);
    return { rows: prepared.values(...values) ?? [], names: prepared.columnNames };
  },
  finalize: (prepared) => prepared.finalize(),
};

export const nodeSqlite: Driver = {
  recognises: (client) => hasMethods(client, 'prepare', 'open') && 'isTransaction' in client,
  connect: ({ client }) => new BuiltInConnection(client, nodeModule),
};

export const bunSqlite: Driver = {
  recognises: (client) => hasMethods(client, 'prepare', 'query', 'fileControl'),
  connect: ({ client }) => new BuiltInConnection(client, bunModule),
};

interface Cached<Prepared> {
  prepared: Prepared;
  /** It has met an integer past 2^53, or might write and so must not run twice. */
  exact: boolean;
}

interface DatabaseState<Prepared> {
  readonly forms: SqliteForms;
  readonly statements: BoundedCache<Cached<Prepared>>;
}

const states = new WeakMap<object, DatabaseState<unknown>>();

class BuiltInConnection<Prepared> extends SqliteValueConnection<Database<Prepared>> {
  readonly pinned = true;
  readonly limits = undefined;
  protected readonly forms: SqliteForms;
  readonly #module: Module<Prepared>;
  readonly #statements: BoundedCache<Cached<Prepared>>;

  constructor(client: object, module: Module<Prepared>) {
    super(client);
    this.#module = module;
    let state = states.get(client) as DatabaseState<Prepared> | undefined;
    if (!state) {
      // The setting is given when the database is opened, and has no getter.
      const zero = module.read(this.client.prepare('select 0'), []).rows[0]?.[0];
      const forms = { integer: typeof zero === 'bigint' ? BigInt : Number, blob: blobForms.bytes };
      state = { forms, statements: new BoundedCache(200) };
      states.set(client, state);
    }
    this.forms = state.forms;
    this.#statements = state.statements;
  }

  get inTransaction(): boolean {
    return this.#module.inTransaction(this.client);
  }

  protected query({ sql, params }: Statement): SqliteRows {
    const values = params.map(bindable);
    if (!/^\s*(?:select|with)\b/i.test(sql)) return this.#readOnce(sql, values);
    const cached = this.#statements.get(sql, () => ({
      prepared: this.client.prepare(sql),
      exact: this.forms.integer === BigInt || !/^\s*select\b/i.test(sql),
    }));
    try {
      // Making a bigint of every integer is slow, and seldom needed. Node refuses a large one, and Bun rounds it.
      const result = this.#module.read(cached.prepared, values, cached.exact);
      if (cached.exact || !result.rows.some(mayBeRounded)) return result;
    } catch (error) {
      const { code, message } = Object(error) as Record<string, unknown>;
      // A database that is closed and opened again has lost its statements.
      if (/finalized/.test(String(message))) return this.#readAfresh(cached, sql, values);
      if (cached.exact || code !== 'ERR_OUT_OF_RANGE') throw error;
    }
    cached.exact = true;
    return this.#module.read(cached.prepared, values, true);
  }

  /** On Bun, an `explain` keeps its read of the database open until it is finalized, which fails later writes. */
  #readOnce(sql: string, values: Row): SqliteRows {
    const prepared = this.client.prepare(sql);
    try {
      return this.#module.read(prepared, values, true);
    } finally {
      this.#module.finalize?.(prepared);
    }
  }

  #readAfresh(cached: Cached<Prepared>, sql: string, values: Row): SqliteRows {
    cached.prepared = this.client.prepare(sql);
    return this.#module.read(cached.prepared, values, true);
  }
}
