import type { LeaseOptions, Mysql2QueryOptions } from '@pluckmap/core/adapter';
import { pgTypesOf, type Session, typeCastOf } from '../internals/index.js';

/** What Drizzle passes to a driver with each select, so that core's values equal Drizzle's. */

const typesByClass = new WeakMap<object, LeaseOptions['types']>();

export function pgTypes(session: Session): LeaseOptions['types'] {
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

export function mysql2Options(session: Session): Mysql2QueryOptions {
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
    options = { typeCast, castTypes: own ? undefined : isVersion1 ? typesOfVersion1 : dateTypes };
    known.set(own ?? known, options);
  }
  return options;
}
