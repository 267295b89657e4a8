import { kindOf, unexpected } from './entities.js';
import type { Database, Select, Session } from './objects.js';

/** The session that a read goes to now. `withReplicas` picks a server, and `$withAuth` a token, as a query is begun. */
export function readingSessionOf(database: Database): Session {
  return '$primary' in database || '$withAuth' in database
    ? (sessionOf(database.select()) as Session)
    : database.session;
}

/** The session of a query. 0.45 keeps the token of `$withAuth` on the query, so it is moved to where 1.0 keeps it. */
export function sessionOf({ session, authToken }: Pick<Select, 'session' | 'authToken'>): Session | undefined {
  if (authToken === undefined || !session) return session;
  return Object.create(session, { options: { value: { ...session.options, authToken } } });
}

/** The type parsers that Drizzle gives node-postgres, or Neon's client, with a select. */
export function pgTypesOf(session: Session): unknown {
  const empty = { sql: '', params: [] };
  let types: unknown;
  if (session.dialect.codecs) {
    // 1.0 keeps them private, and shows them only to the client that runs a query.
    const query = async (...args: readonly unknown[]): Promise<object> => {
      types = args.map((config) => Object(config).types).find(Boolean);
      return { rows: [] };
    };
    const probe: Session = Object.create(session, { client: { value: { query } } });
    void probe.prepareQuery(empty, 'arrays', false, unmapped).executor?.([]);
  } else {
    types = session.prepareQuery(empty).queryConfig?.types;
  }
  if (!types) throw unexpected('the type parsers of node-postgres');
  return types;
}

/** The `typeCast` that Drizzle gives mysql2 with a select. */
export function typeCastOf(session: Session): unknown {
  const typeCast = session.rawTextTypeCast ?? session.prepareQuery({ sql: '', params: [] }).query?.typeCast;
  if (typeof typeCast !== 'function') throw unexpected('the typeCast of mysql2');
  return typeCast;
}

/** Runs a statement as Drizzle runs a select, logging included, and gives the rows before any column maps them. */
export async function runThroughSession(
  session: Session,
  sql: string,
  params: readonly unknown[],
): Promise<unknown[][]> {
  const query = { sql, params };
  const family = kindOf(session);
  const modern = session.dialect.codecs !== undefined;
  let rows: unknown;
  if (family === 'SQLiteSession') {
    rows = modern
      ? session.prepareQuery(query, 'arrays', false, 'all', unmapped).execute()
      : session.prepareQuery(query, undefined, 'all', true).values();
  } else if (family === 'MySqlSession') {
    rows = session.prepareQuery(query, modern ? 'arrays' : undefined, unmapped).execute();
  } else {
    const rest = modern ? ['arrays', false, unmapped] : [undefined, undefined, true, unmapped];
    rows = session.prepareQuery(query, ...rest).execute(undefined, session.options?.authToken);
  }
  return (await rows) as unknown[][];
}

/** Drizzle applies its own driver settings only to a query that has a row mapper. */
function unmapped(rows: unknown): unknown {
  return rows;
}
