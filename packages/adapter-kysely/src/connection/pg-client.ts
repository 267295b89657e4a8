import type { Send } from './clients.js';

interface Client {
  readonly constructor: { readonly Query?: QueryClass };
  readonly connection?: object;
}

interface Pool {
  on?(event: 'acquire', listener: (client: Client) => void): unknown;
}

type Listener = (error: unknown) => void;

/** `pg`'s `Connection`, which speaks the protocol for a client. */
interface Protocol {
  readonly stream: { readonly destroyed?: boolean };
  on(event: 'error', listener: Listener): unknown;
  removeListener(event: 'error', listener: Listener): unknown;
}

type QueryClass = new (config: object) => Query;

interface Query {
  readonly constructor: QueryClass;
  readonly binary?: boolean;
  readonly _result?: { readonly _types?: { getTypeParser(oid: number, format?: string): unknown } };
  submit(protocol: Protocol): unknown;
}

const standIns = new WeakSet<object>();

/** Whether the client is one that `PgClients` made, through which the application's own statements do not pass. */
export function isStandIn(client: object): boolean {
  return standIns.has(client);
}

/** The clients of one pool of `pg`. */
export class PgClients {
  /** Those of the pool that was given, by their `connection`. */
  readonly #pooled = new WeakMap<object, Client>();
  /** Tells this pool's database from others. */
  readonly #name = `kysely-${Math.random()}`;
  #Query: QueryClass | undefined;

  constructor(pool: Pool | undefined) {
    pool?.on?.('acquire', (client) => {
      this.#Query ??= client.constructor.Query;
      if (client.connection) this.#pooled.set(client.connection, client);
    });
  }

  /** The client that `send` reaches, or a stand-in. It sends an empty statement, to be shown the client's connection. */
  async find(send: Send): Promise<object | undefined> {
    this.#Query ??= await queryClassOf(send);
    const Query = this.#Query;
    if (!Query) return undefined;
    let protocol: Protocol | undefined;
    const probe = await new Promise<Query>((resolve) => {
      const query = new Query({ text: '', callback: () => resolve(query) });
      const { submit } = query;
      query.submit = (given) => {
        protocol = given;
        return submit.call(query, given);
      };
      send(query).catch(() => resolve(query));
    });
    return protocol?.stream && (this.#pooled.get(protocol) ?? standInFor(protocol, probe, send, this.#name));
  }
}

/** It must be the application's own copy. A callback is called on its query, unless a time-out or a tracer wraps it. */
function queryClassOf(send: Send): Promise<QueryClass | undefined> {
  return new Promise((resolve) => {
    function callback(this: Query | undefined): void {
      resolve(typeof this?.submit === 'function' ? this.constructor : undefined);
    }
    // With a callback `pg` returns no result, at which Kysely throws a TypeError. Any other end means no callback.
    const giveUp = (outcome: unknown): void => {
      if (!(outcome instanceof TypeError)) resolve(undefined);
    };
    send({ text: '', callback }).then(giveUp, giveUp);
  });
}

/** A query is shown all that a read needs, the connection and the parsers, but not the key for cancelling. */
function standInFor(connection: Protocol, probe: Query, send: Send, name: string): object | undefined {
  const Query = probe.constructor;
  const types = probe._result?._types;
  if (!types) return undefined;
  const standIn = {
    constructor: { Query },
    connectionParameters: {},
    host: name,
    connection,
    binary: probe.binary,
    readyForQuery: true,
    get _queryable(): boolean {
      return !connection.stream.destroyed;
    },
    getTypeParser: (oid: number, format?: string) => types.getTypeParser(oid, format),
    on: (event: 'error', listener: Listener) => connection.on(event, listener),
    removeListener: (event: 'error', listener: Listener) => connection.removeListener(event, listener),
    query(given: object, callback?: Listener): void {
      const query = ('submit' in given ? given : new Query({ ...given, callback })) as { readonly callback?: Listener };
      send(query).catch((error: unknown) => query.callback?.(error));
    },
  };
  standIns.add(standIn);
  return standIn;
}
