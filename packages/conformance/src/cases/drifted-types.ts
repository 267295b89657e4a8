import { csv, json } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, jsonOf, streamedText, textOf } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { topic } from '../harness/topic.js';
import { many } from '../harness/vocabulary.js';

const mysqlTypes = [
  ['bigint', '7'],
  ['decimal(5,2)', '7.50'],
  ['decimal(5,2)', '7'],
  ['double', '1e-7'],
  ['varchar(9)', "'7 up'"],
  ['varchar(9)', "'007'"],
  ['int(4) zerofill', '7'],
  ['datetime', "'2024-05-06 07:08:09'"],
  ['json', `'{"a": 1}'`],
  ['varbinary(9)', "x'41ff'"],
  ['varbinary(9)', "'7.5'"],
  ['float', '1234567.5'],
];

/** What a migration may turn a column into, each with a value. */
const realTypes = {
  postgres: [
    ['bigint', '7'],
    ['numeric', '7.50'],
    ['integer', '1'],
    ['text', "'7 up'"],
    ['char(3)', "'7'"],
    ['boolean', 'true'],
    ['inet', "'10.0.0.1'"],
    ['timestamptz', "'2024-05-06 07:08:09+00'"],
    ['jsonb', `'{"a": 1}'`],
    ['integer[]', "'{1,2}'"],
  ],
  mysql: mysqlTypes,
  mariadb: mysqlTypes,
  sqlite: [
    ['integer', '1'],
    ['real', '7.5'],
    ['text', "'7 up'"],
    ['blob', "x'41ff'"],
  ],
};

/** An integer, text, a decimal and a boolean, as the model has them. */
const drifted = ['pages', 'title', 'price', 'in_print'];

const outcomeOf = (result: Promise<unknown>): Promise<unknown> => result.catch((error) => ({ refused: error.code }));

export const driftedTypes = topic('a table that differs from its model', (test) => {
  test('gives what a plain read of the column gives', { needs: 'column parsers' }, async ({ database, withTables }) => {
    const own = await withTables(['create table author (id integer primary key)', 'insert into author values (1)']);
    for (const [type, value] of realTypes[database.name]) {
      await own.database.execute('drop table if exists book');
      const definitions = drifted.map((name) => `${name} ${type}`);
      await own.database.execute(`create table book (id integer primary key, author_id integer, ${definitions})`);
      await own.database.execute(`insert into book values (1, 1, ${drifted.map(() => value)})`);
      for (const name of drifted) {
        const show = (book: Loose): Loose => book[name];
        const plain = own.pm.define(own.models.book, (book) => [show(book)]);
        const expected = await outcomeOf(plain.toObjects(undefined, { strategy: 'batched' }).then(jsonOf));
        const nested = own.pm.define(own.models.author, (author) => many(author.books, show));
        const text = await outcomeOf(nested.toJson(own.from('author', { limit: 5 })));
        expect(text, `${name} as ${type}`).toEqual(expected);
      }
    }
  });

  test('gives valid UTF-8 where the stored text is not', { on: ['mariadb', 'sqlite'] }, async (context) => {
    // Two halves of a surrogate pair, each encoded alone: what mysql2 stores for an emoji under the charset 'utf8'.
    const broken = context.database.name === 'sqlite' ? "cast(x'61eda0bdedb880' as text)" : "x'61eda0bdedb880'";
    const { pm, models, from } = await context.withTables([
      'create table tag (id integer primary key, name text)',
      `insert into tag values (1, ${broken}), (2, 'é€😀')`,
    ]);
    const card = pm.define(models.tag, ({ name }) => ({ name }));
    const replaced = `a${'\ufffd'.repeat(6)}`;
    await expectPresented(card, from('tag'), [{ name: replaced }, { name: 'é€😀' }]);
    const lines = `name\r\n${replaced}\r\né€😀\r\n`;
    expect(textOf(await card.render(csv({ newline: '\r\n' }), from('tag')))).toBe(lines);
    expect(await streamedText(card.stream(csv({ newline: '\r\n' }), from('tag')))).toBe(lines);
  });

  test('gives valid UTF-8 where the connection does not', { on: ['postgres'] }, async (context) => {
    const { pm, models, from, subject } = await context.withTables([
      'create table tag (id integer primary key, name text)',
      "insert into tag values (1, 'café')",
    ]);
    const card = pm.define(models.tag, ({ name }) => name);
    await subject.transaction(async ({ connection, execute }) => {
      await execute("set local client_encoding = 'LATIN1'");
      expect(textOf(await card.render(json(), from('tag', {}, connection), { connection }))).toBe('["caf\ufffd"]');
    });
  });

  test('keeps very large and very small floats, as values and as keys', { on: ['sqlite'] }, async (context) => {
    const values = [
      5e-324,
      -7.938112685723e-191,
      7.938112685723e-91,
      0,
      2.8055935034572153e214,
      3.1e120,
      -Number.MAX_VALUE,
    ];
    const { pm, models, from, database } = await context.withTables([
      'create table specimen (id integer primary key, a_float real)',
    ]);
    await database.insert(
      'specimen',
      values.map((value, index) => ({ id: index + 1, a_float: value })),
    );
    const card = pm.define(models.specimen, ({ a_float }) =>
      many(pm.related(models.specimen, { a_float }), (same) => same.a_float),
    );
    await expectPresented(
      card,
      from('specimen'),
      values.map((value) => [value]),
    );
  });
});
