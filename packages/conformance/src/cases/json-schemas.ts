import { types } from '@pluckmap/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import ajvFormats from 'ajv-formats';
import { expect } from 'vitest';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import {
  avg,
  columns,
  count,
  exists,
  many,
  map,
  max,
  one,
  oneOf,
  sql,
  sum,
  translated,
  value,
} from '../harness/vocabulary.js';

/** Strict, so a keyword that is misspelt or out of place is an error. */
const ajv = ajvFormats.default(new Ajv2020({ strict: true }));

/** Every result fits the schema, and the first one no longer does with any of the `wrong` values in place of its own. */
async function expectDescribed(card: LoosePresenter, query: unknown, wrong: Record<string, unknown[]>): Promise<void> {
  const validate = ajv.compile(card.jsonSchema());
  const results: Loose[] = JSON.parse(await card.toJson(query));
  expect(results).not.toEqual([]);
  for (const result of results) expect(validate(result) || validate.errors).toBe(true);
  for (const [key, values] of Object.entries(wrong)) {
    expect(
      values.filter((member) => validate({ ...results[0], [key]: member })),
      key,
    ).toEqual([]);
  }
}

export const jsonSchemas = topic('JSON Schema', (test) => {
  test('describes a column of every type', once, ({ pm, models, from }) =>
    // What a transformer or a custom type gives is not known, so only the types that all ORMs have are made wrong.
    expectDescribed(
      pm.define(models.specimen, (row) => columns(row)),
      from('specimen'),
      {
        id: [null, undefined, '1', 1.5],
        an_integer: ['42', 0.5],
        a_float: ['0.1'],
        a_text: [7],
        a_boolean: [1, 'true'],
        a_date: [20240229],
        unknown_key: [1],
      },
    ),
  );

  test('describes every declared type', once, ({ pm, models, from, database }) => {
    const list = database.name === 'postgres' ? sql`array[1, null]` : sql`'[1, null]'`;
    const card = pm.define(models.specimen, (row) => ({
      integer: sql`${row.id}`.returns(types.integer()),
      float: sql`${row.a_float}`.returns(types.float().nullable()),
      bigint: sql`${row.id}`.returns(types.bigint()),
      decimal: sql`${row.a_decimal}`.returns(types.decimal(2).nullable()),
      text: sql`${row.a_text}`.returns(types.text().nullable()),
      uuid: sql`${row.a_uuid}`.returns(types.uuid().nullable()),
      boolean: sql`${row.id} = 1`.returns(types.boolean()),
      date: sql`${row.a_date}`.returns(types.date().nullable()),
      timestamp: sql`${row.a_timestamp}`.returns(types.timestamp().nullable()),
      json: sql`${row.a_json}`.returns(types.json()),
      binary: sql`${row.a_binary}`.returns(types.binary().nullable()),
      array: list.returns(types.array(types.bigint())),
      custom: sql`${row.id}`.returns(types.custom(types.integer(), (id) => ({ id }))),
    }));
    return expectDescribed(card, from('specimen'), {
      integer: [null, '1'],
      float: ['1'],
      bigint: [1, '1.5', ''],
      decimal: [2.3],
      text: [1],
      uuid: ['123'],
      boolean: [1, null],
      date: ['2024-02-30', '2024-02-29T00:00:00.000Z'],
      timestamp: ['2024-03-10 02:30:00', 0],
      json: [undefined],
      binary: [{ type: 'Buffer', data: [] }],
      array: [[1], '[]'],
    });
  });

  test('describes every kind of attribute', once, ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      kind: 'Author',
      nothing: null,
      fixed: value({ tags: ['a'], since: 7n }),
      names: { own: author.name, mentor: author.mentor.name },
      pair: [author.id, author.country],
      books: many(author.books, (book) => ({ title: book.title, words: many(book.chapters, ({ words }) => words) })),
      mentor: one(author.mentor, (mentor) => ({ id: mentor.id })),
      title: translated(author.books, (book) => book.title, ['Dawn'], { by: 'title' }),
      count: count(author.books),
      exists: exists(author.books),
      sum: sum(author.books.pages),
      avg: avg(author.books.pages),
      max: max(author.books.title),
      choice: oneOf(author.name, { Butler: { id: author.id }, Lem: [author.name] }),
      anything: map(author.id, (id) => (id === 1 ? undefined : [id])),
    }));
    return expectDescribed(card, from('author'), {
      kind: ['Book'],
      nothing: [0],
      fixed: [{ tags: [], since: '7' }],
      names: [{ own: null, mentor: null }, { own: 'Lem' }, null],
      pair: [[1], ['US', 1], [1, 'US', 3]],
      books: [null, [null], [{ title: 'Dawn', words: ['1'] }]],
      mentor: [{}, { id: 1, name: 'Lem' }],
      title: [1],
      count: [null, '3'],
      exists: [1],
      sum: ['822'],
      avg: ['274'],
      max: [1],
      choice: [{ id: 'Lem' }, [1], 'Lem'],
      anything: [undefined],
    });
  });

  test('takes the schema that map or sql is given, and adds null across a link', once, ({ pm, models, from }) => {
    const link = (row: Loose): unknown => map(row.id, (id) => `/${id}`, { schema: { type: 'string', pattern: '^/' } });
    const initial = (row: Loose): unknown =>
      sql`substr(${row.name}, 1, 1)`.returns(types.text(), { schema: { enum: ['B', 'L', 'O', 'J'] } });
    const card = pm.define(models.author, (author) => ({
      link: link(author),
      initial: initial(author),
      mentorLink: one(author.mentor, link),
      mentorInitial: one(author.mentor, initial),
    }));
    return expectDescribed(card, from('author'), {
      link: [null, '1'],
      initial: [null, 'X'],
      mentorLink: ['1'],
      mentorInitial: ['X'],
    });
  });

  test('follows only, extend and toJSON', once, async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ id: author.id, name: author.name }));
    await expectDescribed(card.only(['id']), from('author'), { name: ['Butler'] });
    await expectDescribed(
      card.extend((author) => ({ id: author.name })),
      from('author'),
      { id: [1] },
    );
    await expectDescribed(
      pm.define(models.author, ({ id }) => ({ id }), { methods: { toJSON: () => 7 } }),
      from('author'),
      {},
    );
  });
});
