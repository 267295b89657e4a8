import { expect, test } from 'vitest';
import { count, defineSchema, desc, hasMany, many, max, min, one, param, pluckMap, types } from '../src/index.js';
import { onEachDatabase, type Place, strategies } from './connect.js';

/** An index changes the SQL of a limit or an extreme, and must not change its answer, whatever the column. */

const createParent = async ({ knex }: Place) => {
  await knex.raw('create table parent (id integer primary key)');
  await knex('parent').insert({ id: 1 });
};

onEachDatabase(createParent, (place) => {
  /** 300 children of the one parent, too many for a tiny table. `sqlOf` gives each one's SQL. */
  async function fill(definition, sqlOf) {
    const rows = Array.from({ length: 300 }, (_, id) => `(${id}, 1, ${sqlOf(id)})`);
    await place.knex.raw('drop table if exists child');
    await place.knex.raw(`create table child (id integer primary key, parent_id integer, v ${definition})`);
    await place.knex.raw(`insert ${place.isMysql ? 'ignore ' : ''}into child values ${rows}`);
  }

  function presenter(type, shape, key = 'id') {
    const children = hasMany('child', { from: 'id', to: 'parent_id' });
    const schema = defineSchema({
      parent: { columns: { id: types.integer() }, primaryKey: 'id', relations: { children } },
      child: { columns: { [key]: types.integer(), parent_id: types.integer(), v: type }, primaryKey: key },
    });
    return pluckMap(place.knex, { schema }).define('parent', (parent) => shape(parent.children));
  }

  async function expectAlways(expected, type, shape, { key, params } = {}) {
    for (const indexed of [false, true]) {
      if (indexed) await place.knex.raw('create index child_v on child (parent_id, v)');
      const card = presenter(type, shape, key);
      for (const strategy of strategies) {
        for (const query of [place.knex('parent'), place.knex('parent').limit(2)])
          expect(await card.toObjects(query, { strategy, params }), `${strategy}, ${indexed}`).toEqual([expected]);
      }
    }
  }

  const id = (child) => child.id;

  test('a limit and an offset may each be as large as a count can be', async () => {
    await fill('integer', (id) => id);
    const scope = { orderBy: ({ v }) => desc(v), limit: param('most') };
    const shape = (children) => [
      many(children, id, { ...scope, offset: param('offset') }),
      many(children, id, { ...scope, offset: 298 }),
      many(children, id, { ...scope, limit: 2 ** 31 - 1, offset: param('offset') }),
      many(children, id, { ...scope, limit: 2, offset: param('most') }),
    ];
    const params = { most: Number.MAX_SAFE_INTEGER, offset: 299 };
    await expectAlways([[0], [1, 0], [0], []], types.integer(), shape, { params });
  });

  if (place.name === 'postgres') {
    test('the extremes of arrays are whole arrays', async () => {
      await fill('integer[]', (id) => ["'{1}'", 'null', "'{3,4}'"][id % 3]);
      await expectAlways([[1], [3, 4]], types.array(types.integer()).nullable(), ({ v }) => [min(v), max(v)]);
    });
  }

  if (place.name === 'sqlite') {
    test('an index that a read cannot use does not make it scan for each key', async () => {
      await fill('integer', (id) => id);
      await place.knex.raw('create index child_some on child (parent_id) where v = 1');
      const card = presenter(types.integer(), (children) => count(children, { query: (q) => q.where('v', '>', 9) }));
      expect(await card.toObjects()).toEqual([290]);
      const { databasePlan } = (await card.explain()).steps.at(-1);
      expect(databasePlan).toMatch(/SCAN \w*child\w*\n(?![\s\S]*SCAN \w*child)[\s\S]*(SEARCH|SCAN) _keys_1/);
    });
  }

  if (place.isMysql) {
    test('the extreme of a BIT is its bytes', async () => {
      await fill('bit(9)', (id) => (id % 2 ? 256 : 9));
      await expectAlways([Buffer.of(0, 9), Buffer.of(1, 0), Buffer.of(1, 0)], types.binary(), ({ v }) => [
        min(v),
        max(v),
        max(v, { query: (query) => query.where('id', '>', 0) }),
      ]);
    });

    test('an enum sorts by its members, whatever its column is called', async () => {
      await fill("enum('z', 'a')", (id) => (id === 7 ? "'z'" : "'a'"));
      await place.knex.raw('alter table child rename column v to `case`');
      const children = hasMany('child', { from: 'id', to: 'parent_id' });
      const schema = defineSchema({
        parent: { columns: { id: types.integer() }, primaryKey: 'id', relations: { children } },
        child: { columns: { id: types.integer(), parent_id: types.integer(), case: types.text() }, primaryKey: 'id' },
      });
      const card = pluckMap(place.knex, { schema }).define('parent', (parent) =>
        many(parent.children, id, { orderBy: (child) => child.case }),
      );
      expect((await card.find(1)).slice(0, 2)).toEqual([7, 0]);
    });

    test('the extreme of a FLOAT keeps its digits under a query', async () => {
      await fill('float', () => 1.1);
      await expectAlways(1.1, types.float(), ({ v }) => min(v, { query: (query) => query.where('id', '>=', 0) }));
    });

    test('a zero date is no null', async () => {
      await fill('date not null', (id) => (id === 10 ? "'0000-00-00'" : "'2020-01-01'"));
      const orderBy = ({ v }) => desc(v, { nulls: 'first' });
      await expectAlways(0, types.date().nullable(), (children) => one(children, id, { orderBy }));
    });

    test('the schema may spell the key in another case', async () => {
      await fill('integer', (id) => id % 100);
      const shape = (children) => many(children, ({ ID }) => ID, { orderBy: ({ v }) => desc(v), limit: 3 });
      await expectAlways([99, 199, 299], types.integer(), shape, { key: 'ID' });
    });
  }
});
