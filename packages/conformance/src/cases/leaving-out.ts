import { InvalidInputError } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { LoosePluckMap, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { columns, count, many, map, one } from '../harness/vocabulary.js';

const lem = { where: ['author.id', '=', 2] } as const;

function authorCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.author, (author) => ({
    name: author.name,
    loud: map(author.name, (name) => name.toUpperCase()),
    mentor: one(author.mentor, ({ id, name }) => ({ id, name })),
    books: many(author.books, (book) => ({
      title: book.title,
      size: { pages: book.pages, parts: count(book.chapters) },
    })),
  }));
}

function hidingCountries({ pluckMap }: CaseContext): LoosePluckMap {
  return pluckMap({
    hidden: ({ model, property }: { model: string; property: string }) =>
      /^author$/i.test(model) && property === 'country',
  });
}

export const leavingOut = topic('leaving out', (test) => {
  test('omit drops attributes at any depth', async (context) => {
    const card = authorCard(context).omit(['loud', 'mentor.id', 'books.size.parts']);
    const books = [
      { title: 'Solaris', size: { pages: 204 } },
      { title: 'Fiasco', size: { pages: 322 } },
    ];
    await expectPresented(card, context.from('author', lem), [{ name: 'Lem', mentor: { name: 'Butler' }, books }]);
  });

  test('what is omitted is not read, described or brought back by only', once, async (context) => {
    const card = authorCard(context).omit(['books', 'mentor', 'books.title']);
    expect(await card.toCsv(context.from('author', lem))).toBe('name,loud\nLem,LEM\n');
    expect(context.statements.map(({ sql }) => /book|mentor/.test(sql))).toEqual([false]);
    expect(Object.keys(card.jsonSchema().properties as object)).toEqual(['name', 'loud']);
    await expectRefused(() => card.only(['books']), InvalidInputError);
  });

  test('omit takes no field, or every one', async (context) => {
    const query = context.from('author', lem);
    const card = authorCard(context).only(['name', 'books.title']);
    await expectPresented(card.omit([]), query, [{ name: 'Lem', books: [{ title: 'Solaris' }, { title: 'Fiasco' }] }]);
    await expectPresented(card.omit(['name', 'books.title']), query, [{ books: [{}, {}] }]);
    await expectPresented(card.omit(['name', 'books']), query, [{}]);
  });

  test('a misspelt field is refused, since it would stay in the output', once, async (context) => {
    const card = authorCard(context);
    await expectRefused(() => card.omit(['books.titel']), InvalidInputError, { mentions: '"books.title"' });
    for (const fields of ['name', [1], undefined, ['loud.length']])
      await expectRefused(() => card.omit(fields), InvalidInputError);
  });

  test('a hidden column is out of columns() at any depth, and can still be named', once, async (context) => {
    const { models, from } = context;
    const pm = hidingCountries(context);
    const card = pm.define(models.book, (book) => ({
      joined: columns(book.author),
      nested: one(book.author, (author) => columns(author)),
      related: one(pm.related(models.author, { id: book.author_id }), (author) => columns(author)),
      named: book.author.country,
    }));
    const butler = { id: 1, name: 'Butler', mentor_id: null };
    const more = card.extend((book) => ({ extended: columns(book.author) }));
    expect(await more.first(from('book'))).toEqual({
      joined: butler,
      nested: butler,
      related: butler,
      named: 'US',
      extended: butler,
    });
    expect(Object.keys(await context.pm.projection(models.author).first())).toContain('country');
  });

  test('a hidden column is out of *', once, async (context) => {
    const { models, from } = context;
    const pm = hidingCountries(context);
    expect(await pm.pluckAll(models.author, from('author', lem))).toEqual([{ id: 2, name: 'Lem', mentor_id: 1 }]);
    expect(await pm.pluck(models.author, from('author', lem), '*', 'country')).toEqual([[2, 'Lem', 1, 'PL']]);
    const joined = from('book', {
      joins: [{ kind: 'inner', table: 'author', on: ['author.id', 'book.author_id'] }],
      limit: 1,
    });
    expect(await pm.pluck(models.book, joined, 'author.*')).toEqual([[1, 'Butler', null]]);
    await expectRefused(() => context.pluckMap({ hidden: ['country'] }), InvalidInputError, { mentions: 'hidden' });
  });
});
