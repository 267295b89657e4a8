import { InvalidInputError } from '@pluckmap/core';
import { type GeneralLease, type GeneralResult, type Lease, leaseClient } from '@pluckmap/core/adapter';
import type { DataSource, QueryRunner } from 'typeorm';
import { assertInitialized, type Catalog } from './catalog.js';
import { dialectOf } from './dialect.js';
import {
  dataSourceOf,
  discardPostgresClient,
  isDataSource,
  isEntityManager,
  isQueryRunner,
  optionsOf,
  sqliteDatabaseOf,
} from './internals.js';

/** The lease of the connection of a data source, an entity manager or a query runner. */
export function leaseOf(connection: unknown, catalog: Catalog): Lease | Promise<Lease> {
  // A data source goes by its manager, which is where libraries keep a transaction that follows the async context.
  const holder = isDataSource(connection) ? connection.manager : connection;
  if (!isEntityManager(holder) && !isQueryRunner(holder)) {
    throw new InvalidInputError('The option "connection" must be a DataSource, an EntityManager or a QueryRunner.');
  }
  const dataSource = dataSourceOf(holder);
  assertInitialized(dataSource);
  if (dataSource !== catalog.dataSource) assertSameTables(dataSource, catalog);

  const callers = isEntityManager(holder) ? holder.queryRunner : holder;
  if (callers?.isReleased) {
    throw new InvalidInputError('The query runner was released. Run the presenter before its transaction ends.');
  }
  if (catalog.dialect === 'sqlite') return sqliteLease(dataSource, callers);
  const runner = callers ?? dataSource.createQueryRunner(dataSource.defaultReplicationModeForReads());
  return serverLease(dataSource, runner, runner !== callers);
}

/** The statements name their tables as the data source given to `pluckMap` does. */
function assertSameTables(other: DataSource, { dataSource, dialect }: Catalog): void {
  const [ours, theirs] = [optionsOf(dataSource.driver), optionsOf(other.driver)];
  if (dialectOf(other) === dialect && ours.schema === theirs.schema && ours.entityPrefix === theirs.entityPrefix)
    return;
  throw new InvalidInputError(
    'The connection belongs to a data source with another type, schema or entityPrefix. Call pluckMap() on that one.',
  );
}

function sqliteLease(dataSource: DataSource, callers: QueryRunner | undefined): Lease {
  const { driver } = dataSource;
  // All share one runner, and it holds nothing to release.
  const release = (): void => {};
  const runner = callers ?? driver.createQueryRunner('master');
  const isDirect = ['better-sqlite3', 'sqljs'].includes(driver.options.type) && !needsRunner(dataSource);
  const options = { inTransaction: runner.isTransactionActive, log: loggerOf(dataSource, runner) };
  const direct = isDirect ? leaseClient(sqliteDatabaseOf(driver), options) : undefined;
  return direct ?? generalLease(dataSource, callers ?? dataSource.createQueryRunner(), release);
}

interface ServerConnection {
  readonly getTypeParser?: unknown;
  destroy?(): void;
}

async function serverLease(dataSource: DataSource, runner: QueryRunner, owned: boolean): Promise<Lease> {
  const connection: ServerConnection = (await runner.connect()) ?? {};
  const { type } = dataSource.options;
  const release = (broken: boolean): Promise<void> | undefined => {
    if (!owned) return undefined;
    if (broken && type === 'postgres') return discardPostgresClient(runner);
    if (broken) connection.destroy?.();
    return runner.release();
  };
  const shared = !owned;
  if (needsRunner(dataSource)) return { ...generalLease(dataSource, runner, release), shared };

  const inTransaction = runner.isTransactionActive;
  const log = loggerOf(dataSource, runner);
  const direct = leaseClient(connection, { inTransaction, shared, release, log });
  if (direct) return direct;
  const general = { ...generalLease(dataSource, runner, release), shared };
  if (type !== 'postgres' || !connection.getTypeParser) return general;
  return { ...general, query: typedQuery(connection as PgLikeClient), log };
}

interface PgLikeClient {
  getTypeParser(oid: number): ((text: string) => unknown) | undefined;
  query(
    sql: string,
    params: unknown[],
  ): Promise<{ rows?: GeneralResult['rows']; fields?: readonly { name: string; dataTypeID: number }[] }>;
}

/** TypeORM's runner drops the types of the columns, which core needs to read values out of JSON. */
function typedQuery(client: PgLikeClient): GeneralLease['query'] {
  return async (sql, params) => {
    const { rows = [], fields } = await client.query(sql, [...params]);
    return {
      rows,
      columns: fields?.map(({ name, dataTypeID }) => ({ name, parse: client.getTypeParser(dataTypeID) })),
    };
  };
}

/** Query subscribers, which may set up row-level security, and TypeORM's time-out work only through its runner. */
function needsRunner({ subscribers, driver }: DataSource): boolean {
  const { enableQueryTimeout, maxQueryExecutionTime } = optionsOf(driver);
  if (enableQueryTimeout && maxQueryExecutionTime) return true;
  return subscribers.some((subscriber) => subscriber.beforeQuery || subscriber.afterQuery);
}

function generalLease(dataSource: DataSource, runner: QueryRunner, release: GeneralLease['release']): GeneralLease {
  const { type } = dataSource.options;
  return {
    driver: 'general',
    // Each statement of the Data API is a request of its own.
    pinned: !type.startsWith('aurora'),
    server: dataSource.driver,
    stockParsers: type === 'sqljs',
    inTransaction: runner.isTransactionActive,
    release,
    async query(sql, params) {
      // The sql.js runner saves the whole database after any statement that does not start with these capitals.
      const text = type === 'sqljs' ? sql.replace(/^select\s/, 'SELECT ') : sql;
      const { records } = await runner.query(text, [...params], true);
      return { rows: records ?? [] };
    },
  };
}

function loggerOf({ logger, driver }: DataSource, runner: QueryRunner): Lease['log'] {
  return (sql, values) => {
    const params = values as unknown[];
    const limit = optionsOf(driver).maxQueryExecutionTime;
    logger.logQuery(sql, params, runner);
    const start = limit ? performance.now() : 0;
    return (error) => {
      if (error !== undefined) logger.logQueryError(error as Error, sql, params, runner);
      const duration = limit ? performance.now() - start : 0;
      if (limit && duration > limit) logger.logQuerySlow(duration, sql, params, runner);
    };
  };
}
