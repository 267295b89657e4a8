import { csv, InvalidInputError, PluckMapError, UnsupportedError } from '@pluckmap/core';
import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { phrases } from '../fixtures/values.js';
import { expectRefused, streamedText, textOf } from '../harness/expectations.js';
import type { LoosePresenter } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { column, columns, count, many, map, one, oneOf, sql } from '../harness/vocabulary.js';

/** The presenter writes `expected` as a string, as bytes and as a stream. */
async function expectCsv(presenter: LoosePresenter, query: unknown, expected: string, options = {}): Promise<void> {
  expect(await presenter.toCsv(query, options), 'toCsv').toBe(expected);
  expect(textOf(await presenter.render(csv(options), query)), 'render').toBe(expected);
  expect(await streamedText(presenter.stream(csv(options), query, { batchSize: 2 })), 'stream').toBe(expected);
}

const formulas = ['=1+1', '+1', '-1', '@sum', '\tx', '\rx', '\n=1', '＝1', '＋1', '－1', '＠a', 'Ａ＝1', 'a=b'];

export const csvFormat = topic('CSV', (test) => {
  test('there is a header, and every line ends in a line feed', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name, books: count(author.books) }));
    await expectCsv(card, from('author'), 'name,books\nButler,3\nLem,2\nOkri,0\nJansson,1\n');
    await expectCsv(card, from('author', { where: ['author.id', '=', 99] }), 'name,books\n');
  });

  test('labels replace the names in the header', once, async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({ id: book.id, author: { name: book.author.name } }));
    const query = from('book', { limit: 1 });
    await expectCsv(card, query, `No.,"'=Last, first"\n1,Butler\n`, { header: ['No.', '=Last, first'] });
    await expectCsv(card, query, 'id,By\n1,Butler\n', { header: { 'author.name': 'By' } });
    for (const header of [['No.'], ['No.', 2], { 'author.nam': 'By' }, { id: 1 }]) {
      await expectRefused(() => card.toCsv(query, { header }), InvalidInputError, { mentions: 'header' });
    }
  });

  test('the same labels serve when some fields are left out', once, async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({
      id: book.id,
      chapters: many(book.chapters, ({ id }) => id),
      title: book.title,
    }));
    for (const header of [['No.', 'Name'], { id: 'No.', title: 'Name' }]) {
      await expectCsv(card.omit(['chapters']).only(['title']), from('book', { limit: 1 }), 'Name\nKindred\n', {
        header,
      });
    }
  });

  test('a decimal comma is for numbers and decimals alone', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (row) => [
      row.an_integer,
      row.a_float,
      row.a_decimal,
      map(row.id, (id) => -id / 4),
      '1.5',
      row.a_timestamp,
    ]);
    const query = from('specimen', { where: ['specimen.id', 'in', [1, 3, 4]] });
    const lines = [
      ['42', '0,1', '2,30', '-0,25', '1.5', '2024-03-10T02:30:00.123Z'],
      ['-2147483648', '1,5e+300', '-99999999,99', '-0,75', '1.5', '1969-12-31T23:59:59.999Z'],
      ['', '', '', '-1', '1.5', ''],
    ];
    for (const delimiter of [';', ',', '||']) {
      const quoted = (cell: string): string => (cell.includes(delimiter) ? `"${cell}"` : cell);
      const expected = lines.map((cells) => `${cells.map(quoted).join(delimiter)}\n`).join('');
      await expectCsv(card, query, expected, { delimiter, decimalSeparator: ',', header: false });
    }
    await expectRefused(() => card.toCsv(query, { decimalSeparator: ';' }), InvalidInputError);
  });

  test('a joined decimal is a number too', once, async ({ pm, models, from }) => {
    const card = pm.define(models.chapter, () => ({ price: column('book.price') }));
    const query = from('chapter', {
      joins: [{ kind: 'inner', table: 'book', on: ['book.id', 'chapter.book_id'] }],
      limit: 1,
    });
    for (const delimiter of [';', '||'])
      await expectCsv(card, query, 'price\n9,50\n', { delimiter, decimalSeparator: ',' });
  });

  test('null is an empty cell, and empty text is quoted', async ({ pm, models, from }) => {
    const card = pm.define(models.translation, (row) => ({ id: row.id, title: row.title }));
    await expectCsv(card, from('translation', { limit: 3, offset: 3 }), 'id,title\n4,\n5,Novice\n6,""\n');
  });

  test('other values are spelled as in the JSON', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (specimen) => ({ ...columns(specimen, { except: ['id', 'parent_id'] }) }));
    const lines = [
      '42,0.1,9007199254740993,2.30,plain,123e4567-e89b-42d3-a456-426614174000,true,2024-02-29,' +
        '2024-03-10T02:30:00.123Z,"{""a"":[1,""two"",null],""bb"":{""c"":true}}",AAH+/w==\n',
      '0,0,0,0.00,"",00000000-0000-0000-0000-000000000000,false,1970-01-01,1970-01-01T00:00:00.000Z,[],""\n',
      ',,,,,,,,,,\n',
    ];
    await expectCsv(card, from('specimen', { where: ['specimen.id', 'in', [1, 2, 4]] }), lines.join(''), {
      header: false,
    });
  });

  test('an independent parser reads awkward text back unchanged', async ({ pm, models, from }) => {
    const card = pm.define(models.phrase, (phrase) => ({ 'a "header", too': phrase.content, id: phrase.id }));
    const expected = [['a "header", too', 'id'], ...phrases.map((content, index) => [content, `${index + 1}`])];
    for (const delimiter of [',', ';', '\t']) {
      expect(parse(await card.toCsv(from('phrase'), { delimiter }), { delimiter })).toEqual(expected);
    }
  });

  test('nested objects and to-one relations become dotted columns', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({
      size: { pages: book.pages },
      author: one(book.author, (author) => ({ name: author.name, mentor: one(author.mentor, ({ id }) => ({ id })) })),
    }));
    const expected = 'size.pages,author.name,author.mentor.id\n264,Butler,\n204,Lem,1\n213,,\n';
    await expectCsv(card, from('book', { where: ['book.id', 'in', [1, 4, 7]] }), expected);
  });

  test("a tuple's members are named by index, and a lone value is named value", async ({ pm, models, from }) => {
    const tuple = pm.define(models.author, (author) => [author.id, { pair: [author.name, author.country] }]);
    const lone = pm.define(models.author, (author) => author.name);
    await expectCsv(tuple, from('author', { limit: 1 }), '0,1.pair.0,1.pair.1\n1,Butler,US\n');
    await expectCsv(lone, from('author', { limit: 1 }), 'value\nButler\n');
  });

  test('oneOf gives the union of its columns', async ({ pm, models, from }) => {
    const card = pm.define(models.comment, (comment) => ({
      on: oneOf(comment.subject_type, {
        Book: one(pm.related(models.book, { id: comment.subject_id }), ({ id, title }) => ({ id, title })),
        Author: one(pm.related(models.author, { id: comment.subject_id }), ({ id, name }) => ({ name, id })),
      }),
    }));
    const expected = 'on.id,on.title,on.name\n1,Kindred,\n1,,Butler\n4,Solaris,\n,,\n';
    await expectCsv(card, from('comment', { limit: 4 }), expected);
  });

  test('a list is refused by name before anything runs', async ({ pm, models, statements }) => {
    const card = pm.define(models.book, (book) => ({
      author: one(book.author, (author) => ({ books: many(author.books, ({ id }) => id) })),
    }));
    const details = { path: 'root.author.books', mentions: 'map' };
    await expectRefused(() => card.toCsv(), UnsupportedError, details);
    await expectRefused(() => streamedText(card.stream(csv())), UnsupportedError, details);
    expect(statements).toEqual([]);
  });

  test('map can join a list into one cell', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      titles: map(
        many(author.books, (book) => book.title),
        (titles) => titles.join(', '),
      ),
    }));
    await expectCsv(card, from('author', { limit: 2, offset: 1 }), 'titles\n"Solaris, Fiasco"\n""\n');
  });

  test('text that a spreadsheet would run gets an apostrophe, in the header too', async ({ pm, models }) => {
    const card = pm.define(models.book, (book) => ({ '=title': book.title, mapped: map(book.title, (text) => text) }));
    const rows = formulas.map((text, index) => sql`select ${sql.raw(`${index}`)} as id, ${text} as title`);
    const statement = sql`${sql.join(rows, sql` union all `)} order by id`;
    const twice = (text: string): string[] => [text, text];
    expect(parse(await card.toCsv(statement))).toEqual([
      ["'=title", 'mapped'],
      ...["'=1+1", "'+1", "'-1", "'@sum", "'\tx", "'\rx", "'\n=1", "'＝1", "'＋1", "'－1", "'＠a", 'Ａ＝1', 'a=b'].map(
        twice,
      ),
    ]);
    expect(parse(await card.toCsv(statement, { escapeFormulas: false }))).toEqual([
      ['=title', 'mapped'],
      ...formulas.map(twice),
    ]);
  });

  test('negative numbers and decimals get no apostrophe', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (row) => [
      row.an_integer,
      row.a_bigint,
      row.a_decimal,
      map(row.id, (id) => -id),
      row.parent.parent.parent.parent.a_decimal,
    ]);
    const expected = '-2147483648,-9223372036854775808,-99999999.99,-3,-99999999.99\n';
    await expectCsv(card, from('specimen', { where: ['specimen.id', '=', 3] }), expected, { header: false });
  });

  test('the delimiter, the line ending and a byte order mark can be chosen', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name, note: 'a;b', price: '1.5' }));
    const expected = '\ufeffname;note;price\r\nButler;"a;b";1.5\r\nLem;"a;b";1.5\r\nOkri;"a;b";1.5\r\n';
    await expectCsv(card, from('author', { limit: 3 }), expected, { delimiter: ';', newline: '\r\n', bom: true });
  });

  test('a number or a date that holds the delimiter is quoted', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [book.price, book.published]);
    await expectCsv(card, from('book', { limit: 1 }), '"9.50".1979-06-01\n', { header: false, delimiter: '.' });
    await expectCsv(card, from('book', { limit: 1 }), '9.50-"1979-06-01"\n', { header: false, delimiter: '-' });
  });

  test('a delimiter that could not be read back is refused', once, async ({ pm, models }) => {
    const id = pm.define(models.author, (author) => author.id);
    for (const delimiter of ['', '"', '\n'])
      await expectRefused(() => id.toCsv(undefined, { delimiter }), PluckMapError);
  });
});
