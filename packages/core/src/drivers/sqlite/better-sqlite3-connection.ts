import type { Connection, Driver } from '../connection.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { ResultColumn, Statement } from '../session.js';
import { SqliteColumn } from './columns.js';
import { givesBigints } from './integer-mode.js';
import { feed, feeding, feedTable } from './row-feed.js';

type Row = readonly unknown[];

/** The parts of `better-sqlite3` that core uses. All are public. */
interface Database {
  readonly open: boolean;
  readonly inTransaction: boolean;
  prepare(sql: string): Prepared;
  pragma(source: string, options: { simple: true }): unknown;
  function(name: string, options: object, body: (...values: unknown[]) => unknown): unknown;
}

interface Prepared {
  readonly reader: boolean;
  readonly readonly: boolean;
  raw(on: boolean): Prepared;
  pluck(): Prepared;
  get(values?: Row): unknown;
  safeIntegers(on: boolean): Prepared;
  columns(): readonly { readonly name: string }[];
  run(values: Row): unknown;
  all(values: Row): Row[];
  iterate(values: Row): IterableIterator<Row>;
}

interface Cached {
  readonly prepared: Prepared;
  /** It has met a number past 2^53, or must not run twice, so it reads integers as bigints from the start. */
  exact: boolean;
  /** The statement's faster form. `undefined` until it is first wanted, and `null` where there is none. */
  feeder?: { readonly prepared: Prepared; readonly columns: readonly ResultColumn[] } | null;
}

const maxStatements = 200;

/** SQL this long holds a list of values, and is unlikely to come again. */
const maxCachedLength = 50_000;

/** Each database's prepared statements, least recently used first. */
const caches = new WeakMap<Database, Map<string, Cached>>();

export const betterSqlite3: Driver = {
  recognises: (client) => 'defaultSafeIntegers' in client && 'pragma' in client && 'function' in client,
  connect: ({ client }, { plain, pureSinks }) => new BetterSqlite3Connection(client as Database, plain, pureSinks),
};

export class BetterSqlite3Connection implements Connection {
  readonly pinned = true;
  readonly shared = true;
  readonly client: Database;
  readonly #plain: boolean;
  readonly #feeds: boolean;
  #bigints: boolean | undefined;

  constructor(client: Database, plain: boolean, pureSinks: boolean) {
    this.client = client;
    this.#plain = plain;
    this.#feeds = pureSinks && !plain;
  }

  get database(): object {
    return this.client;
  }

  get stockParsers(): boolean {
    return this.client.open && !this.#givesBigints();
  }

  get inTransaction(): boolean {
    return this.client.inTransaction;
  }

  get broken(): boolean {
    return !this.client.open;
  }

  /** Unless sinks are pure, all rows are read before the first is delivered, so that they can use the connection. */
  run({ sql, params }: Statement, sink: GuardedSink): undefined {
    const cached = this.#prepare(sql);
    const { prepared } = cached;
    const values = params.map(bindable);
    if (!prepared.reader) {
      prepared.run(values);
      return;
    }
    if (this.#feeds && !this.#givesBigints() && this.#feed(cached, sql, values, sink)) return;
    // Making a bigint of every integer is slow, and seldom needed: a statement pays for it once it has rounded one.
    const exact = cached.exact || this.#plain || this.#givesBigints();
    let rows = prepared.safeIntegers(exact).all(values);
    if (!exact && rows.some(mayBeRounded)) {
      cached.exact = true;
      rows = prepared.safeIntegers(true).all(values);
    }
    if (rows[0]) sink.deliverAll(this.#columnsOf(prepared, rows[0].length), rows);
  }

  /** Prepares a statement without running it. */
  describe(sql: string): { readonly names: readonly string[]; readonly readonly: boolean } {
    const prepared = this.client.prepare(sql);
    return { names: prepared.columns().map((column) => column.name), readonly: prepared.readonly };
  }

  /** Until `rows` ends, the connection refuses writes. */
  iterate({ sql, params }: Statement): { readonly columns: ResultColumn[]; readonly rows: IterableIterator<Row> } {
    const prepared = this.client.prepare(sql).raw(true).safeIntegers(true);
    const columns = this.#columnsOf(prepared, prepared.columns().length);
    return { columns, rows: prepared.iterate(params.map(bindable)) };
  }

  /** A temporary table that is read once, in order, gains nothing from the 16 MB of cache that it would fill. */
  withSmallTemporaryCache<Result>(work: () => Result): Result {
    const pragma = (value = ''): unknown => this.client.pragma(`temp.cache_size${value}`, { simple: true });
    let size: unknown;
    try {
      size = pragma();
      pragma(' = -512');
    } catch {
      // The connection is closed or busy, and the work will say so.
      return work();
    }
    try {
      return work();
    } finally {
      pragma(` = ${size}`);
    }
  }

  release(): void {}

  /** Whether the rows could be read the fast way. */
  #feed(cached: Cached, sql: string, values: Row, sink: GuardedSink): boolean {
    if (cached.feeder === undefined) {
      const names = cached.prepared.columns().map(({ name }) => name);
      const prepared = feeding(this.client, sql, names.length);
      const result = { bigints: false, nameOf: (index: number) => names[index] ?? '' };
      const columns = names.map((_, index) => new SqliteColumn(result, index));
      cached.feeder = prepared ? { prepared: prepared.pluck(), columns } : null;
    }
    if (!cached.feeder) return false;
    const { prepared, columns } = cached.feeder;
    const consume = (row: Row): void => {
      if (sink.rowCount === 0) sink.open(columns);
      sink.deliver(row);
    };
    try {
      feed(() => prepared.get(values), columns.length, consume);
      return true;
    } catch (error) {
      // The schema has changed under a `select *`.
      if (sink.rowCount > 0 || !(error as Error).message.includes(feedTable)) throw error;
      cached.feeder = undefined;
      return false;
    }
  }

  #prepare(sql: string): Cached {
    let cache = caches.get(this.client);
    if (!cache) {
      cache = new Map();
      caches.set(this.client, cache);
    }
    let cached = cache.get(sql);
    if (cached) {
      // The order matters only once a statement has to make room.
      if (cache.size < maxStatements) return cached;
      cache.delete(sql);
    } else {
      const prepared = this.client.prepare(sql);
      cached = { prepared, exact: !prepared.readonly };
      if (!prepared.reader) return cached;
      prepared.raw(true);
      if (sql.length > maxCachedLength) return cached;
      if (cache.size >= maxStatements) cache.delete(cache.keys().next().value as string);
    }
    cache.set(sql, cached);
    return cached;
  }

  #columnsOf(prepared: Prepared, count: number): ResultColumn[] {
    let described: ReturnType<Prepared['columns']> | undefined;
    const nameOf = (index: number): string => {
      described ??= prepared.columns();
      return described[index]?.name ?? '';
    };
    const result = { bigints: this.#givesBigints(), nameOf };
    const columns: ResultColumn[] = [];
    for (let index = 0; index < count; index++) columns.push(new SqliteColumn(result, index));
    return columns;
  }

  #givesBigints(): boolean {
    this.#bigints ??= givesBigints(this.client);
    return this.#bigints;
  }
}

/** The driver refuses booleans, and binds every number as a real, which compares with text as `'1.0'`. */
function bindable(value: unknown): unknown {
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as boolean | number);
  return value ?? null;
}

function mayBeRounded(row: Row): boolean {
  for (let index = 0; index < row.length; index++) {
    const value = row[index];
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return true;
  }
  return false;
}
