import type { KnexPluckMap } from '@pluckmap/adapter-knex';
import type { PluckMapOptions } from '@pluckmap/core';
import type { Target } from '../data/tables.js';
import type { schema } from './knex-schema.js';

export const adapterTitles = { drizzle: 'Drizzle', knex: 'Knex', kysely: 'Kysely', typeorm: 'TypeORM' };
export type AdapterName = keyof typeof adapterTitles;
export const adapters = Object.keys(adapterTitles) as AdapterName[];

type Table = keyof typeof schema;

/** One adapter. Shapes are written once for all, so the Knex adapter's types stand for the others'. */
export interface Adapted {
  readonly pm: KnexPluckMap<typeof schema>;
  readonly models: { readonly [Name in Table]: Name };
  /** The ORM's query for a table in the order of its ids. */
  ordered(table: Table, limit?: number): unknown;
  withId(table: Table, id: unknown): unknown;
  withIdUpTo(table: Table, id: number): unknown;
  /** The first rows past an id. */
  after(table: Table, id: unknown, limit: number): unknown;
  /** What stands for an id in a query that is prepared. */
  placeholder(name: string): unknown;
  close(): Promise<void>;
}

function namesIn(tables: typeof schema): Adapted['models'] {
  return Object.fromEntries(Object.keys(tables).map((name) => [name, name])) as Adapted['models'];
}

/** Only the chosen ORM is loaded. */
export const adapt: Record<AdapterName, (target: Target, options?: PluckMapOptions) => Promise<Adapted>> = {
  async drizzle(target, options) {
    const { pluckMap } = await import('@pluckmap/adapter-drizzle');
    const { eq, gt, lte, sql } = await import('drizzle-orm');
    const { db, tables, close } = await (await import('./drizzle.js')).openDrizzle(target);
    return {
      pm: pluckMap(db, options) as never,
      models: tables as never,
      ordered(table, limit) {
        const query = db.select().from(tables[table]).orderBy(tables[table].id);
        return limit ? query.limit(limit) : query;
      },
      withId: (table, id) =>
        db
          .select()
          .from(tables[table])
          .where(eq(tables[table].id, id as number)),
      withIdUpTo: (table, id) => db.select().from(tables[table]).where(lte(tables[table].id, id)),
      after(name, id, limit) {
        const table = tables[name];
        return db
          .select()
          .from(table)
          .where(gt(table.id, id as number))
          .orderBy(table.id)
          .limit(limit);
      },
      placeholder: sql.placeholder,
      close,
    };
  },

  async knex(target, options) {
    const { param, pluckMap } = await import('@pluckmap/adapter-knex');
    const { schema } = await import('./knex-schema.js');
    const knex = (await import('./knex.js')).openKnex(target);
    return {
      pm: pluckMap(knex, { schema, ...options }),
      models: namesIn(schema),
      ordered: (table, limit) => (limit ? knex(table).orderBy('id').limit(limit) : knex(table).orderBy('id')),
      withId: (table, id) => knex(table).where('id', id as number),
      withIdUpTo: (table, id) => knex(table).where('id', '<=', id),
      after: (table, id, limit) =>
        knex(table)
          .where('id', '>', id as number)
          .orderBy('id')
          .limit(limit),
      placeholder: param,
      close: () => knex.destroy(),
    };
  },

  async kysely(target, options) {
    const { param, pluckMap, withPluckMap } = await import('@pluckmap/adapter-kysely');
    const { Kysely } = await import('kysely');
    const { schema } = await import('./knex-schema.js');
    const pool = await (await import('./pools.js')).openPool(target);
    const dialect = withPluckMap((await import('./kysely.js')).kyselyDialect(pool), pool.client);
    const db = new Kysely<Record<Table, { id: unknown }>>({ dialect });
    return {
      pm: pluckMap(db, { schema, ...options }) as never,
      models: namesIn(schema),
      ordered(table, limit) {
        const query = db.selectFrom(table).orderBy('id');
        return limit ? query.limit(limit) : query;
      },
      withId: (table, id) => db.selectFrom(table).where('id', '=', id),
      withIdUpTo: (table, id) => db.selectFrom(table).where('id', '<=', id),
      after: (table, id, limit) => db.selectFrom(table).where('id', '>', id).orderBy('id').limit(limit),
      placeholder: param,
      close: pool.close,
    };
  },

  async typeorm(target, options) {
    const { param, pluckMap } = await import('@pluckmap/adapter-typeorm');
    const { LessThanOrEqual, MoreThan } = await import('typeorm');
    const { dataSource, entities } = await (await import('./typeorm.js')).openTypeOrm(target);
    return {
      pm: pluckMap(dataSource, options) as never,
      models: entities as never,
      ordered: (_, take) => (take ? { order: { id: 'ASC' }, take } : { order: { id: 'ASC' } }),
      withId: (_, id) => ({ where: { id } }),
      withIdUpTo: (_, id) => ({ where: { id: LessThanOrEqual(id) } }),
      after: (_, id, take) => ({ where: { id: MoreThan(id) }, order: { id: 'ASC' }, take }),
      placeholder: param,
      close: () => dataSource.destroy(),
    };
  },
};
