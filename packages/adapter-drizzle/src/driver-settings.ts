import type { LeaseOptions, Mysql2QueryOptions } from '@pluckmap/core/adapter';
import { kindsOf, pgTypesOf, type Session, typeCastOf } from './internals/index.js';

/** The PostgreSQL types that Drizzle reads as text: dates, timestamps, intervals, their arrays, and `numeric[]`. */
const textTypes: readonly number[] = [1082, 1182, 1114, 1115, 1184, 1185, 1186, 1187, 1231];

/**
 * What Drizzle passes to a driver with each select, so that core's values equal Drizzle's. It is `undefined` for a
 * session whose habits are not known. `root` is the session of the database, where `session` may be a transaction's.
 */
export function settingsOf(session: Session, root: Session): LeaseOptions | undefined {
  const isVersion1 = session.dialect.codecs !== undefined;
  const origin = root.client as object;
  switch (kindsOf(session)[0]) {
    case 'NodePgSession':
    case 'NeonSession':
      return { types: pgTypes(session) };
    case 'NeonHttpSession':
      // 0.45 installs its parsers on the driver's module.
      return { types: isVersion1 ? pgTypes(session) : undefined, authToken: session.options?.authToken };
    case 'PostgresJsSession':
      // 0.45 installs its parsers on the pool. 1.0 parses rows itself, and inside a transaction skips their transform.
      return isVersion1 ? { textTypes } : { origin };
    case 'PgliteSession':
      return { textTypes, origin };
    case 'MySql2Session':
      return { options: mysql2Options(session) };
    case 'LibSQLSession':
      return { blobsAsBuffers: !isVersion1, origin: session.client as object };
    // The session for `node:sqlite` has this name too.
    case 'SQLJsSession':
      return { blobsAsBuffers: !isVersion1 };
    case 'BetterSQLiteSession':
    case 'BunSQLSession':
    case 'SQLiteBunSession':
    case 'SQLiteD1Session':
    case 'SQLiteDOSession':
      return {};
    default:
      return undefined;
  }
}

/** Whether Drizzle asks its SQLite driver for every integer as a bigint. */
export function readsBigints(session: Session): boolean {
  const [kind] = kindsOf(session);
  const isNodeSqlite = kind === 'SQLJsSession' && 'isTransaction' in (session.client as object);
  return (
    session.dialect.codecs !== undefined &&
    (kind === 'BetterSQLiteSession' || kind === 'SQLiteBunSession' || isNodeSqlite)
  );
}

const typesByClass = new WeakMap<object, LeaseOptions['types']>();

function pgTypes(session: Session): LeaseOptions['types'] {
  let types = typesByClass.get(session.constructor);
  if (!types) {
    types = pgTypesOf(session) as LeaseOptions['types'];
    typesByClass.set(session.constructor, types);
  }
  return types;
}

interface Config {
  readonly typeCast?: unknown;
}

/** A pool or connection of the promise API, which Drizzle puts around one of the callback API. */
interface Mysql2Client {
  readonly pool?: { readonly config: { readonly connectionConfig: Config } };
  readonly connection?: { readonly config: Config };
}

const dateTypes = ['TIMESTAMP', 'DATETIME', 'DATE'];
const typesOfVersion1 = [...dateTypes, 'TIMESTAMP2', 'DATETIME2', 'DECIMAL', 'NEWDECIMAL', 'LONGLONG', 'JSON'];

/** By session class, then by the application's own `typeCast`, which 1.0 calls from its own. */
const optionsByClass = new WeakMap<object, WeakMap<object, Mysql2QueryOptions>>();

function mysql2Options(session: Session): Mysql2QueryOptions {
  const { pool, connection } = session.client as Mysql2Client;
  const config = pool?.config.connectionConfig ?? connection?.config;
  const isVersion1 = session.dialect.codecs !== undefined;
  const own = isVersion1 && typeof config?.typeCast === 'function' ? config.typeCast : undefined;
  let known = optionsByClass.get(session.constructor);
  if (!known) {
    known = new WeakMap();
    optionsByClass.set(session.constructor, known);
  }
  let options = known.get(own ?? known);
  if (options === undefined) {
    const typeCast = typeCastOf(session) as Mysql2QueryOptions['typeCast'];
    options = own
      ? { typeCast }
      : { typeCast, castTypes: isVersion1 ? typesOfVersion1 : dateTypes, textTypes: dateTypes };
    known.set(own ?? known, options);
  }
  return options;
}
