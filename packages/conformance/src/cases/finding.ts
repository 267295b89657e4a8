import {
  csv,
  InvalidInputError,
  json,
  NotFoundError,
  stringify,
  UnsupportedError,
  WrongModelError,
} from '@pluckmap/core';
import { expect } from 'vitest';
import { resetAccounts } from '../fixtures/volume.js';
import { collect, expectRefused, failureOf, streamedText, textOf } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { count, desc, exists, load, many, map, param, sql } from '../harness/vocabulary.js';

function bookCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.book, (book) => ({
    title: book.title,
    by: book.author.name,
    chapters: many(book.chapters, ({ id }) => id),
  }));
}

const kindred = { title: 'Kindred', by: 'Butler', chapters: [1, 3, 5] };
const solaris = { title: 'Solaris', by: 'Lem', chapters: [2, 6] };
const fiasco = { title: 'Fiasco', by: 'Lem', chapters: [] };

export const finding = topic('one row', (test) => {
  test('find gives the row with a key, as a value or as text', async (context) => {
    const card = bookCard(context);
    expect(await card.find(1)).toStrictEqual(kindred);
    expect(await card.find('4')).toStrictEqual(solaris);
    expect(await card.find(5n)).toStrictEqual(fiasco);
    expect(await card.findOrThrow({ id: 1 })).toStrictEqual(kindred);
    expect(await card.find(99)).toBeNull();
  });

  test('text that no key can be finds nothing', once, async (context) => {
    const card = bookCard(context);
    for (const key of ['abc', '', '1abc', '1.5', ' ', '1 or 1=1', '1\0', 1.5, Number.NaN, '9'.repeat(30), 1e300]) {
      expect(await card.find(key), String(key)).toBeNull();
    }
    expect(context.statements).toEqual([]);
    expect(await card.find('4294967297')).toBeNull();
    expect(await card.find(-1)).toBeNull();
  });

  test('keys of every kind are found exactly', once, async ({ pm, models }) => {
    const find = (kind: string, key: unknown): Promise<unknown> =>
      pm.define(models[`${kind}_owner`], (owner) => owner.label).find(key);
    expect(await find('bigint', '9007199254740993')).toBe('b');
    expect(await find('bigint', 9007199254740992n)).toBe('a');
    expect(await find('bigint', '9223372036854775808')).toBeNull();
    expect(await find('binary', Buffer.from([0, 0xfe]))).toBe('b');
    expect(await find('caseless', 'DEF')).toBe('b');
    expect(await find('zero', 0)).toBe('a');
    expect(await find('blank', '')).toBe('a');
    expect(await find('blank', 'null')).toBe('b');
    expect(await find('blank', 0)).toBeNull();
    expect(await find('blank', '\0')).toBeNull();
  });

  test('a composite key is an object', once, async ({ pm, models }) => {
    const format = pm.define(models.edition, (edition) => edition.format);
    expect(await format.find({ book_id: 1, number: 2 })).toBe('paperback');
    expect(await format.find({ number: '1', book_id: '2' })).toBe('audio');
    expect(await format.find({ book_id: 1, number: 'x' })).toBeNull();
    for (const key of [
      1,
      [1, 2],
      { book_id: 1 },
      { book_id: 1, number: null },
      { book_id: 1, number: 2, format: 'x' },
    ]) {
      await expectRefused(() => format.find(key), InvalidInputError, { mentions: '{ book_id, number }' });
    }
  });

  test('what is no key is refused', once, async (context) => {
    const card = bookCard(context);
    for (const key of [null, undefined, {}, [1], { where: { id: 1 } }, { id: 1, title: 'x' }, Promise.resolve(1)]) {
      await expectRefused(() => card.find(key), InvalidInputError, { mentions: '"id"' });
    }
    await expectRefused(() => card.find(context.from('book')), InvalidInputError);
    await expectRefused(() => card.find(1, { limit: 1 }), InvalidInputError, { mentions: 'limit' });
    await expectRefused(() => card.find('abc', { where: 'x' }), InvalidInputError, { mentions: 'where' });
  });

  test('a model with no key cannot find', { ...once, needs: 'tables with no key' }, async ({ pm, models }) => {
    const visitors = pm.define(models.footfall, (footfall) => footfall.visitors);
    await expectRefused(() => visitors.find(1), UnsupportedError, { mentions: 'primary key' });
  });

  test('where narrows a find, and no or widens it', once, async (context) => {
    const where = (book: Loose): unknown => sql`${book.author_id} = ${param('by')} or ${book.id} = 2`;
    const card = bookCard(context);
    expect(await card.find(4, { where, params: { by: 2 } })).toEqual(solaris);
    expect(await card.find(4, { where, params: { by: 1 } })).toBeNull();
    expect(await card.find(4)).toEqual(solaris);
  });

  test("a load gets the call's own parameters", once, async ({ pm, models }) => {
    const seen = pm.define(models.book, (book) =>
      load(book.id, (ids: number[], { params }: Loose) => ids.map(() => params)),
    );
    expect(await seen.find(1, { params: { viewer: 7 } })).toEqual({ viewer: 7 });
  });

  test('a deleted row is neither found nor counted', { ...once, needs: 'default scopes' }, async ({ pm, models }) => {
    const name = pm.define(models.forum, (forum) => forum.name);
    expect([await name.find(1), await name.find(2), await name.count()]).toEqual(['News', null, 2]);
  });

  test('a projection finds and counts within its query', once, async ({ pm, models, from }) => {
    const titles = pm.projection(models.book, from('book', { limit: 2 }), 'title');
    expect([await titles.find(2), await titles.find(3), await titles.count()]).toEqual([{ title: 'Dawn' }, null, 2]);
  });

  test('no row is a NotFoundError, and a null value is not', once, async (context) => {
    const country = context.pm.define(context.models.author, (author) => author.country);
    const named = (name: string): unknown => context.from('author', { where: ['author.name', '=', name] });
    expect(await country.findOrThrow(3)).toBeNull();
    expect(await country.firstOrThrow(named('Okri'))).toBeNull();
    for (const read of [
      () => country.findOrThrow(9),
      () => country.findOrThrow('x'),
      () => country.firstOrThrow(named('?')),
    ]) {
      await expectRefused(read, NotFoundError, { mentions: /author/i });
      expect((await failureOf(read)).code).toBe('NOT_FOUND');
    }
  });

  test('count reads nothing of the shape', async ({ pm, models, from, statements }) => {
    const card = pm.define(models.book, (book) => ({
      chapters: many(book.chapters, ({ title }) => title, { limit: param('unset') }),
      broken: map(book.id, () => expect.unreachable()),
    }));
    expect(await card.count()).toBe(7);
    expect(await card.count(from('book', { where: ['book.id', '>', 99] }))).toBe(0);
    expect(await card.count(from('book', { limit: 5, offset: 4 }))).toBe(3);
    expect(statements.map(({ sql }) => /chapter|order by/i.test(sql))).toEqual([false, false, false]);
  });

  test('count gives the rows of any query', once, async ({ pm, models, subject }) => {
    const books = pm.define(models.book, (book) => book.id);
    const authors = pm.define(models.author, (author) => author.id);
    const { queries } = subject;
    expect(await books.count(queries.aliased())).toBe(2);
    expect(await books.count(queries.orderedByAlias())).toBe(3);
    expect(await books.count(sql`select * from book where pages > ${300};`)).toBe(2);
    expect(await authors.count(queries.having())).toBe(2);
    if (queries.withCte) expect(await authors.count(queries.withCte())).toBe(2);
  });

  test('stringify spells a result as toJson does', once, async ({ pm, models, from }) => {
    for (const kind of ['bigint', 'binary']) {
      const card = pm.define(models[`${kind}_owner`], (owner) => ({ code: owner.code }));
      const query = from(`${kind}_owner`, { orderBy: [[`${kind}_owner.code`, 'asc']] });
      expect(stringify({ data: await card.toObjects(query) })).toBe(`{"data":${await card.toJson(query)}}`);
    }
    expect(stringify({ id: 2n ** 63n, bytes: Uint8Array.of(255) })).toBe('{"id":"9223372036854775808","bytes":"/w=="}');
  });
});

export const preparedReads = topic('prepared reads', (test) => {
  const byAuthor = (author: unknown): Loose => ({ where: ['book.author_id', '=', author] });

  test('each call binds its own values', async (context) => {
    const read = bookCard(context).prepare(context.from('book', byAuthor(param('author'))));
    const answers = await Promise.all([2, 99, 2].map((author) => read.toObjects({ params: { author } })));
    expect(answers).toStrictEqual([[solaris, fiasco], [], [solaris, fiasco]]);
    expect(await read.first({ params: { author: 1 } })).toStrictEqual(kindred);
    expect(await read.toJson({ params: { author: 2 } })).toBe(JSON.stringify([solaris, fiasco]));
    await expectRefused(() => read.toObjects(), InvalidInputError, { mentions: 'author' });
  });

  test('a prepared read has every call', once, async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({ id: book.id }));
    const read = card.prepare(from('book', byAuthor(param('author'))));
    for (const [author, rows] of [
      [2, [{ id: 4 }, { id: 5 }]],
      [4, [{ id: 6 }]],
    ] as const) {
      const options = { params: { author } };
      const lines = `id\n${rows.map(({ id }) => `${id}\n`).join('')}`;
      expect(await read.count(options)).toBe(rows.length);
      expect(await read.firstOrThrow(options)).toEqual(rows[0]);
      expect(await read.toCsv(options)).toBe(lines);
      expect(textOf(await read.render(json(), options))).toBe(JSON.stringify(rows));
      expect(await streamedText(read.stream(csv(), options))).toBe(lines);
      expect(await collect(read.each(options))).toEqual(rows);
      expect(await collect(read.batches(options))).toEqual([rows]);
      expect(read.toSql(options)[0].params).toEqual([author]);
      expect((await read.explain(options)).steps[0].params).toEqual([author]);
    }
    await expectRefused(() => read.firstOrThrow({ params: { author: 3 } }), NotFoundError);
  });

  test('a parameter can be a list of any length', once, async ({ pm, models }) => {
    const ids = pm.define(models.book, (book) => book.id);
    const read = ids.prepare(sql`select * from book where id in (${param('ids')}) and pages > ${0} order by id`);
    for (const given of [[2], [1, 3, 4], [], [5]])
      expect(await read.toObjects({ params: { ids: given } })).toEqual(given);
    expect(await read.toObjects({ params: { ids: 6 } })).toEqual([6]);
  });

  test("a scope is read once, and a call's own applies after it", once, async ({ pm, models }) => {
    let reads = 0;
    const read = pm
      .define(models.book, (book) => book.id)
      .prepare(undefined, {
        where: (book: Loose) => (reads++ === 0 ? exists(book.author) : undefined),
        orderBy: (book: Loose) => desc(count(book.chapters)),
        limit: param('size'),
      });
    expect(await read.toObjects({ params: { size: 4 } })).toEqual([1, 4, 2, 3]);
    const where = (book: Loose): unknown => sql`${book.author_id} = 2`;
    expect(await read.toObjects({ where, params: { size: 4 } })).toEqual([4]);
    expect(await read.toObjects({ params: { size: 9 } })).toEqual([1, 4, 2, 3, 5, 6]);
    expect(await read.first({ params: { size: 0 } })).toBeNull();
    expect(await read.count({ params: { size: 5 } })).toBe(5);
  });

  test('it runs on the connection of its query or its call', once, async (context) => {
    const { pm, models, subject, database, from } = context;
    await resetAccounts(database);
    const balance = pm.define(models.account, (account) => account.balance);
    const read = balance.prepare(from('account'));
    await subject.transaction(async ({ connection, execute }) => {
      await execute('update account set balance = 7');
      expect(await read.first({ connection })).toBe(7);
      expect(await balance.prepare(from('account', {}, connection)).first()).toBe(7);
      expect(await balance.find(1, { connection })).toBe(7);
    });
  });

  test('a mistake is reported when preparing', once, async (context) => {
    const card = bookCard(context);
    await expectRefused(() => card.prepare(context.from('author')), WrongModelError);
    await expectRefused(() => card.prepare(undefined, { params: {} }), InvalidInputError, { mentions: 'params' });
  });
});
