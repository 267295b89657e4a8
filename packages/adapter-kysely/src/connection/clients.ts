import type { DialectName } from '@pluckmap/core/adapter';
import type { CompiledQuery } from 'kysely';
import type { Tracked } from './dialect.js';
import { PgClients } from './pg-client.js';

/** Hands `query` and `values` to the driver's `query` method, as Kysely's own connections do with a statement. */
export type Send = (query: object, values?: readonly unknown[]) => Promise<unknown>;

/** Finds the driver's client behind each connection of one dialect, which Kysely keeps in a private field. */
export class ClientFinder {
  /** A database in this process, whose one connection is every connection of the dialect. */
  readonly #only: object | undefined;
  readonly #found = new WeakMap<Tracked, object | null>();
  readonly #pgClients: PgClients;

  constructor(given: object | undefined) {
    const isEmbedded = given && (('prepare' in given && !('batch' in given)) || 'isInTransaction' in given);
    this.#only = isEmbedded ? given : undefined;
    this.#pgClients = new PgClients(given);
  }

  /** `null` where there is none to be had, and `undefined` until `find` has looked. */
  known(tracked: Tracked, dialect: DialectName): object | null | undefined {
    return this.#only ?? (dialect === 'sqlite' ? null : this.#found.get(tracked));
  }

  async find(tracked: Tracked, dialect: DialectName): Promise<object | null> {
    const send: Send = (sql, parameters = []) =>
      tracked.executeQuietly({ sql, parameters } as unknown as CompiledQuery);
    // Another dialect's connection may do anything with a statement that is not text.
    const passesOn = /\.query\(\s*(\w+)\.sql,\s*(?:\[\.\.\.)?\1\.parameters/.test(
      String(tracked.connection.constructor),
    );
    const client =
      (passesOn && (await (dialect === 'postgres' ? this.#pgClients.find(send) : mysql2ClientOf(send)))) || null;
    this.#found.set(tracked, client);
    return client;
  }
}

interface Mysql2Options {
  readonly pool?: {
    readonly _allConnections?: { toArray(): readonly { readonly _command?: { readonly options?: object } }[] };
  };
}

/** A `typeCast` is called on the running command's options, which name the pool. */
async function mysql2ClientOf(send: Send): Promise<object | undefined> {
  let client: object | undefined;
  function typeCast(this: Mysql2Options | undefined, _field: unknown, next: () => unknown): unknown {
    client = this?.pool?._allConnections?.toArray().find(({ _command }) => _command?.options === this);
    return next();
  }
  await send({ sql: 'select 1', typeCast });
  return client;
}
