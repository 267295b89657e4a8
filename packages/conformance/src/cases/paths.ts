import { types } from '@pluckmap/core';
import { expectPresented } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { desc, many, map, one, sql } from '../harness/vocabulary.js';

export const paths = topic('paths', (test) => {
  test('a column across to-one links is null when any link is missing', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [book.author.name, book.author.mentor.mentor.name]);
    await expectPresented(card, from('book', { where: ['book.id', '>', 4] }), [
      ['Lem', null],
      ['Jansson', 'Butler'],
      [null, null],
    ]);
  });

  test('a column can be read across has-one and composite links', async ({ pm, models, from }) => {
    const card = pm.define(models.printing, ({ edition }) => [edition.format, edition.book.author.profile.website]);
    await expectPresented(card, from('printing', { where: ['printing.id', '>', 3] }), [
      ['hardback', 'butler.example'],
      [null, null],
    ]);
  });

  test('a linked column can feed map and sql', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [
      map(book.author.name, (name) => name ?? 'Anonymous'),
      sql`upper(${book.author.name})`.returns(types.text().nullable()),
    ]);
    await expectPresented(card, from('book', { where: ['book.id', '>', 5] }), [
      ['Jansson', 'JANSSON'],
      ['Anonymous', null],
    ]);
  });

  test('a scope can filter and order by a linked column', async ({ pm, models, from }) => {
    const card = pm.define(models.publisher, (publisher) =>
      many(publisher.books, (book) => book.id, {
        where: (book) => sql`${book.author.country} is not null`,
        orderBy: (book) => desc(book.author.name),
      }),
    );
    await expectPresented(card, from('publisher'), [[4, 5], [6, 1, 2], []]);
  });

  test("a path through two lists gives one, in order of the target's key", async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => many(author.books.chapters, (chapter) => chapter.id));
    await expectPresented(card, from('author'), [[1, 3, 4, 5], [2, 6], [], []]);
  });

  test('a limit counts over the whole path', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books.chapters, (chapter) => chapter.title, { orderBy: (chapter) => desc(chapter.words), limit: 2 }),
    );
    await expectPresented(card, from('author'), [['Fire', 'Womb'], ['Arrival', 'Visitors'], [], []]);
  });

  test('a path can go up before it goes down', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => many(book.author.books, (sibling) => sibling.id));
    await expectPresented(card, from('book', { where: ['book.id', '>', 3] }), [[4, 5], [4, 5], [6], []]);
  });

  test('one follows a path of to-one links', async ({ pm, models, from }) => {
    const card = pm.define(models.chapter, (chapter) => one(chapter.book.author.mentor, (mentor) => [mentor.name]));
    await expectPresented(card, from('chapter', { limit: 2 }), [null, ['Butler']]);
  });

  test('a row comes once for each way to it, unless the scope is distinct', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      all: many(author.books.book_tags.tag, (tag) => tag.id),
      distinct: many(author.books.book_tags.tag, (tag) => tag.id, { distinct: true }),
    }));
    await expectPresented(card, from('author', { limit: 3 }), [
      { all: [1, 1, 2, 3], distinct: [1, 2, 3] },
      { all: [1, 2, 2], distinct: [1, 2] },
      { all: [], distinct: [] },
    ]);
  });

  test('distinct applies before the limit', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books.book_tags.tag, (tag) => tag.name, { distinct: true, limit: 2 }),
    );
    await expectPresented(card, from('author', { limit: 1 }), [['classic', 'space']]);
  });

  test('distinct keeps different rows that look alike', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books.author.books, (book) => book.in_print, { distinct: true }),
    );
    await expectPresented(card, from('author', { limit: 1 }), [[true, false, true]]);
  });

  test('a path can pass through many-to-many', { needs: 'many-to-many relations' }, async ({ pm, models, from }) => {
    const card = pm.define(models.tag, (tag) => many(tag.books.author, (author) => author.name, { distinct: true }));
    await expectPresented(card, from('tag'), [['Butler', 'Lem'], ['Butler', 'Lem'], ['Butler'], []]);
  });
});
