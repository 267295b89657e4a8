import type { DialectName } from '../contract/adapter.js';
import type { GeneralLease, Lease } from '../contract/lease.js';
import { UnsupportedError } from '../errors.js';
import { command } from './channel.js';
import { failureOf } from './failure.js';
import { GeneralChannel } from './general-channel.js';
import { Mysql2Channel } from './mysql/mysql2-channel.js';
import { MysqlSession } from './mysql/session.js';
import { PgChannel } from './postgres/pg-channel.js';
import { PostgresSession } from './postgres/session.js';
import type { Session, SessionOptions } from './session.js';
import { BetterSqlite3Channel } from './sqlite/better-sqlite3-channel.js';
import { SqliteSession } from './sqlite/session.js';

/** Takes charge of `lease`: closing the session releases it, and so does a failure to open one. */
export function openSession(lease: Lease, dialect: DialectName, options: SessionOptions): Session | Promise<Session> {
  try {
    options.signal?.throwIfAborted();
    const session = sessionOn(lease, dialect, options);
    return session instanceof Promise ? session.catch((error: unknown) => giveBack(lease, error)) : session;
  } catch (error) {
    return giveBack(lease, error);
  }
}

function sessionOn(lease: Lease, dialect: DialectName, options: SessionOptions): Session | Promise<Session> {
  switch (lease.driver) {
    case 'pg':
      return new PostgresSession(lease, new PgChannel(lease, options.prepare, plainDrivers()), 'postgres', options);
    case 'mysql2': {
      const channel = new Mysql2Channel(lease, plainDrivers());
      return new MysqlSession(lease, channel, channel.dialect ?? dialect, options);
    }
    case 'better-sqlite3':
      return new SqliteSession(
        lease,
        new BetterSqlite3Channel(lease, plainDrivers(), options.pureSinks),
        'sqlite',
        options,
      );
    case 'general':
      return generalSession(lease, dialect, options);
    default:
      throw new UnsupportedError('The adapter lent a connection of an unknown kind. Use a general lease for it.');
  }
}

function generalSession(
  lease: GeneralLease,
  dialect: DialectName,
  options: SessionOptions,
): Session | Promise<Session> {
  const channel = new GeneralChannel(lease, dialect);
  switch (dialect) {
    case 'postgres':
      return new PostgresSession(lease, channel, dialect, options);
    case 'sqlite':
      return new SqliteSession(lease, channel, dialect, options);
    case 'mariadb':
      return new MysqlSession(lease, channel, dialect, options);
    case 'mysql':
      return askFlavour(lease).then((flavour) => new MysqlSession(lease, channel, flavour, options));
  }
}

const flavours = new WeakMap<object, DialectName>();

async function askFlavour(lease: GeneralLease): Promise<DialectName> {
  const known = lease.server && flavours.get(lease.server);
  if (known) return known;
  const sql = 'select version()';
  const { rows } = await lease.query(sql, []).catch((error: unknown) => {
    throw failureOf(error, command(sql));
  });
  const flavour = /mariadb/i.test(String(Object.values(rows[0] ?? {}))) ? 'mariadb' : 'mysql';
  if (lease.server) flavours.set(lease.server, flavour);
  return flavour;
}

/** Whether to keep to the drivers' public interfaces. */
function plainDrivers(): boolean {
  try {
    return globalThis.process?.env.PLUCKMAP_PLAIN_DRIVERS === '1';
  } catch {
    // Deno throws where it was not given leave to read the environment.
    return false;
  }
}

async function giveBack(lease: Lease, error: unknown): Promise<never> {
  try {
    await lease.release(false);
  } catch {
    // The reason that the session did not open is the one to report.
  }
  throw error;
}
