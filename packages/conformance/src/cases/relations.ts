import { expect } from 'vitest';
import { expectPresented } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { count, many, one, sql } from '../harness/vocabulary.js';

export const relations = topic('relations', (test) => {
  test('has-many gives a list in order of key, empty when there is nothing', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ books: many(author.books, (book) => ({ id: book.id })) }));
    await expectPresented(card, from('author'), [
      { books: [{ id: 1 }, { id: 2 }, { id: 3 }] },
      { books: [{ id: 4 }, { id: 5 }] },
      { books: [] },
      { books: [{ id: 6 }] },
    ]);
  });

  test('belongs-to gives one result, or null', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({ author: one(book.author, (author) => ({ name: author.name })) }));
    await expectPresented(card, from('book', { where: ['book.id', '>', 4] }), [
      { author: { name: 'Lem' } },
      { author: { name: 'Jansson' } },
      { author: null },
    ]);
  });

  test('has-one tells a missing row from a row of nulls', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      one(author.profile, (profile) => ({ bio: profile.bio, website: profile.website })),
    );
    await expectPresented(card, from('author'), [
      { bio: 'Born in Pasadena', website: 'butler.example' },
      { bio: null, website: null },
      null,
      null,
    ]);
  });

  test('a constant shows whether a related row exists', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [one(author.profile, () => 'yes'), many(author.books, () => 0)]);
    await expectPresented(card, from('author', { limit: 2, offset: 1 }), [
      ['yes', [0, 0]],
      [null, []],
    ]);
  });

  test('a list of values keeps its nulls', async ({ pm, models, from }) => {
    const prices = pm.define(models.author, (author) => many(author.books, (book) => book.price));
    await expectPresented(prices, from('author'), [['9.50', '12.00', '7.30'], ['2.30', null], [], ['5.00']]);
  });

  test('one of a to-many relation is the first in order', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => one(author.books, (book) => book.title));
    await expectPresented(card, from('author'), ['Kindred', 'Solaris', null, 'Moominland']);
  });

  test('many-to-many works from both sides', { needs: 'many-to-many relations' }, async ({ pm, models, from }) => {
    const tags = pm.define(models.book, (book) => many(book.tags, (tag) => tag.name));
    const books = pm.define(models.tag, (tag) => many(tag.books, (book) => book.id));
    await expectPresented(tags, from('book', { limit: 3 }), [['classic', 'time'], ['classic', 'space'], []]);
    await expectPresented(books, from('tag'), [[1, 2, 4], [2, 4, 5], [1], []]);
  });

  test('a model can refer to itself, in both directions', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      mentor: one(author.mentor, (mentor) => [mentor.name, one(mentor.mentor, (elder) => elder.name)]),
      students: many(author.students, (student) => [student.name, many(student.students, (pupil) => pupil.name)]),
    }));
    await expectPresented(card, from('author'), [
      {
        mentor: null,
        students: [
          ['Lem', ['Jansson']],
          ['Okri', []],
        ],
      },
      { mentor: ['Butler', null], students: [['Jansson', []]] },
      { mentor: ['Butler', null], students: [] },
      { mentor: ['Lem', 'Butler'], students: [] },
    ]);
  });

  test('a composite key links on all of its columns', async ({ pm, models, from }) => {
    const editions = pm.define(models.book, (book) =>
      many(book.editions, (edition) => ({ copies: many(edition.printings, (printing) => printing.copies) })),
    );
    const formats = pm.define(models.printing, (printing) => one(printing.edition, (edition) => edition.format));
    await expectPresented(editions, from('book', { limit: 2 }), [
      [{ copies: [100] }, { copies: [500, 800] }],
      [{ copies: [70] }, { copies: [] }],
    ]);
    await expectPresented(formats, from('printing'), ['paperback', 'audio', 'paperback', 'hardback', null]);
  });

  test('a relation can link on a column other than the primary key', async ({ pm, models, from }) => {
    const books = pm.define(models.publisher, (publisher) => many(publisher.books, (book) => book.id));
    const publishers = pm.define(models.book, (book) => one(book.publisher, (publisher) => publisher.name));
    await expectPresented(books, from('publisher'), [[4, 5, 7], [1, 2, 6], []]);
    await expectPresented(publishers, from('book', { limit: 3, offset: 1 }), ['Doubleday', null, 'Faber']);
  });

  test('two to-many relations side by side do not multiply each other', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({
      chapters: many(book.chapters, (chapter) => chapter.id),
      editions: many(book.editions, (edition) => edition.number),
    }));
    await expectPresented(card, from('book', { limit: 2 }), [
      { chapters: [1, 3, 5], editions: [1, 2] },
      { chapters: [4], editions: [1, 2] },
    ]);
  });

  test('relations nest down, up and down again', async ({ pm, models, from }) => {
    const card = pm.define(models.chapter, (chapter) =>
      one(chapter.book, (book) =>
        one(book.author, (author) =>
          many(author.books, (sibling) => many(sibling.chapters, (part) => one(part.book, (home) => home.title))),
        ),
      ),
    );
    await expectPresented(card, from('chapter', { limit: 2 }), [
      [['Kindred', 'Kindred', 'Kindred'], ['Dawn'], []],
      [['Solaris', 'Solaris'], []],
    ]);
  });

  test('parents that share a child get a copy each', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({
      author: one(book.author, (author) => ({ books: many(author.books, (sibling) => ({ id: sibling.id })) })),
    }));
    const [solaris, fiasco] = await card.toObjects(from('book', { where: ['book.author_id', '=', 2] }));
    solaris.author.books[0].id = 0;
    solaris.author.books.pop();
    solaris.author.changed = true;
    expect(fiasco).toStrictEqual({ author: { books: [{ id: 4 }, { id: 5 }] } });
  });

  test('empty lists are not shared', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => many(book.editions, (edition) => edition.format));
    const [first, second] = await card.toObjects(from('book', { where: ['book.id', '>', 2] }));
    first.push('changed');
    expect(second).toEqual([]);
  });

  test('a parent that appears twice gets its children twice, unshared', async ({ pm, models }) => {
    const card = pm.define(models.author, (author) => many(author.books, (book) => ({ id: book.id })));
    const twice = sql`select * from author where id = 4 union all select * from author where id = 4`;
    await expectPresented(card, twice, [[{ id: 6 }], [{ id: 6 }]]);
    const [first, second] = await card.toObjects(twice);
    expect(first[0]).not.toBe(second[0]);
  });

  test('tables and columns may be reserved words or mixed case', async ({ pm, models, from }) => {
    const card = pm.define(models.order, (order) => [
      order.group,
      order.MixedCase,
      count(order.lines),
      many(order.lines, (line) => [line.from, line.order.select], { orderBy: (line) => line.from, limit: 1 }),
    ]);
    await expectPresented(card, from('order'), [
      ['first', 'Upper', 2, [['here', 10]]],
      ['second', 'lower', 0, []],
    ]);
  });
});
