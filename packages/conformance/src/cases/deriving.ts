import { InvalidInputError, MissingColumnError } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { column, count, many, map, one } from '../harness/vocabulary.js';

function authorCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.author, (author) => ({
    id: author.id,
    about: { name: author.name, country: author.country },
    mentor: one(author.mentor, (mentor) => ({ id: mentor.id, name: mentor.name })),
    books: many(author.books, (book) => ({ title: book.title, chapters: count(book.chapters) }), { limit: 1 }),
  }));
}

const lem = { where: ['author.id', '=', 2] } as const;

export const deriving = topic('extend, only and attributes', (test) => {
  test('extend adds and replaces attributes, and leaves the original alone', async ({ pm, models, from }) => {
    const base = pm.define(models.author, (author) => ({ id: author.id, name: author.name }));
    const extended = base.extend((author) => ({ id: map(author.id, (id) => `a${id}`), books: count(author.books) }));
    await expectPresented(extended, from('author', lem), [{ id: 'a2', name: 'Lem', books: 2 }]);
    await expectPresented(base, from('author', lem), [{ id: 2, name: 'Lem' }]);
  });

  test('a derived presenter keeps its methods and strictness', async ({ pm, models, from }) => {
    const options = { methods: { kind: () => 'author' }, strict: true };
    const base = pm.define(models.author, (author) => ({ id: author.id }), options);
    const derived = base.extend((author) => ({ name: author.name })).only(['name']);
    const row = await derived.first(from('author', lem));
    expect([row.name, row.kind()]).toEqual(['Lem', 'author']);
    await expectRefused(() => row.id, MissingColumnError, { path: 'root.id' });
  });

  test('only keeps the named attributes, in the order of the shape', async (context) => {
    const some = authorCard(context).only(['books.title', 'mentor.name', 'about.country', 'id']);
    await expectPresented(some, context.from('author', lem), [
      { id: 2, about: { country: 'PL' }, mentor: { name: 'Butler' }, books: [{ title: 'Solaris' }] },
    ]);
  });

  test('naming a parent keeps all of it, whatever else is named', async (context) => {
    const some = authorCard(context).only(['books.title', 'books', 'books']);
    await expectPresented(some, context.from('author', lem), [{ books: [{ title: 'Solaris', chapters: 2 }] }]);
  });

  test('only drops the SQL of what it leaves out', async (context) => {
    await authorCard(context).only(['id', 'books.title']).toObjects(context.from('author'));
    const text = context.statements.map((statement) => statement.sql).join('\n');
    expect(text).toMatch(/title/);
    expect(text).not.toMatch(/chapter|country|mentor/);
  });

  test('only never changes the number of rows', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ id: author.id, title: column('book.title') }));
    const query = from('author', { joins: [{ kind: 'inner', table: 'book', on: ['book.author_id', 'author.id'] }] });
    const expected = [1, 1, 1, 2, 2, 4].map((id) => ({ id }));
    await expectPresented(card.only(['id']), query, expected);
  });

  test('only refuses a field that the shape does not have', once, async (context) => {
    const card = authorCard(context);
    const fields = ['nope', 'mentor_id', 'books.pages', 'id.x', 'books.', '.', '', '__proto__', 'constructor.name'];
    for (const field of fields) await expectRefused(() => card.only([field]), InvalidInputError);
    await expectRefused(() => card.only(['books.titel']), InvalidInputError, { mentions: 'titel' });
  });

  test('only refuses what is not a list of names', once, async (context) => {
    const card = authorCard(context);
    for (const fields of [[], [1], [null], [['id']], { id: 'id' }, null, ['books.'.repeat(100_000)]]) {
      await expectRefused(() => card.only(fields), InvalidInputError);
    }
  });

  test('only stays right after a flood of different field lists', once, async ({ pm, models, from }) => {
    const names = [...'abcdefghijk'];
    const card = pm.define(models.author, (author) => Object.fromEntries(names.map((name) => [name, author.id])));
    const first = card.only(['a']);
    for (let choice = 1; choice < 2 ** names.length; choice++) {
      const fields = names.filter((_, bit) => choice & (1 << bit));
      expect(card.only(fields).attributes).toHaveLength(fields.length);
    }
    await expectPresented(first, from('author', lem), [{ a: 2 }]);
    await expectPresented(card.only(['a']), from('author', lem), [{ a: 2 }]);
  });

  test('attributes gives the name, path and nullability of each attribute', once, (context) => {
    const outline = (attributes: readonly Loose[]): unknown[] =>
      attributes.flatMap(({ name, path, nullable, children }) => [[name, path, nullable], ...outline(children ?? [])]);
    expect(outline(authorCard(context).attributes)).toEqual([
      ['id', 'root.id', false],
      ['about', 'root.about', false],
      ['name', 'root.about.name', false],
      ['country', 'root.about.country', true],
      ['mentor', 'root.mentor', true],
      ['id', 'root.mentor.id', false],
      ['name', 'root.mentor.name', false],
      ['books', 'root.books', false],
      ['title', 'root.books.title', false],
      ['chapters', 'root.books.chapters', false],
    ]);
  });

  test('attributes tells kinds and types apart', once, ({ pm, models, database }) => {
    const card = pm.define(models.book, (book) => ({
      title: book.title,
      price: book.price,
      author: book.author.name,
      chapters: many(book.chapters, (chapter) => chapter.id),
    }));
    const [title, price, author, chapters] = card.attributes;
    expect(title.type).toBe('text');
    // On SQLite, an ORM gives a decimal as a string only through a decoder, whose result it cannot describe.
    expect(database.name === 'sqlite' ? ['decimal', 'unknown'] : ['decimal']).toContain(price.type);
    expect(author).toMatchObject({ type: 'text', nullable: true });
    expect(price.kind).toBe(title.kind);
    expect(chapters.kind).not.toBe(title.kind);
  });

  test('an attribute reads its value from a result', once, async (context) => {
    const card = authorCard(context).only(['id', 'about']);
    const row = await card.first(context.from('author', lem));
    expect(card.attributes.map((attribute) => attribute.get(row))).toEqual([2, { name: 'Lem', country: 'PL' }]);
  });
});
