import { types } from '@pluckmap/core';
import { expect } from 'vitest';
import { phrases, specimens } from '../fixtures/values.js';
import { expectPresented } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { topic } from '../harness/topic.js';
import { asc, columns, desc, many, map, one, sql } from '../harness/vocabulary.js';

const valuesOf = (specimen: Loose): object => ({ ...columns(specimen, { except: ['id', 'parent_id'] }) });

/** The specimen that is `steps` children below the one at `index`. */
const descendant = (index: number, steps: number): Loose => specimens[(index + steps) % specimens.length];

const outputKeys = [
  'it\'s "quoted"',
  'with space, comma',
  'back`tick\\',
  '?',
  '$1',
  ':name',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: generated code must not evaluate it
  '${1 + 1}',
  '"]); throw 1; //',
  'line\n\u2028\u2029',
  'dotted.key',
  '',
  'é😀',
  'constructor',
  'toString',
  '__proto__',
  '10',
  '0',
  'k'.repeat(70),
];

export const exactValues = topic('exact values', (test) => {
  test('every type has its value at the root', async ({ pm, models, from }) => {
    await expectPresented(pm.define(models.specimen, valuesOf), from('specimen'), specimens);
  });

  test('every type has the same value three lists down', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (root) =>
      many(root.children, (child) => many(child.children, (grandchild) => many(grandchild.children, valuesOf))),
    );
    const expected = specimens.map((_, index) => [[[descendant(index, 3)]]]);
    await expectPresented(card, from('specimen'), expected);
  });

  test('a list puts null where the database does, and never among zeros', async ({ pm, models, from, database }) => {
    // Specimen 2 holds zero or nothing, and 4 holds null.
    const rising = { an_integer: [3, 2, 1], a_float: [2, 1, 3], a_binary: [2, 3, 1] };
    for (const [name, ids] of Object.entries(rising)) {
      const key = (phrase: Loose): Loose => sql`(select ${sql.raw(name)} from specimen where id = ${phrase.id})`;
      const card = pm.define(models.phrase, (first) =>
        [asc, desc].map((direction) =>
          many(first.children, ({ id }) => id, {
            where: ({ id }) => sql`${id} <= 4`,
            orderBy: (phrase) => direction(key(phrase)),
          }),
        ),
      );
      const up = database.name === 'postgres' ? [...ids, 4] : [4, ...ids];
      await expectPresented(card, from('phrase', { limit: 1 }), [[up, up.toReversed()]]);
    }
  });

  test('a term that is the same for every row leaves the next one its direction', async ({ pm, models, from }) => {
    const card = pm.define(models.phrase, (first) =>
      [undefined, 3].flatMap((limit) =>
        [
          ({ id }: Loose) => [sql`${id} is null`, desc(id)],
          ({ id }: Loose) => [desc(sql`${id} is null`), id],
          ({ id }: Loose) => desc(id, { nulls: 'last' }),
        ].map((orderBy) =>
          many(first.children, ({ id }) => id, { where: ({ id }) => sql`${id} <= 4`, orderBy, limit }),
        ),
      ),
    );
    const whole = [
      [4, 3, 2, 1],
      [1, 2, 3, 4],
      [4, 3, 2, 1],
    ];
    await expectPresented(card, from('phrase', { limit: 1 }), [[...whole, ...whole.map((ids) => ids.slice(0, 3))]]);
  });

  test('every type has the same value through to-one links', async ({ pm, models, from }) => {
    const names = Object.keys(descendant(0, 0));
    const card = pm.define(models.specimen, ({ parent }) => ({
      nested: one(parent, valuesOf),
      linked: names.map((name) => parent.parent[name]),
    }));
    const expected = specimens.map((_, index) => ({
      nested: descendant(index, 3),
      linked: Object.values(descendant(index, 2)),
    }));
    await expectPresented(card, from('specimen'), expected);
  });

  test('map gets the decoded value', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (root) =>
      many(root.children, (child) => map(valuesOf(child), (values) => values)),
    );
    const expected = specimens.map((_, index) => [descendant(index, 1)]);
    await expectPresented(card, from('specimen'), expected);
  });

  test('bytes share their memory with nothing else, at any depth', async ({ pm, models, from }) => {
    const sizes = (specimen: Loose) =>
      map(
        sql`${specimen.a_binary}`.returns(types.binary()),
        (bytes) => bytes && [bytes.length, bytes.buffer.byteLength],
      );
    const card = pm.define(models.specimen, (row) => [sizes(row), sizes(row.parent), many(row.children, sizes)]);
    const found = (await card.toObjects(from('specimen'))).flatMap(([own, parent, children]: Loose) => [
      own,
      parent,
      ...children,
    ]);
    expect(new Set(found.filter(Boolean).map(String))).toEqual(new Set(['0,0', '4,4', '256,256']));
  });

  test('JSON has a bigint as a decimal string, and binary as base64', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (row) => [row.a_bigint, row.a_binary, row.a_decimal, row.a_timestamp]);
    expect(await card.toJson(from('specimen', { limit: 1 }))).toBe(
      '[["9007199254740993","AAH+/w==","2.30","2024-03-10T02:30:00.123Z"]]',
    );
  });

  test('a float is spelled as JavaScript spells it, at any depth', async ({ pm, models, from }) => {
    const spellings = ['1e0', '1e15', '1e21', '1e-7', '0.30000000000000004e0', '-123456789.125e0'];
    const floats = () => spellings.map((spelling) => sql.raw(spelling).returns(types.float()));
    const card = pm.define(models.author, (author) => [floats(), many(author.books, floats, { limit: 1 })]);
    const expected = spellings.map(Number);
    await expectPresented(card, from('author', { limit: 1 }), [[expected, [expected]]]);
  });

  test('a double with a long exponent keeps every digit, with no declared type', {
    on: ['mysql', 'mariadb'],
    needs: 'column parsers',
  }, async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => sql`${book.id} * -1.1734795206958802e-39`, { limit: 1 }),
    );
    await expectPresented(card, from('author', { limit: 1 }), [[-1.1734795206958802e-39]]);
  });

  test('a float with a long exponent keeps every digit, as a value and as a key', async ({ pm }) => {
    const floats = [-1.1734795206958802e-39, -1.0000000000000003e-30, 1.7976931348623157e308];
    const rows = floats.map((float, id) => `select ${id} as id, ${float} as amount`).join(' union all ');
    const source = pm.sqlSource({ columns: { id: types.integer(), amount: types.float() }, primaryKey: 'id' }, () =>
      sql.raw(rows),
    );
    const card = pm.define(source, ({ amount }) =>
      many(pm.related(source, { amount }), (twin) => sql`${twin.amount} * 1`.returns(types.float())),
    );
    await expectPresented(
      card,
      sql.raw(`${rows} order by id`),
      floats.map((float) => [float]),
    );
  });

  test('infinity stays a number, which JSON writes as null', { on: ['postgres', 'sqlite'] }, async (context) => {
    const infinity = context.database.name === 'postgres' ? "'Infinity'::float8" : '9e999';
    const both = () => ['', '-'].map((sign) => sql.raw(sign + infinity).returns(types.float()));
    const card = context.pm.define(context.models.author, (author) => [both(), one(author.books, both)]);
    const expected = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    await expectPresented(card, context.from('author', { limit: 1 }), [[expected, expected]]);
  });

  test('NaN stays a number, and an array holds values of its type', { on: ['postgres'] }, async (context) => {
    const values = () => [
      sql`'NaN'::float8`.returns(types.float()),
      sql`array[9007199254740993, 0]`.returns(types.array(types.bigint())),
      sql`array['a,"b"', 'NULL', '']`.returns(types.array(types.text())),
    ];
    const card = context.pm.define(context.models.author, (author) => [values(), one(author.books, values)]);
    const expected = [Number.NaN, [9007199254740993n, 0n], ['a,"b"', 'NULL', '']];
    await expectPresented(card, context.from('author', { limit: 1 }), [[expected, expected]]);
  });

  test('a timestamp with microseconds is cut to the millisecond', async ({ pm, models, from }) => {
    const card = pm.define(models.instant_item, (item) => [item.owner_code, one(item.owner, (owner) => owner.code)]);
    const instant = new Date('2024-03-10T02:30:00.123Z');
    await expectPresented(card, from('instant_item', { limit: 1 }), [[instant, instant]]);
  });

  test('parents that share a child do not share its dates, bytes or JSON', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => one(pm.related(models.specimen, { id: book.author_id }), valuesOf));
    const [first, second] = await card.toObjects(from('book', { limit: 2 }));
    first.a_timestamp.setTime(0);
    first.a_json.a.pop();
    first.a_binary.fill(7);
    expect(second).toStrictEqual(specimens[0]);
  });

  test('awkward text comes out as it went in, at any depth', async ({ pm, models, from }) => {
    const content = pm.define(models.phrase, (phrase) => phrase.content);
    const nested = pm.define(models.phrase, (phrase) => one(phrase.parent, ({ children }) => many(children, content)));
    await expectPresented(content, from('phrase'), phrases);
    await expectPresented(nested, from('phrase', { limit: 1 }), [phrases]);
  });

  test('any text can be a key of the output, at any depth', async ({ pm, models, from }) => {
    const keyed = (value: unknown): object => Object.fromEntries(outputKeys.map((key) => [key, value]));
    const card = pm.define(models.author, (author) => [keyed(author.id), many(author.books, ({ id }) => keyed(id))]);
    const query = from('author', { where: ['author.id', '=', 4] });
    const expected = JSON.stringify([[keyed(4), [keyed(6)]]]);
    const rows = await card.toObjects(query);
    expect(JSON.stringify(rows)).toBe(expected);
    expect(await card.toJson(query)).toBe(expected);
    expect(Object.getPrototypeOf(rows[0][0])).toBe(Object.prototype);
  });

  test('an object under the key __proto__ is a property, not a prototype', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ ['__proto__']: { name: author.name } }));
    const butler = await card.first(from('author'));
    expect(butler.name).toBeUndefined();
    expect(Object.entries(butler)).toEqual([['__proto__', { name: 'Butler' }]]);
  });

  test('long keys that differ only at the end stay apart', async ({ pm, models, from }) => {
    const [first, second] = [`${'k'.repeat(100)}1`, `${'k'.repeat(100)}2`];
    const card = pm.define(models.author, (author) => ({ [first]: author.id, [second]: author.name }));
    await expectPresented(card, from('author', { limit: 1 }), [{ [first]: 1, [second]: 'Butler' }]);
  });
});
