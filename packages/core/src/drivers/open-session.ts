import type { DialectName } from '../contract/adapter.js';
import type { ClientLease, Lease } from '../contract/lease.js';
import { PluckMapError, QueryError, UnsupportedError } from '../errors.js';
import { releaseQuietly } from './base-session.js';
import { onAbort } from './cancel.js';
import { type Connection, type ConnectOptions, command } from './connection.js';
import { failureOf } from './failure.js';
import { GeneralConnection } from './general-connection.js';
import { GuardedSink } from './guarded-sink.js';
import { mysql2 } from './mysql/mysql2-driver.js';
import { MysqlSession } from './mysql/session.js';
import { pg } from './postgres/pg-driver.js';
import { PostgresSession } from './postgres/session.js';
import { driverOf } from './recognise.js';
import type { Session, SessionOptions } from './session.js';
import { betterSqlite3 } from './sqlite/better-sqlite3-connection.js';
import { SqliteSession } from './sqlite/session.js';

/**
 * Takes charge of a lease: closing the session releases it, and so does a failure to open one. An abort ends the wait
 * for a pool, and the connection that still arrives goes straight back.
 */
export function openSession(
  lease: Lease | Promise<Lease>,
  dialect: DialectName,
  { prepare, pureSinks, signal, plain }: SessionOptions,
): Session | Promise<Session> {
  const options: ConnectOptions = { dialect, prepare, pureSinks, signal, plain };
  const opened = 'then' in lease ? lease.then((given) => open(given, options), noConnection) : open(lease, options);
  return signal && 'then' in opened ? untilAborted(opened, signal) : opened;
}

function open(lease: Lease, options: ConnectOptions): Session | Promise<Session> {
  try {
    options.signal?.throwIfAborted();
    const connection = connect(lease, options);
    if (!('then' in connection)) return sessionOn(connection, lease, options);
    return connection.then(
      (connected) => sessionOn(connected, lease, options),
      (error: unknown) => giveBack(lease, error).catch(noConnection),
    );
  } catch (error) {
    return giveBack(lease, error);
  }
}

function connect(lease: Lease | ClientLease, options: ConnectOptions): Connection | Promise<Connection> {
  const asClient = (client: object): ClientLease => ({
    ...lease,
    driver: 'client',
    client,
    inTransaction: lease.inTransaction,
  });
  switch (lease.driver) {
    case 'client':
      return driverOf(lease.client)?.connect(lease, options) ?? unknownLease();
    case 'general':
      return new GeneralConnection(lease, options.dialect);
    case 'pg':
      return pg.connect(asClient(lease.client), options);
    case 'mysql2':
      return mysql2.connect(asClient(lease.connection), options);
    case 'better-sqlite3':
      return betterSqlite3.connect(asClient(lease.database), options);
    default:
      return unknownLease();
  }
}

function unknownLease(): never {
  throw new UnsupportedError("The adapter's lease is of an unknown kind. Use a general lease for this driver.");
}

function sessionOn(connection: Connection, lease: Lease, options: ConnectOptions): Session | Promise<Session> {
  const dialect = connection.dialect ?? options.dialect;
  if (dialect === 'postgres') return new PostgresSession(lease, connection, dialect, options);
  if (dialect === 'sqlite') return new SqliteSession(lease, connection, dialect, options);
  if (dialect === 'mariadb' || connection.dialect) return new MysqlSession(lease, connection, dialect, options);
  return askFlavour(connection).then(
    (flavour) => new MysqlSession(lease, connection, flavour, options),
    async (error: unknown) => {
      await releaseQuietly(connection, connection.broken);
      return giveBack(lease, error);
    },
  );
}

const flavours = new WeakMap<object, DialectName>();

/** An ORM says MySQL of MariaDB too. */
async function askFlavour(connection: Connection): Promise<DialectName> {
  const server = typeof connection.database === 'object' ? connection.database : connection.client;
  let flavour = flavours.get(server);
  if (flavour) return flavour;
  const statement = command('select version()');
  let version = '';
  const sink = new GuardedSink(([column]) => (row) => {
    version = String(column?.textReader()(row));
  });
  try {
    await connection.run(statement, sink);
  } catch (error) {
    throw failureOf(error, statement);
  }
  flavour = /mariadb/i.test(version) ? 'mariadb' : 'mysql';
  flavours.set(server, flavour);
  return flavour;
}

function untilAborted(opened: Promise<Session>, signal: AbortSignal): Promise<Session> {
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signal, () => reject(signal.reason));
    opened.finally(stopListening).then((session) => {
      if (signal.aborted) void session.close().then(() => reject(signal.reason));
      else resolve(session);
    }, reject);
  });
}

async function giveBack(lease: Lease, error: unknown): Promise<never> {
  await releaseQuietly(lease, false);
  throw error;
}

function noConnection(cause: unknown): never {
  if (!(cause instanceof Error) || cause instanceof PluckMapError) throw cause;
  throw new QueryError(`No connection could be had: ${cause.message}`, { sql: '', cause });
}
