import { PluckMapError, types } from '@pluckmap/core';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { avg, count, desc, exists, many, map, max, min, one, sql, sum } from '../harness/vocabulary.js';

export const aggregates = topic('aggregates', (test) => {
  test('count gives a number and exists a boolean', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [count(author.books), exists(author.books)]);
    await expectPresented(card, from('author'), [
      [3, true],
      [2, true],
      [0, false],
      [1, true],
    ]);
  });

  test('a to-one relation can be counted and tested', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [count(author.mentor), exists(author.mentor)]);
    await expectPresented(card, from('author', { limit: 2 }), [
      [0, false],
      [1, true],
    ]);
  });

  test('sum, avg, min and max are null over no rows', async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ books }) => [sum, avg, min, max].map((of) => of(books.pages)));
    await expectPresented(card, from('author', { limit: 3 }), [
      [822, 274, 248, 310],
      [526, 263, 204, 322],
      [null, null, null, null],
    ]);
  });

  test('an average of integers keeps its fraction', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => avg(author.books.id));
    await expectPresented(card, from('author'), [2, 4.5, null, 6]);
  });

  test('a decimal keeps its scale, and nulls are left out', async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ books }) => [sum, min, max].map((of) => of(books.price)));
    await expectPresented(card, from('author', { limit: 3 }), [
      ['28.80', '7.30', '12.00'],
      ['2.30', '2.30', '2.30'],
      [null, null, null],
    ]);
  });

  test('the average of decimals is a number', async ({ pm, models, from }) => {
    const card = pm.define(models.publisher, (publisher) =>
      avg(publisher.books.price, { where: (book) => sql`${book.id} < 3` }),
    );
    await expectPresented(card, from('publisher'), [null, 10.75, null]);
  });

  test('min and max have the type of their column', async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, ({ children }) => [
      max(children.a_text),
      min(children.a_date),
      max(children.a_timestamp),
      max(children.a_bigint),
      sum(children.a_bigint),
      sum(children.a_float),
    ]);
    await expectPresented(card, from('specimen', { where: ['specimen.id', '=', 4] }), [
      ['plain', '2024-02-29', new Date('2024-03-10T02:30:00.123Z'), 9007199254740993n, 9007199254740993n, 0.1],
    ]);
  });

  test('an integer sum past 2^53 is an error, not a rounded number', async ({ pm, models, from }) => {
    const halves = pm.sqlSource(
      { columns: { id: types.integer(), author_id: types.integer(), amount: types.integer() }, primaryKey: 'id' },
      () => sql`select id, author_id, 4503599627370497 as amount from book`,
    );
    const card = pm.define(models.author, (author) => ({
      total: sum(pm.related(halves, { author_id: author.id }).amount),
    }));
    await expectRefused(() => card.toObjects(from('author')), PluckMapError, { path: 'root.total' });
    await expectRefused(() => card.toJson(from('author')), PluckMapError, { path: 'root.total' });
  });

  test('aggregates side by side do not multiply each other', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [
      count(book.chapters),
      sum(book.chapters.words),
      count(book.editions),
      sum(book.editions.printings.copies),
    ]);
    await expectPresented(card, from('book', { limit: 3 }), [
      [3, 6000, 2, 1400],
      [1, 2500, 2, 70],
      [0, null, 0, null],
    ]);
  });

  test('each aggregate has its own scope', async ({ pm, models, from, subject }) => {
    const card = pm.define(models.author, ({ books }) => [
      count(books),
      count(books, { where: (book) => sql`${book.pages} > ${250}` }),
      exists(books, { where: (book) => sql`${book.price} is null` }),
      sum(books.pages, { query: subject.scope({ from: 'book', where: ['book.pages', '<', 300] }) }),
    ]);
    await expectPresented(card, from('author', { limit: 2 }), [
      [3, 2, false, 512],
      [2, 1, true, 204],
    ]);
  });

  test('an aggregate covers only the rows within its limit and offset', async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ books }) => [
      count(books, { limit: 2 }),
      sum(books.pages, { orderBy: (book) => desc(book.pages), limit: 2 }),
      exists(books, { offset: 2 }),
    ]);
    await expectPresented(card, from('author'), [
      [2, 574, true],
      [2, 526, false],
      [0, null, false],
      [1, 160, false],
    ]);
  });

  test('distinct counts and sums each row of a path once', async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ books }) => [
      count(books.book_tags.tag),
      count(books.book_tags.tag, { distinct: true }),
      sum(books.chapters.book.pages, { distinct: true }),
      sum(books.chapters.book.author_id, { distinct: true }),
    ]);
    await expectPresented(card, from('author', { limit: 1 }), [[4, 3, 512, 2]]);
  });

  test('aggregates work through a junction', { needs: 'many-to-many relations' }, async ({ pm, models, from }) => {
    const card = pm.define(models.tag, (tag) => [count(tag.books), max(tag.books.pages)]);
    await expectPresented(card, from('tag', { where: ['tag.id', '>', 1] }), [
      [3, 322],
      [1, 264],
      [0, null],
    ]);
  });

  test('a nested aggregate may filter by a link under ONLY_FULL_GROUP_BY', {
    on: ['mysql', 'mariadb'],
  }, async (shared) => {
    const { pm, models, from, subject } = await shared.withPool(1);
    await subject.transaction(({ execute }) => execute("set sql_mode = 'ONLY_FULL_GROUP_BY'"));
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => count(book.chapters, { where: (chapter) => sql`${chapter.book.pages} > 250` })),
    );
    await expectPresented(card, from('author', { limit: 1 }), [[3, 0, 0]]);
  });

  test('aggregates work inside relations and as inputs of map', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      chapters: many(author.books, (book) => count(book.chapters)),
      peers: one(author.mentor, (mentor) => map(count(mentor.students), (students) => students - 1)),
    }));
    await expectPresented(card, from('author', { limit: 2 }), [
      { chapters: [3, 1, 0], peers: null },
      { chapters: [2, 0], peers: 1 },
    ]);
  });
});
