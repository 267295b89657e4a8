import type { CompiledQuery, DatabaseConnection, Dialect, Driver, Kysely, QueryResult, SelectQueryNode } from 'kysely';
import { rawNode } from '../nodes.js';
import { ClientFinder } from './clients.js';

/**
 * A Kysely builder does not show its connection, or whether it was built on a transaction. So it is made to run a marked
 * statement, which the wrapped connection recognises and keeps from both the log and the database.
 */

type Execute = (compiled: CompiledQuery, ...rest: never[]) => Promise<QueryResult<unknown>>;

/** What is known of one of Kysely's connections. */
export interface Tracked {
  readonly connection: DatabaseConnection;
  readonly clients: ClientFinder;
  /** Runs a statement past Kysely's log. */
  readonly executeQuietly: Execute;
  /** Kysely's log listens to it. */
  isLogged: boolean;
  /** Kysely has taken it from the pool. */
  isAcquired: boolean;
  inTransaction: boolean;
  /** Counts the ends of its transactions, and its returns to the pool. */
  generation: number;
  /** Takes over the next return to the pool. */
  onRelease: ((release: () => Promise<void>) => Promise<void>) | undefined;
}

/** The node of a marked statement, which tells who wants to know the connection that it runs on. */
export class Marker {
  readonly kind = 'SelectQueryNode';
  readonly selections: SelectQueryNode['selections'] = [{ kind: 'SelectionNode', selection: rawNode(['1']) as never }];
  readonly onConnection: (tracked: Tracked) => void;

  constructor(onConnection: (tracked: Tracked) => void) {
    this.onConnection = onConnection;
  }
}

/** Statements that core runs itself, and that pass through Kysely only to be logged. Each settles with its statement. */
export const logOnly: WeakMap<CompiledQuery, Promise<QueryResult<unknown>>> = new WeakMap();

const dialects = new WeakMap<object, Dialect>();

/**
 * The same dialect, with connections that PluckMap can use. Kysely keeps the `client` of its dialect private, so pass that
 * too: the pool on PostgreSQL, for a `signal` to cancel a statement in the server, and the database on SQLite, for speed.
 *
 * @example
 * const db = new Kysely<Database>({ dialect: withPluckMap(new PostgresDialect({ pool })) });
 * const lite = new Kysely<Database>({ dialect: withPluckMap(new SqliteDialect({ database }), database) });
 */
export function withPluckMap(dialect: Dialect, client?: object): Dialect {
  const clients = new ClientFinder(client);
  return {
    createDriver: () => trackDriver(dialect.createDriver(), clients),
    createAdapter: () => dialect.createAdapter(),
    createQueryCompiler: () => dialect.createQueryCompiler(),
    createIntrospector(db) {
      const introspector = dialect.createIntrospector(db);
      dialects.set(introspector, dialect);
      return introspector;
    },
  };
}

/** The dialect that was given to `withPluckMap`. An instance shows its own only through its introspector. */
export function wrappedDialectOf(db: unknown): Dialect | undefined {
  return dialects.get(Object((db as Partial<Kysely<object>> | undefined)?.introspection));
}

export function rawQuery<Row>(sql: string, parameters: readonly unknown[]): CompiledQuery<Row> {
  return { sql, parameters: [...parameters], query: rawNode([sql]), queryId: { queryId: 'pluckmap' } };
}

function trackDriver(driver: Driver, clients: ClientFinder): Driver {
  const known = new WeakMap<DatabaseConnection, Tracked>();
  const { acquireConnection, releaseConnection, beginTransaction } = driver;
  driver.acquireConnection = async (...args) => {
    const connection = await acquireConnection.apply(driver, args);
    const tracked = known.get(connection) ?? track(connection, clients);
    known.set(connection, tracked);
    tracked.isAcquired = true;
    return connection;
  };
  driver.releaseConnection = (...args) => {
    const tracked = known.get(args[0]) as Tracked;
    const { onRelease } = tracked;
    const release = (): Promise<void> => {
      tracked.isAcquired = false;
      tracked.inTransaction = false;
      tracked.generation++;
      return releaseConnection.apply(driver, args);
    };
    tracked.onRelease = undefined;
    return onRelease ? onRelease(release) : release();
  };
  driver.beginTransaction = async (...args) => {
    await beginTransaction.apply(driver, args);
    (known.get(args[0]) as Tracked).inTransaction = true;
  };
  for (const name of ['commitTransaction', 'rollbackTransaction'] as const) {
    const end = driver[name];
    driver[name] = (...args) => {
      const tracked = known.get(args[0]) as Tracked;
      tracked.inTransaction = false;
      tracked.generation++;
      return end.apply(driver, args);
    };
  }
  return driver;
}

function track(connection: DatabaseConnection, clients: ClientFinder): Tracked {
  const executeQuietly = connection.executeQuery.bind(connection) as Execute;
  const tracked: Tracked = {
    connection,
    clients,
    executeQuietly,
    isLogged: false,
    isAcquired: false,
    inTransaction: false,
    generation: 0,
    onRelease: undefined,
  };
  const withMarkers =
    (execute: Execute): Execute =>
    (compiled, ...rest) => {
      if (!(compiled.query instanceof Marker)) return execute(compiled, ...rest);
      compiled.query.onConnection(tracked);
      return Promise.resolve({ rows: [] });
    };
  let outermost = withMarkers((compiled, ...rest) => logOnly.get(compiled) ?? executeQuietly(compiled, ...rest));
  // Kysely adds its log by assigning a wrapper, which must not see the marked statements.
  Object.defineProperty(connection, 'executeQuery', {
    configurable: true,
    get: () => outermost,
    set(wrapper: Execute) {
      tracked.isLogged = true;
      outermost = withMarkers(wrapper.bind(connection));
    },
  });
  return tracked;
}
