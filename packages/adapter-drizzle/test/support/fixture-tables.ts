import { type DatabaseName, type FixtureColumn, fixtures, type PortableType } from '@pluckmap/conformance';
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { isVersion1, type Link, type Loose } from './version.js';

type Builders = Record<PortableType, (column: FixtureColumn) => Loose>;

const asBuffer = (bytes: Loose) => Buffer.from(bytes);

const postgres: Builders = {
  integer: () => pg.integer(),
  float: () => pg.doublePrecision(),
  bigint: () => pg.bigint({ mode: 'bigint' }),
  decimal: ({ scale }) => pg.numeric({ precision: 10, scale }),
  text: ({ members }) => (members ? pg.pgEnum('grade', members as [string])() : pg.text()),
  uuid: () => pg.uuid(),
  boolean: () => pg.boolean(),
  date: () => pg.date(),
  timestamp: () => pg.timestamp({ precision: 6 }),
  json: () => pg.jsonb(),
  binary: () => pg.customType({ dataType: () => 'bytea', fromDriver: asBuffer })(),
};

const mysql: Builders = {
  integer: () => my.int(),
  float: () => my.double(),
  bigint: () => my.bigint({ mode: 'bigint' }),
  decimal: ({ scale }) => my.decimal({ precision: 10, scale }),
  text: ({ members }) => (members ? my.mysqlEnum(members as [string]) : my.varchar({ length: 190 })),
  uuid: () => my.char({ length: 36 }),
  boolean: () => my.boolean(),
  date: () => my.date({ mode: 'string' }),
  timestamp: () => my.datetime({ fsp: 6 }),
  json: () => my.json(),
  binary: () => my.customType({ dataType: () => 'varbinary(300)' })(),
};

const sqlite: Builders = {
  integer: () => lite.integer(),
  float: () => lite.real(),
  bigint: () => lite.numeric({ mode: 'bigint' }),
  decimal: ({ scale }) =>
    lite.customType({ dataType: () => 'decimal(10,2)', fromDriver: (stored) => Number(stored).toFixed(scale) })(),
  text: () => lite.text(),
  uuid: () => lite.text(),
  boolean: () => lite.integer({ mode: 'boolean' }),
  date: () => lite.text(),
  timestamp: () =>
    lite.customType<{ data: Date; driverData: string }>({
      dataType: () => 'datetime',
      fromDriver: (stored) => new Date(`${stored.replace(' ', 'T')}Z`),
      toDriver: (date) => date.toISOString().replace('T', ' ').replace('Z', ''),
    })(),
  json: () => lite.text({ mode: 'json' }),
  binary: () => lite.blob({ mode: 'buffer' }),
};

/** What each dialect calls the same things. */
export const dialects: Record<DatabaseName, { core: Loose; table: Loose; view: Loose; builders: Builders }> = {
  postgres: { core: pg, table: pg.pgTable, view: pg.pgView, builders: postgres },
  mysql: { core: my, table: my.mysqlTable, view: my.mysqlView, builders: mysql },
  mariadb: { core: my, table: my.mysqlTable, view: my.mysqlView, builders: mysql },
  sqlite: { core: lite, table: lite.sqliteTable, view: lite.sqliteView, builders: sqlite },
};

export function fixtureTables(database: DatabaseName): Record<string, Loose> {
  const { core, table, builders } = dialects[database];
  const tables = fixtures.map(({ name, columns, primaryKey }) => {
    const built = columns.map((column) => {
      const { transformer } = column;
      const builder = transformer
        ? core.customType({
            dataType: () => 'integer',
            fromDriver: (stored) => transformer.from(Number(stored)),
            toDriver: transformer.to,
          })()
        : builders[column.type](column);
      if (primaryKey.length === 1 && primaryKey[0] === column.name) return [column.name, builder.primaryKey()];
      return [column.name, column.nullable ? builder : builder.notNull()];
    });
    const constraints = (own: Loose) =>
      primaryKey.length > 1 ? [core.primaryKey({ columns: primaryKey.map((key) => own[key]) })] : [];
    return [name, table(name, Object.fromEntries(built), constraints)];
  });
  return Object.fromEntries(tables);
}

const kinds = { belongsTo: 'one', hasOne: 'inverse', hasMany: 'many', manyToMany: 'many' } as const;

export const fixtureLinks: Link[] = fixtures.flatMap(({ name: source, relations }) =>
  relations
    .filter(({ through }) => isVersion1 || !through)
    .map((relation) => ({
      ...relation,
      source,
      kind: kinds[relation.kind],
      pair: relation.kind === 'belongsTo' ? `${source}.${relation.name}` : `${relation.target}.${relation.inverse}`,
    })),
);
