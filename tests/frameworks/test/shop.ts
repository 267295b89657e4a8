import { count, many, pluckMap, tree } from '@pluckmap/adapter-drizzle';
import Database from 'better-sqlite3';
import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

const items = sqliteTable('item', {
  id: integer().primaryKey(),
  name: text().notNull(),
  state: text({ enum: ['new', 'used'] }).notNull(),
  added: integer({ mode: 'timestamp' }),
  kitId: integer('kit_id'),
});

const itemRelations = relations(items, ({ one, many: several }) => ({
  kit: one(items, { fields: [items.kitId], references: [items.id], relationName: 'kit' }),
  parts: several(items, { relationName: 'kit' }),
}));

// Each item is a part of the one before, and was added an hour after it. The first was added at 1970-01-01T01:00Z.
const sqlite = new Database(':memory:').exec(`
  create table item (id integer primary key, name text not null, state text not null, added integer, kit_id integer);
  insert into item values (1, 'Amp, large', 'new', 3600, null), (2, 'Box', 'used', 7200, 1), (3, 'Cable', 'new', 10800, 2),
    (4, 'Drum', 'used', 14400, 3), (5, 'Echo', 'new', 18000, 4), (6, 'Fuse', 'new', null, 5);
`);

export const itemList = pluckMap(drizzle(sqlite, { schema: { items, itemRelations } }))
  .define(items, (item) => ({
    id: item.id,
    name: item.name,
    state: item.state,
    added: item.added,
    kit: { name: item.kit.name },
    partCount: count(item.parts),
    partNames: many(item.parts, (part) => part.name),
    parts: tree(item.parts, (part) => ({ name: part.name })),
  }))
  .list({
    filter: ['id', 'name', 'state', 'added', 'kit.name', 'partCount', 'partNames'],
    sort: ['id', 'name', 'state', 'added'],
    search: ['name'],
    total: true,
  });
