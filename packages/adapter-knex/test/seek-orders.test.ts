import { expect, test } from 'vitest';
import { asc, defineSchema, desc, hasMany, many, max, one, pluckMap, sum, types } from '../src/index.js';
import { onEachDatabase, strategies } from './connect.js';

/** Whatever the keys and the index, a seek gives the rows that sorting all of them would. */

const rows = Array.from({ length: 240 }, (_, n) => ({
  shelf: `s${n % 4}`,
  code: `é${String((n * 37) % 240).padStart(3, '0')}`,
  n,
  a: n % 7 === 0 ? null : n % 3,
  b: n % 5 === 0 ? null : n % 11,
}));
const columns = {
  shelf: types.text(),
  code: types.text(),
  n: types.integer(),
  a: types.integer().nullable(),
  b: types.integer().nullable(),
};

const layouts = {
  'a text key': [['code'], 'shelf, a, b, code'],
  'a key that starts with the link': [['shelf', 'n'], 'shelf, a desc, b'],
  'a key of two other columns': [['n', 'code'], 'shelf, a'],
};
const orders = [
  [['a', desc]],
  [
    ['a', asc, 'last'],
    ['b', desc, 'first'],
  ],
  [
    ['a', desc, 'last'],
    ['b', desc, 'last'],
  ],
];

onEachDatabase(
  async ({ knex }) => {
    await knex.raw('create table shelf (id varchar(9) primary key)');
    await knex('shelf').insert([0, 1, 2, 3, 4].map((n) => ({ id: `s${n}` })));
  },
  (place) => {
    const compare = (order, key) => (left, right) => {
      for (const [name, direction, given] of [...order, ...key.map((name) => [name, asc])]) {
        if (left[name] === right[name]) continue;
        const nullsFirst = given ? given === 'first' : (place.name === 'postgres') === (direction === desc);
        if (left[name] === null || right[name] === null) return (left[name] === null) === nullsFirst ? -1 : 1;
        return left[name] < right[name] === (direction === asc) ? -1 : 1;
      }
      return 0;
    };

    test.each(Object.entries(layouts))('%s', async (_, [key, index]) => {
      const { knex } = place;
      await knex.raw('drop table if exists box');
      await knex.raw(
        `create table box (shelf varchar(9) not null, code varchar(9) not null, n integer not null, a integer, b integer, primary key (${key}))`,
      );
      await knex.raw(`create index box_order on box (${index})`);
      await knex('box').insert(rows);
      const schema = defineSchema({
        shelf: {
          columns: { id: types.text() },
          primaryKey: 'id',
          relations: { boxes: hasMany('box', { from: 'id', to: 'shelf' }) },
        },
        box: { columns, primaryKey: key },
      });
      const pm = pluckMap(knex, { schema });

      for (const order of orders) {
        const orderBy = (box) => order.map(([name, direction, nulls]) => direction(box[name], { nulls }));
        const card = pm.define('shelf', ({ boxes }) => [
          one(boxes, ({ n }) => n, { orderBy }),
          many(boxes, ({ n }) => n, { orderBy, offset: 7, limit: 15 }),
          sum(boxes.n, { orderBy, limit: 100 }),
          max(boxes.a),
        ]);
        const expected = [0, 1, 2, 3].map((shelf) => {
          const own = rows
            .filter(({ n }) => n % 4 === shelf)
            .sort(compare(order, key))
            .map(({ n }) => n);
          return [own[0], own.slice(7, 22), own.reduce((total, n) => total + n), 2];
        });
        for (const strategy of strategies) {
          const result = await card.toObjects(knex('shelf').orderBy('id').limit(9), { strategy });
          expect(result, strategy).toEqual([...expected, [null, [], null, null]]);
        }
      }
    });
  },
);
