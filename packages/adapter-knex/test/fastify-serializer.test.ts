import serializerOf from 'fast-json-stringify';
import knex from 'knex';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { columns, count, defineSchema, hasMany, many, map, one, oneOf, pluckMap, types } from '../src/index.js';

const db = knex({ client: 'better-sqlite3', connection: ':memory:', useNullAsDefault: true });
const values = {
  float: [types.float(), 1.5],
  bigint: [types.bigint(), '9007199254740993'],
  decimal: [types.decimal(2), 2.3],
  text: [types.text(), 'a "word"'],
  uuid: [types.uuid(), '123e4567-e89b-42d3-a456-426614174000'],
  boolean: [types.boolean(), 1],
  date: [types.date(), '2024-02-29'],
  timestamp: [types.timestamp(), '2024-02-29 12:00:00.123'],
  json: [types.json(), '{"a":[1]}'],
  binary: [types.binary(), Buffer.from([0, 255])],
  array: [types.array(types.integer()), '[1,null]'],
} as const;
const each = (make) => Object.fromEntries(Object.entries(values).map(([name, pair]) => [name, make(...pair)]));

const schema = defineSchema({
  item: {
    columns: { id: types.integer(), parent: types.integer().nullable(), ...each((type) => type.nullable()) },
    primaryKey: 'id',
    relations: { parts: hasMany('item', { from: 'id', to: 'parent' }) },
  },
});

beforeAll(async () => {
  await db.raw(`create table item (id, parent, ${Object.keys(values)})`);
  await db('item').insert({ id: 1 });
  await db('item').insert({ id: 2, parent: 1, ...each((_, stored) => stored) });
});
afterAll(() => db.destroy());

const card = pluckMap(db, { schema }).define('item', (item) => ({
  ...columns(item),
  kind: 'Item',
  href: map(item.id, (id) => `/items/${id}`, { schema: { type: 'string' } }),
  pair: [item.id, item.text, count(item.parts)],
  parts: many(item.parts, (part) => columns(part)),
  first: one(item.parts, (part) => ({ id: part.id, at: part.timestamp })),
  choice: oneOf(item.id, { 1: { id: item.id }, 2: { name: item.text, pair: [item.id, item.date] } }),
}));

test("Fastify's serializer takes the schema, and writes what toJson does", async () => {
  const serialize = serializerOf({ type: 'array', items: card.jsonSchema() });
  const text = await card.toJson(db('item').orderBy('id'));
  expect(JSON.parse(serialize(JSON.parse(text)))).toEqual(JSON.parse(text));
  const [first] = JSON.parse(text);
  expect(JSON.parse(serializerOf(card.jsonSchema())(first))).toEqual(first);
});
