import { InvalidInputError, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { asc, count, desc, many, one, param, sql } from '../harness/vocabulary.js';

export const scopes = topic('scopes', (test) => {
  test('where filters the children and keeps every parent', async ({ pm, models, from }) => {
    const long = pm.define(models.author, (author) =>
      many(author.books, (book) => book.title, { where: (book) => sql`${book.pages} > ${250}` }),
    );
    await expectPresented(long, from('author'), [['Kindred', 'Fledgling'], ['Fiasco'], [], []]);
  });

  test('an or in where cannot undo the link to the parent', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.id, { where: (book) => sql`${book.id} = 1 or ${book.pages} < 250` }),
    );
    await expectPresented(card, from('author'), [[1, 2], [4], [], [6]]);
  });

  test('where on a to-one relation gives null when it does not hold', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [
      one(book.author, (author) => author.name, { where: (author) => sql`${author.country} = ${'PL'}` }),
      book.author.name,
    ]);
    await expectPresented(card, from('book', { limit: 2, offset: 2 }), [
      [null, 'Butler'],
      ['Lem', 'Lem'],
    ]);
  });

  test('where on a nested to-one relation may read only an enclosing row', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => one(book.author, ({ id }) => id, { where: () => sql`${author.name} <> ${'Lem'}` })),
    );
    await expectPresented(card, from('author'), [[1, 1, 1], [null, null], [], [4]]);
  });

  test('orderBy takes a column, a direction or an expression', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      plain: many(author.books, (book) => book.id, { orderBy: (book) => book.title }),
      up: many(author.books, (book) => book.id, { orderBy: (book) => asc(book.pages) }),
      down: many(author.books, (book) => book.id, { orderBy: (book) => desc(book.pages) }),
      near: many(author.books, (book) => book.id, { orderBy: (book) => sql`abs(${book.pages} - ${280})` }),
      far: many(author.books, (book) => book.id, { orderBy: (book) => desc(sql`abs(${book.pages} - ${280})`) }),
    }));
    await expectPresented(card, from('author', { limit: 1 }), [
      { plain: [2, 3, 1], up: [2, 1, 3], down: [3, 1, 2], near: [1, 3, 2], far: [2, 3, 1] },
    ]);
  });

  test('a decimal is ordered as a number', async ({ pm, models, from }) => {
    const prices = pm.define(models.author, (author) =>
      many(author.books, (book) => book.price, { orderBy: (book) => book.price }),
    );
    await expectPresented(prices, from('author', { limit: 1 }), [['7.30', '9.50', '12.00']]);
  });

  test('later terms break ties, and the primary key comes last', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [
      many(author.books, (book) => book.id, { orderBy: (book) => [book.in_print, desc(book.pages)] }),
      many(author.books, (book) => book.id, { orderBy: (book) => desc(book.in_print) }),
    ]);
    await expectPresented(card, from('author', { limit: 1 }), [
      [
        [2, 3, 1],
        [1, 3, 2],
      ],
    ]);
  });

  test('a limit counts per parent', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.title, { orderBy: (book) => desc(book.pages), limit: 2 }),
    );
    await expectPresented(card, from('author'), [['Fledgling', 'Kindred'], ['Fiasco', 'Solaris'], [], ['Moominland']]);
  });

  test('an offset counts per parent, with or without a limit', async ({ pm, models, from }) => {
    const rest = pm.define(models.author, (author) => many(author.books, (book) => book.id, { offset: 1 }));
    const second = pm.define(models.author, (author) => many(author.books, (book) => book.id, { offset: 1, limit: 1 }));
    await expectPresented(rest, from('author'), [[2, 3], [5], [], []]);
    await expectPresented(second, from('author'), [[2], [5], [], []]);
  });

  test('a limit of 0 gives nothing', async ({ pm, models, from }) => {
    const none = pm.define(models.author, (author) => many(author.books, (book) => book.id, { limit: 0 }));
    await expectPresented(none, from('author'), [[], [], [], []]);
  });

  test('the filter applies before the limit, on every level', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(
        author.books,
        (book) =>
          many(book.chapters, (chapter) => chapter.title, {
            where: (chapter) => sql`${chapter.words} < ${2800}`,
            orderBy: (chapter) => desc(chapter.words),
            limit: 1,
          }),
        { where: (book) => sql`${book.pages} < ${300}`, orderBy: (book) => desc(book.pages), limit: 1 },
      ),
    );
    await expectPresented(card, from('author'), [[['Storm']], [['Visitors']], [], [[]]]);
  });

  test('one follows the order and offset of its scope', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      longest: one(author.books, (book) => book.id, { orderBy: (book) => desc(book.pages) }),
      next: one(author.books, (book) => book.id, { orderBy: (book) => desc(book.pages), offset: 1 }),
    }));
    await expectPresented(card, from('author'), [
      { longest: 3, next: 1 },
      { longest: 5, next: 4 },
      { longest: null, next: null },
      { longest: 6, next: null },
    ]);
  });

  test('a limit counts per parent through a junction', { needs: 'many-to-many relations' }, async (context) => {
    const card = context.pm.define(context.models.tag, (tag) =>
      many(tag.books, (book) => book.id, { orderBy: (book) => desc(book.pages), limit: 2 }),
    );
    await expectPresented(card, context.from('tag'), [[1, 2], [5, 2], [1], []]);
  });

  test('a limit counts per composite key', async ({ pm, models, from }) => {
    const card = pm.define(models.edition, (edition) =>
      many(edition.printings, (printing) => printing.copies, { orderBy: (row) => desc(row.copies), limit: 1 }),
    );
    const editions = from('edition', {
      orderBy: [
        ['edition.book_id', 'asc'],
        ['edition.number', 'asc'],
      ],
    });
    await expectPresented(card, editions, [[100], [800], [70], []]);
  });

  test("query takes the ORM's filter, order, limit and offset, per parent", async ({ pm, models, from, subject }) => {
    const clauses = { from: 'book', where: ['book.pages', '>', 200], orderBy: [['book.pages', 'desc']] } as const;
    const card = pm.define(models.author, (author) => ({
      all: many(author.books, (book) => book.id, { query: subject.scope(clauses) }),
      second: many(author.books, (book) => book.id, { query: subject.scope({ ...clauses, limit: 1, offset: 1 }) }),
    }));
    await expectPresented(card, from('author'), [
      { all: [3, 1, 2], second: [1] },
      { all: [5, 4], second: [4] },
      { all: [], second: [] },
      { all: [], second: [] },
    ]);
  });

  test('an orWhere in query cannot undo the link to the parent', async ({ pm, models, from, subject }) => {
    const query = subject.scope({ from: 'book', where: ['book.id', '=', 1], orWhere: ['book.pages', '<', 250] });
    const card = pm.define(models.author, (author) => many(author.books, (book) => book.id, { query }));
    await expectPresented(card, from('author'), [[1, 2], [4], [], [6]]);
  });

  test('query may filter and order by a table that it joins', async ({ pm, models, from, subject }) => {
    const query = subject.scope({
      from: 'book',
      joins: [{ kind: 'inner', table: 'author', on: ['author.id', 'book.author_id'] }],
      where: ['author.id', '<', 9],
      orderBy: [['author.name', 'desc']],
      limit: 2,
    });
    const card = pm.define(models.publisher, (publisher) => many(publisher.books, (book) => book.id, { query }));
    await expectPresented(card, from('publisher'), [[4, 5], [6, 1], []]);
  });

  test('distinct undoes the repeats of a join in query', async ({ pm, models, from, subject }) => {
    const query = subject.scope({
      from: 'book',
      joins: [{ kind: 'inner', table: 'chapter', on: ['chapter.book_id', 'book.id'] }],
    });
    const card = pm.define(models.author, (author) => many(author.books, (book) => book.id, { query, distinct: true }));
    await expectPresented(card, from('author'), [[1, 2], [4], [], []]);
  });

  test("query works when the target is the parent's own table", async ({ pm, models, from, subject }) => {
    const query = subject.scope({ from: 'author', where: ['author.id', '>', 2] });
    const card = pm.define(models.author, (author) => many(author.students, (student) => student.name, { query }));
    await expectPresented(card, from('author'), [['Okri'], ['Jansson'], [], []]);
  });

  test('where and query both apply', async ({ pm, models, from, subject }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.id, {
        where: (book) => sql`${book.pages} < ${300}`,
        query: subject.scope({ from: 'book', where: ['book.pages', '>', 250], orWhere: ['book.id', '=', 5] }),
      }),
    );
    await expectPresented(card, from('author'), [[1], [], [], []]);
  });

  test('a parameter is filled on each run, in scopes and expressions', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      shifted: sql`${author.id} + ${param('pages')}`.returns(types.integer()),
      books: many(author.books, (book) => book.id, { where: (book) => sql`${book.pages} > ${param('pages')}` }),
      named: count(author.books, { where: (book) => sql`${book.title} = ${param('title')}` }),
    }));
    const butler = from('author', { where: ['author.name', '=', 'Butler'] });
    await expectPresented(card, butler, [{ shifted: 301, books: [3], named: 1 }], {
      params: { pages: 300, title: 'Dawn' },
    });
    await expectPresented(card, butler, [{ shifted: 1, books: [1, 2, 3], named: 0 }], {
      params: { pages: 0, title: "' or ''='" },
    });
  });

  test('a parameter changes the bound values and not the SQL', ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.id, { where: (book) => sql`${book.title} = ${param('title')}` }),
    );
    const dawn = card.toSql(from('author'), { params: { title: 'Dawn' } });
    const fiasco = card.toSql(from('author'), { params: { title: 'Fiasco' } });
    expect(dawn.map((step) => step.sql)).toEqual(fiasco.map((step) => step.sql));
    expect(dawn.flatMap((step) => step.params)).toContain('Dawn');
    expect(fiasco.flatMap((step) => step.params)).toContain('Fiasco');
  });

  test('a parameter may hold a list of any length', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.id, { where: (book) => sql`${book.id} in (${param('ids')})` }),
    );
    await expectPresented(card, from('author'), [[1, 3], [5], [], []], { params: { ids: [1, 3, 5] } });
    await expectPresented(card, from('author'), [[], [], [], []], { params: { ids: [] } });
  });

  test('a limit and an offset may be parameters', async ({ pm, models, from }) => {
    const scope = { limit: param('take'), offset: param('skip') };
    const card = pm.define(models.author, (author) => many(author.books, (book) => book.id, scope));
    await expectPresented(card, from('author'), [[2, 3], [5], [], []], { params: { take: 2, skip: 1 } });
    await expectRefused(() => card.toObjects(undefined, { params: { take: -1, skip: 0 } }), InvalidInputError);
  });

  test('a parameter that is not given is refused by name', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.id, { where: (book) => sql`${book.pages} > ${param('minimum')}` }),
    );
    for (const params of [undefined, {}, { minimum: undefined }]) {
      await expectRefused(() => card.toObjects(from('author'), { params }), InvalidInputError, { mentions: 'minimum' });
    }
  });
});
