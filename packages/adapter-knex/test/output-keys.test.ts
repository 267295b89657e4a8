import fc from 'fast-check';
import knex from 'knex';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { defineSchema, hasMany, many, oneOf, pluckMap, types } from '../src/index.js';

const db = knex({ client: 'better-sqlite3', connection: ':memory:', useNullAsDefault: true });
const schema = defineSchema({
  item: {
    columns: { id: types.integer() },
    primaryKey: 'id',
    relations: { selves: hasMany('item', { from: 'id', to: 'id' }) },
  },
});

beforeAll(() => db.raw('create table item as select 7 as id'));
afterAll(() => db.destroy());

/** Whatever could end a literal, start an expression, or meet a name that generated code uses. */
const key = fc.oneof(
  fc.constantFrom(
    ...Object.getOwnPropertyNames(Object.prototype),
    'prototype',
    'toJSON',
    'then',
    'row',
    'v',
    'r0',
    '0',
  ),
  fc.string({
    unit: fc.constantFrom(...'"\'`\\$ {}[]();,:/*\n\r\0\u0001\u0002\u2028\ud800x😀', '\udc00', 'throw 1', '\\u'),
    maxLength: 8,
  }),
  fc.string({ unit: 'binary', maxLength: 4 }),
);

const modes = fc.record({
  strategy: fc.constantFrom('single', 'batched'),
  codegen: fc.boolean(),
  strict: fc.boolean(),
});

test('any text is a key of objects and JSON, and nothing more, in both builders', async () => {
  const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(keys, modes, fc.boolean(), async (keys, mode, hasMethods) => {
    const keyed = (value) => Object.fromEntries(keys.map((name, index) => [name, [index, value]]));
    const choice = (item) => oneOf(keys.at(-1), keyed(item.id));
    const card = pluckMap(db, { schema, ...mode }).define(
      'item',
      (item) => keyed(many(item.selves, (self) => [keyed(self.id), choice(self)])),
      hasMethods ? { methods: { greet: () => 'hello' } } : {},
    );
    const expected = JSON.stringify([keyed([[keyed(7), [keys.length - 1, 7]]])]);
    const rows = await card.toObjects();
    expect(JSON.stringify(rows)).toBe(expected);
    expect(Reflect.ownKeys(rows[0])).toEqual(Object.keys(keyed(0)));
    expect(await card.toJson()).toBe(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
