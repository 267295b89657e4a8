import { InvalidInputError } from '@pluckmap/core';
import {
  type DialectName,
  type GeneralLease,
  type GeneralResult,
  type Lease,
  leaseClient,
} from '@pluckmap/core/adapter';
import {
  type Announcement,
  announce,
  type Client,
  type Connection,
  clientOf,
  dialectOf,
  isBuilder,
  isRaw,
  isTransactionOpen,
  markBroken,
  type Runnable,
} from './internals.js';

interface Acquired {
  readonly client: Client;
  readonly connection: Connection;
  readonly query: Runnable | undefined;
}

/** The lease of the connection of a Knex instance, a transaction or a query. */
export async function leaseOf(owner: unknown, dialect: DialectName): Promise<Lease> {
  const acquired = await acquire(owner, dialect);
  return leaseClient(acquired.connection, termsOf(acquired)) ?? generalLease(acquired);
}

/** As `leaseOf`, but statements go through Knex's client whatever the driver. */
export async function generalLeaseOf(owner: unknown, dialect: DialectName): Promise<GeneralLease> {
  return generalLease(await acquire(owner, dialect));
}

async function acquire(owner: unknown, dialect: DialectName): Promise<Acquired> {
  const client = clientOf(owner);
  if (client === undefined)
    throw new InvalidInputError('The option "connection" takes a Knex instance or transaction.');
  if (dialectOf(client) !== dialect) {
    throw new InvalidInputError(
      `The presenter was defined for ${dialect}, and this connection is to ${dialectOf(client)}.`,
    );
  }
  const query = isBuilder(owner) || isRaw(owner) ? owner : undefined;
  const acquired = { client, query, connection: query?._connection ?? (await client.acquireConnection()) };
  checkTransaction(acquired);
  return acquired;
}

function termsOf(acquired: Acquired): Pick<Lease, 'inTransaction' | 'shared' | 'log' | 'release'> {
  const { client, connection, query } = acquired;
  const isGiven = query?._connection !== undefined;
  return {
    inTransaction: client.transacting === true,
    // Of a connection from `.connection(…)`, Knex knows nothing.
    shared: isGiven,
    log: (sql, params) => log(acquired, sql, params),
    release(broken) {
      if (isGiven || client.transacting) return undefined;
      if (broken) markBroken(connection);
      return client.releaseConnection(connection);
    },
  };
}

function generalLease(acquired: Acquired): GeneralLease {
  const query: GeneralLease['query'] = (sql, params) => run(acquired, sql, params);
  return { driver: 'general', pinned: true, server: acquired.client.config, query, ...termsOf(acquired) };
}

/** The connection of a finished transaction is back in the pool, and may be inside someone else's. */
function checkTransaction({ client, connection }: Acquired): void {
  if (!client.transacting || isTransactionOpen(client, connection)) return;
  throw new InvalidInputError(
    'The transaction has already been committed or rolled back. Await the result inside the transaction.',
  );
}

let statementCount = 0;

function statementOf({ connection, query }: Acquired, sql: string, bindings: readonly unknown[]): Announcement {
  return {
    __knexUid: connection.__knexUid,
    __knexTxId: connection.__knexTxId,
    __knexQueryUid: `pluckmap${++statementCount}`,
    method: 'raw',
    sql,
    bindings,
    options: {},
    queryContext: query?.queryContext(),
  };
}

/** Emits what Knex emits for a statement of its own. Rows are decoded as they arrive, so there is no response to show. */
function log(acquired: Acquired, sql: string, params: readonly unknown[]): (error?: unknown) => void {
  checkTransaction(acquired);
  const { client, connection, query } = acquired;
  const statement = statementOf(acquired, sql, params);
  if (query ? query._debug : client.config.debug) client.logger.debug(statement);
  query?.emit('query', statement);
  announce(client, connection, statement);
  return (error) => {
    const event = error === undefined ? 'query-response' : 'query-error';
    query?.emit(event, error, statement, query);
    client.emit(event, error, statement, query);
  };
}

interface Field {
  readonly name: string;
  readonly dataTypeID?: number;
}

type Rows = GeneralResult['rows'];

/** Past `postProcessResponse`, which would rename columns, and past the error text to which Knex adds bound values. */
async function run(acquired: Acquired, sql: string, params: readonly unknown[]): Promise<GeneralResult> {
  const { client, connection } = acquired;
  const dialect = dialectOf(client);
  const options = dialect === 'postgres' ? { rowMode: 'array' } : {};
  const result = await client._query(connection, { ...statementOf(acquired, sql, params), options });
  const response = await client.processResponse(result, { client, connection });
  if (dialect === 'postgres') {
    const { rows = [], fields } = response as { rows?: Rows; fields?: readonly Field[] };
    return { rows, columns: fields?.map((field) => postgresColumn(connection, field)) };
  }
  const rows = dialect === 'sqlite' ? response : (response as readonly unknown[])[0];
  return { rows: Array.isArray(rows) ? rows : [] };
}

type Parser = (text: string) => unknown;

function postgresColumn(connection: Connection, { name, dataTypeID = 0 }: Field): { name: string; parse?: Parser } {
  const driver = connection as { getTypeParser?(oid: number): Parser; parsers?: Record<number, Parser> };
  if (driver.getTypeParser) return { name, parse: driver.getTypeParser(dataTypeID) };
  return driver.parsers ? { name, parse: driver.parsers[dataTypeID] ?? String } : { name };
}
