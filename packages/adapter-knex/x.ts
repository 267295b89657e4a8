import knex from 'knex';
import * as P from './src/index.js';

const { types: t } = P;
const db = process.argv[2];
const k = knex({
  client: 'mysql2',
  connection: `${process.env[`PLUCKMAP_${db}_URL`]}/rel_x`,
  pool: { min: 1, max: 1 },
});
const schema = P.defineSchema({
  ch: { columns: { id: t.integer() }, primaryKey: 'id', relations: { ms: P.hasMany('m', { from: 'id', to: 'ch' }) } },
  m: { columns: { id: t.integer(), ch: t.integer(), sent: t.integer().nullable() }, primaryKey: 'id' },
});
const pm = P.pluckMap(k, { schema });
const c = pm.define('ch', (c) => [
  P.many(c.ms, (m) => m.id, { orderBy: (m) => P.desc(m.sent), limit: 3 }),
  P.one(c.ms, (m) => m.id, { orderBy: (m) => P.desc(m.sent) }),
]);
for (const s of (await c.explain(undefined, { strategy: 'batched' })).steps) console.log(s.sql, '\n', s.databasePlan);
await k.destroy();
