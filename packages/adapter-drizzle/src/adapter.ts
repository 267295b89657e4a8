import { DefinitionError, InvalidInputError, UnsupportedError } from '@pluckmap/core';
import type { Adapter } from '@pluckmap/core/adapter';
import { referenceMembers, translateExpression } from './expressions.js';
import { type Database, isDatabase, isSource, kindOf, kindsOf } from './internals/index.js';
import { lease } from './lease.js';
import { Models } from './models.js';
import { operators } from './operators.js';
import { translateQuery, translateScope } from './queries.js';

const dialects = new Map<string | undefined, Adapter['dialect']>([
  ['PgDialect', 'postgres'],
  ['MySqlDialect', 'mysql'],
  ['SQLiteDialect', 'sqlite'],
]);

/** Instances on one database share their models, so that a presenter of one can be nested in a presenter of another. */
const modelsByDialect = new WeakMap<object, Models>();

export function createAdapter(database: unknown): Adapter {
  if (!isDatabase(database)) throw new InvalidInputError('pluckMap takes the database that drizzle() returns.');
  const models = modelsByDialect.get(database.dialect) ?? new Models(database);
  modelsByDialect.set(database.dialect, models);
  const context = { database, models, dialectName: dialectOf(database) };
  return {
    dialect: context.dialectName,
    client: database.session.client,
    model(model) {
      if (isSource(model)) return models.of(model as object);
      throw new DefinitionError(
        'A model is a table, view or subquery of Drizzle. Pass the one that your schema exports.',
      );
    },
    query: (query, model, usage) => translateQuery(context, query, model, usage),
    scope: (callback, model) => translateScope(context, callback, model),
    lease: (connection) => lease(connection ?? database, database),
    expression: (value) => translateExpression(database, value),
    referenceMembers,
    operators,
  };
}

function dialectOf({ dialect, session }: Database): Adapter['dialect'] {
  const name = dialects.get(kindOf(dialect));
  if (!name)
    throw new UnsupportedError(`PluckMap runs on PostgreSQL, MySQL, MariaDB and SQLite, not with ${kindOf(dialect)}.`);
  const kinds = kindsOf(session);
  // Effect's sessions return effects rather than promises, and a driver with shapes has no decoder for a single value.
  if (dialect.shapeGenerator || kinds.some((kind) => kind.includes('Effect'))) {
    throw new UnsupportedError(`PluckMap cannot run statements on Drizzle's ${kinds[0]}. Use another of its drivers.`);
  }
  return name;
}
