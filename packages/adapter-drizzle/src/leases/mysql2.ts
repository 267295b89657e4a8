import type { Mysql2Lease, Mysql2QueryOptions } from '@pluckmap/core/adapter';
import { type Session, typeCastOf } from '../internals/index.js';
import { type Borrowing, keep } from './borrowing.js';

/** Drizzle puts the promise API around a client of the callback API, so this is always the former. */
interface Connection {
  readonly connection: { readonly serverStatus?: number; readonly config: Config };
  query(sql: string): Promise<[{ readonly serverStatus: number }, unknown]>;
}

interface Pool {
  readonly pool: { readonly config: { readonly connectionConfig: Config } };
  getConnection(): Promise<Connection & { release(): void; destroy(): void }>;
}

interface Config {
  readonly typeCast?: unknown;
}

const dateTypes = ['TIMESTAMP', 'DATETIME', 'DATE'];
const typesOfVersion1 = [...dateTypes, 'TIMESTAMP2', 'DATETIME2', 'DECIMAL', 'NEWDECIMAL', 'LONGLONG', 'JSON'];

/** By session class, then by the application's own `typeCast`, which 1.0 calls from its own. */
const optionsByClass = new WeakMap<object, WeakMap<object, Mysql2QueryOptions>>();

export async function leaseMysql2({ session, isTransaction, log }: Borrowing): Promise<Mysql2Lease> {
  const source = session.client as Pool | Connection;
  if ('getConnection' in source) {
    const options = optionsOf(session, source.pool?.config.connectionConfig);
    const pooled = await source.getConnection();
    const release = (broken: boolean): void => (broken ? pooled.destroy() : pooled.release());
    return { driver: 'mysql2', connection: pooled.connection, options, log, inTransaction: false, release };
  }
  const { connection } = source;
  return {
    driver: 'mysql2',
    connection,
    options: optionsOf(session, connection.config),
    log,
    inTransaction: isTransaction,
    shared: true,
    release: keep,
  };
}

function optionsOf(session: Session, config: Config | undefined): Mysql2QueryOptions {
  const isVersion1 = session.dialect.codecs !== undefined;
  const own = isVersion1 && typeof config?.typeCast === 'function' ? config.typeCast : undefined;
  const known = optionsByClass.get(session.constructor) ?? new WeakMap<object, Mysql2QueryOptions>();
  optionsByClass.set(session.constructor, known);
  let options = known.get(own ?? keep);
  if (options === undefined) {
    const typeCast = typeCastOf(session) as Mysql2QueryOptions['typeCast'];
    options = { typeCast, castTypes: own ? undefined : isVersion1 ? typesOfVersion1 : dateTypes };
    known.set(own ?? keep, options);
  }
  return options;
}
