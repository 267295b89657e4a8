import { DefinitionError } from '@pluckmap/core';
import {
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type KyselyPlugin,
  SelectionNode,
  SelectQueryNode,
  sql,
  type TransactionSettings,
} from 'kysely';

// A Kysely builder does not show its connection, or whether it was built on a transaction. So it is made to run a marked
// statement, which a wrapper of the driver recognises and keeps from the database.

export interface Loan {
  readonly connection: DatabaseConnection;
  readonly inTransaction: boolean;
  release(): Promise<void>;
}

export interface Runner {
  withPlugin(plugin: KyselyPlugin): { execute(): Promise<unknown> };
}

const borrowers = new WeakMap<object, (connection: DatabaseConnection) => Promise<void>>();
const transacting = new WeakSet<DatabaseConnection>();
const marker = SelectionNode.create(sql`'lent to PluckMap'`.as('loan').toOperationNode());

/**
 * The same dialect, with connections that PluckMap can borrow.
 *
 * @example
 * const db = new Kysely<Database>({ dialect: lending(new PostgresDialect({ pool })) });
 */
export function lending(dialect: Dialect): Dialect {
  return {
    createDriver: () => watched(dialect.createDriver()),
    createAdapter: () => dialect.createAdapter(),
    createQueryCompiler: () => dialect.createQueryCompiler(),
    createIntrospector: (db) => dialect.createIntrospector(db),
  };
}

function watched(driver: Driver): Driver {
  const seen = new WeakSet<DatabaseConnection>();
  const acquire = driver.acquireConnection.bind(driver);
  driver.acquireConnection = async () => {
    const connection = await acquire();
    if (!seen.has(connection)) intercept(connection);
    seen.add(connection);
    return connection;
  };
  for (const step of ['beginTransaction', 'commitTransaction', 'rollbackTransaction'] as const) {
    const run = driver[step].bind(driver);
    driver[step] = async (connection: DatabaseConnection, settings: TransactionSettings = {}) => {
      transacting.delete(connection);
      await run(connection, settings);
      if (step === 'beginTransaction') transacting.add(connection);
    };
  }
  return driver;
}

function intercept(connection: DatabaseConnection): void {
  const execute = connection.executeQuery.bind(connection);
  connection.executeQuery = async (compiled) => {
    const borrower = borrowers.get(compiled.query);
    if (!borrower) return execute(compiled);
    await borrower(connection);
    return { rows: [] };
  };
}

/** The connection that `runner` would run on. To Kysely it is busy with one statement until it is released. */
export function borrow(runner: Runner): Promise<Loan> {
  return new Promise((resolve, reject) => {
    const node = SelectQueryNode.cloneWithSelections(SelectQueryNode.create(), [marker]);
    borrowers.set(
      node,
      (connection) =>
        new Promise((finish) => {
          const release = (): Promise<void> => {
            finish();
            return finished;
          };
          resolve({ connection, inTransaction: transacting.has(connection), release });
        }),
    );
    const finished = runner
      .withPlugin({ transformQuery: () => node, transformResult: async ({ result }) => result })
      .execute()
      // After a loan, the promise is settled already.
      .then(() => reject(new DefinitionError('Wrap the dialect: new Kysely({ dialect: lending(dialect) }).')), reject);
  });
}
