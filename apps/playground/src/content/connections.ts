import type { Database, Orm } from '../choices.ts';

const drizzleDrivers = { sqlite: 'sql-js', postgres: 'pglite', mysql: 'mysql-proxy', mariadb: 'mysql-proxy' };

/** The text of db.ts. */
export function connectionSource(orm: Orm, database: Database): string {
  switch (orm) {
    case 'drizzle':
      return `import { pluckMap } from '@pluckmap/adapter-drizzle';
import { drizzle } from 'drizzle-orm/${drizzleDrivers[database]}';
import { connection, onQuery } from 'playground';
import * as schema from './schema';

export const db = drizzle(connection, { schema });
export const pm = pluckMap(db, { onQuery });
`;
    case 'knex':
      return `import { pluckMap } from '@pluckmap/adapter-knex';
import createKnex from 'knex';
import { connection, onQuery } from 'playground';
import { schema } from './schema';

const snakeCase = (name: string) =>
  name.replace(/[A-Z]/g, (letter) => \`_\${letter.toLowerCase()}\`);

export const knex = createKnex({
  ...connection,
  wrapIdentifier: (name, quote) => quote(snakeCase(name)),
});
export const pm = pluckMap(knex, { schema, onQuery });
`;
    case 'kysely':
      return `import { pluckMap, withPluckMap } from '@pluckmap/adapter-kysely';
import { CamelCasePlugin, Kysely } from 'kysely';
import { connection, onQuery } from 'playground';
import { schema } from './schema';

export const db = new Kysely<any>({
  dialect: withPluckMap(connection.dialect, connection.database),
  plugins: [new CamelCasePlugin()],
});
export const pm = pluckMap(db, { schema, onQuery });
`;
    case 'typeorm':
      return `import { pluckMap } from '@pluckmap/adapter-typeorm';
import { connection, onQuery } from 'playground';
import { DataSource } from 'typeorm';
import * as schema from './schema';

const entities = Object.values(schema);

export const dataSource = new DataSource({ ...connection, entities });
export const pm = pluckMap(dataSource, { onQuery });

await dataSource.initialize();
`;
  }
}

const connectionTypes = {
  drizzle: 'any',
  knex: "import('knex').Knex.Config",
  kysely: "{ dialect: import('kysely').Dialect; database?: object }",
  typeorm: "import('typeorm').DataSourceOptions",
};

/** The declarations of the module 'playground', which db.ts imports. */
export function playgroundTypes(orm: Orm): string {
  return `/** Leads to the chosen database, in this browser. */
export const connection: ${connectionTypes[orm]};
/** Reports a statement to the SQL pane. */
export function onQuery(event: import('@pluckmap/core').QueryEvent): void;`;
}
