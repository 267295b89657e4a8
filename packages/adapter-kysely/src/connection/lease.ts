import { DefinitionError, InvalidInputError } from '@pluckmap/core';
import { type DialectName, type GeneralLease, type Lease, leaseClient } from '@pluckmap/core/adapter';
import type { KyselyPlugin, QueryResult } from 'kysely';
import { isSelect, type Select } from '../nodes.js';
import type { AnyKysely } from '../renderer.js';
import { logOnly, Marker, rawQuery, type Tracked } from './dialect.js';
import { isStandIn } from './pg-client.js';

/** The connection that a builder runs on. */
interface Acquired {
  readonly tracked: Tracked;
  /** Gives it back to the pool. It is absent where the application holds it, in a transaction or `db.connection()`. */
  readonly release?: () => Promise<void>;
}

/** The lease of the connection of a Kysely instance, a transaction or a query. */
export async function leaseOf(owner: unknown, dialect: DialectName, plain: boolean): Promise<Lease> {
  const builder = isSelect(owner) ? owner : (owner as Partial<AnyKysely> | null)?.selectNoFrom?.([]);
  if (!isSelect(builder))
    throw new InvalidInputError('The option "connection" takes a Kysely instance or transaction.');
  const acquired = await acquire(builder);
  const { tracked, release } = acquired;
  let client = tracked.clients.known(tracked, dialect);
  if (plain && dialect !== 'sqlite') client = null;
  else if (client === undefined) client = await tracked.clients.find(tracked, dialect).catch(() => null);

  const { inTransaction, generation } = tracked;
  const shared = !release && !inTransaction;
  const assertHeld = (): void => {
    if (tracked.generation !== generation) throw transactionEnded();
  };
  const direct = leaseClient(client && !(shared && isStandIn(client)) ? client : undefined, {
    inTransaction,
    shared,
    release: (broken) => giveBack(acquired, broken),
    log(sql, params) {
      // A stream on SQLite goes on after its lease, on the database's only connection.
      if (!release) assertHeld();
      return tracked.isLogged ? log(tracked, sql, params) : undefined;
    },
  });
  if (direct) return direct;

  const terms = { driver: 'general', pinned: true, server: tracked.clients, inTransaction, shared } as const;
  if (dialect === 'sqlite' && release) {
    // Holding the only connection would keep the application waiting for a whole stream, so each statement takes its turn.
    await release();
    return { ...terms, query: (sql, params) => runInTurn(builder, sql, params), release() {} };
  }
  const query: GeneralLease['query'] = async (sql, params) => {
    assertHeld();
    return run(tracked, sql, params);
  };
  return { ...terms, query, release: (broken) => giveBack(acquired, broken) };
}

/** Runs a marked statement. If Kysely then returns its connection to the pool, that is held back. */
function acquire(builder: Select): Promise<Acquired> {
  return new Promise((resolve, reject) => {
    let held: Tracked | undefined;
    const holdBack: Tracked['onRelease'] = (release) =>
      new Promise((released) => {
        const giveBack = (): Promise<void> => {
          const done = release();
          released(done);
          return done;
        };
        resolve({ tracked: held as Tracked, release: giveBack });
      });
    const node = new Marker((tracked) => {
      held = tracked;
      if (!tracked.isAcquired) reject(transactionEnded());
      else if (tracked.inTransaction) resolve({ tracked });
      else tracked.onRelease = holdBack;
    });
    const marking: KyselyPlugin = { transformQuery: () => node, transformResult: async ({ result }) => result };
    const ended = (): void => {
      if (held?.onRelease === holdBack) held.onRelease = undefined;
      if (held) resolve({ tracked: held });
      else reject(new DefinitionError('This Kysely instance needs a wrapped dialect too: withPluckMap(dialect).'));
    };
    // A plugin may refuse the empty result, which says nothing about the connection.
    builder
      .withPlugin(marking)
      .execute()
      .then(ended, (error: unknown) => (held ? ended() : reject(error)));
  });
}

function giveBack({ tracked, release }: Acquired, broken: boolean): Promise<void> | undefined {
  if (!release || !broken) return release?.();
  // Kysely cannot discard a connection. This resets a live one, and has the pool notice a dead one.
  return tracked.executeQuietly(rawQuery('rollback', [])).then(release, release);
}

/** Kysely logs the statement, and no plugin renames its columns. */
function run({ connection }: Tracked, sql: string, params: readonly unknown[]): ReturnType<GeneralLease['query']> {
  return connection.executeQuery<Record<string, unknown>>(rawQuery(sql, params));
}

async function runInTurn(builder: Select, sql: string, params: readonly unknown[]): ReturnType<GeneralLease['query']> {
  const { tracked, release } = await acquire(builder);
  return run(tracked, sql, params).finally(release);
}

/** Has Kysely log a statement that core runs, with its real duration and error. */
function log({ connection }: Tracked, sql: string, params: readonly unknown[]): (error?: unknown) => void {
  const compiled = rawQuery(sql, params);
  let ended!: (error?: unknown) => void;
  const result = new Promise<QueryResult<unknown>>((resolve, reject) => {
    ended = (error) => (error === undefined ? resolve({ rows: [] }) : reject(error));
  });
  logOnly.set(compiled, result);
  connection.executeQuery(compiled).catch(() => {});
  return ended;
}

/** The connection of a finished transaction is back in the pool, and may be inside someone else's. */
function transactionEnded(): InvalidInputError {
  return new InvalidInputError(
    'The transaction has already been committed or rolled back. Await the result inside it.',
  );
}
