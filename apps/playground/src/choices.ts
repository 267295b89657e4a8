export const orms = { drizzle: 'Drizzle', knex: 'Knex', kysely: 'Kysely', typeorm: 'TypeORM' } as const;
export const databases = { sqlite: 'SQLite', postgres: 'PostgreSQL', mysql: 'MySQL', mariadb: 'MariaDB' } as const;
export const strategies = { auto: 'auto', batched: 'batched', single: 'single' } as const;

export type Orm = keyof typeof orms;
export type Database = keyof typeof databases;
export type Strategy = keyof typeof strategies;

export interface Choices {
  readonly orm: Orm;
  readonly database: Database;
  readonly strategy: Strategy;
}

/** In the order in which they run: each imports only those before it. */
export const fileNames = ['schema.ts', 'db.ts', 'presenter.ts'] as const;

export type FileName = (typeof fileNames)[number];
export type Sources = Readonly<Record<FileName, string>>;

/** Whether the database has an engine that runs in a browser. */
export function hasEngine(database: Database): database is 'sqlite' | 'postgres' {
  return database === 'sqlite' || database === 'postgres';
}
