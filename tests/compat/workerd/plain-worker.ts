// A worker with no `nodejs_compat`, and so with no Buffer or process.
import { json, many, pluckMap } from '@pluckmap/adapter-drizzle';
import { drizzle } from 'drizzle-orm/d1';
import { customType, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

const bytes = customType({ dataType: () => 'blob', fromDriver: (stored) => new Uint8Array(stored) });
const clerks = sqliteTable('clerk', { id: integer().primaryKey(), name: text() });
const seals = sqliteTable('seal', { id: integer().primaryKey(), clerk: integer(), mark: bytes() });

export default {
  async fetch(_, { d1 }) {
    await d1.exec(`create table clerk (id integer primary key, name text)
      create table seal (id integer primary key, clerk integer, mark blob)
      insert into clerk values (1, 'Ámbar'), (2, 'Bo')
      insert into seal values (1, 1, x'0102')`);
    const pm = pluckMap(drizzle(d1));
    const card = pm.define(clerks, ({ id, name }) => ({
      name,
      seals: many(pm.related(seals, { clerk: id }), (seal) => seal.mark),
    }));
    const under = (strategy) => card.toJson(undefined, { strategy });
    const { next } = await card.page(undefined, { size: 1 });
    return Response.json({
      hasBuffer: typeof Buffer !== 'undefined',
      names: (await card.toObjects()).map(({ name }) => name),
      json: { auto: await under('auto'), batched: await under('batched'), single: await under('single') },
      streamed: await new Response(card.stream(json(), undefined, { snapshot: false, batchSize: 1 })).text(),
      csv: await card.only(['name']).toCsv(),
      secondPage: (await card.page(undefined, { size: 1, after: next })).rows,
    });
  },
};
