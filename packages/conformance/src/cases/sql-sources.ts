import { DefinitionError, types, UnsupportedError } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { type CaseContext, topic } from '../harness/topic.js';
import { count, desc, many, one, param, sql } from '../harness/vocabulary.js';

/** One statement cannot serve a source that needs its parents' keys. */
const batchable = { under: ['batched', 'auto', 'no codegen'] } as const;

function shelves({ pm }: CaseContext): Loose {
  return pm.sqlSource(
    {
      columns: { author_id: types.integer(), books: types.integer(), worth: types.decimal(2) },
      primaryKey: 'author_id',
    },
    () => sql`
      select author_id, count(*) as books, sum(price) as worth from book
      where author_id is not null group by author_id order by author_id`,
  );
}

/** The authors who have a book under each tag. */
function taggedAuthors({ pm, models }: CaseContext): Loose {
  return pm.sqlSource(
    { model: models.author, columns: { tag_id: types.integer() } },
    (keys) => sql`
      select distinct t.tag_id, a.* from book_tag t
      join book b on b.id = t.book_id join author a on a.id = b.author_id
      where t.tag_id in (${keys.tag_id})`,
  );
}

export const sqlSources = topic('sqlSource', (test) => {
  test('a statement can be the root model, with typed columns', async (context) => {
    const { pm, models } = context;
    const card = pm.define(shelves(context), (shelf) => [
      one(pm.related(models.author, { id: shelf.author_id }), (author) => author.name),
      shelf.books,
      shelf.worth,
    ]);
    const rows = await card.toObjects();
    expect(rows.sort()).toEqual([
      ['Butler', 3, '28.80'],
      ['Jansson', 1, '5.00'],
      ['Lem', 2, '2.30'],
    ]);
  });

  test('a source with a model has its columns and relations too', async ({ pm, models }) => {
    const ranked = pm.sqlSource(
      { model: models.book, columns: { sheets: types.integer() } },
      () => sql`select book.*, pages * 2 as sheets from book where id = ${param('id')}`,
    );
    const card = pm.define(ranked, (book) => [book.sheets, book.price, book.author.name, count(book.chapters)]);
    await expectPresented(card, undefined, [[408, '2.30', 'Lem', 2]], { params: { id: 4 } });
  });

  test('a source can be a to-one relation', async (context) => {
    const { pm, models, from } = context;
    const card = pm.define(models.author, (author) =>
      one(pm.related(shelves(context), { author_id: author.id }), (shelf) => shelf.worth),
    );
    await expectPresented(card, from('author'), ['28.80', '2.30', null, '5.00']);
  });

  test("a source can use its parents' keys, with declared relations below it", batchable, async (context) => {
    const { pm, models, from } = context;
    const card = pm.define(models.tag, (tag) =>
      many(pm.related(taggedAuthors(context), { tag_id: tag.id }), (author) => [author.name, author.mentor.name]),
    );
    const butler = ['Butler', null];
    const lem = ['Lem', 'Butler'];
    await expectPresented(card, from('tag'), [[butler, lem], [butler, lem], [butler], []]);
    await expectPresented(card, from('tag', { where: ['tag.id', '=', 99] }), []);
  });

  test('a source takes scopes and aggregates', batchable, async (context) => {
    const { pm, models, from } = context;
    const card = pm.define(models.tag, (tag) => {
      const authors = pm.related(taggedAuthors(context), { tag_id: tag.id });
      return [count(authors), many(authors, ({ name }) => name, { orderBy: ({ name }) => desc(name), limit: 1 })];
    });
    await expectPresented(card, from('tag', { where: ['tag.id', '>', 1] }), [
      [2, ['Lem']],
      [1, ['Butler']],
      [0, []],
    ]);
  });

  test('sources nest in one another, below a declared relation', batchable, async (context) => {
    const { pm, models, from } = context;
    const card = pm.define(models.book, (book) =>
      many(book.book_tags, (link) =>
        many(pm.related(taggedAuthors(context), { tag_id: link.tag_id }), (author) =>
          one(pm.related(shelves(context), { author_id: author.id }), (shelf) => shelf.books),
        ),
      ),
    );
    await expectPresented(card, from('book', { limit: 1 }), [[[3, 2], [3]]]);
  });

  test('the single strategy says why it cannot serve keys', { under: ['single'] }, async (context) => {
    const { pm, models, statements } = context;
    const card = pm.define(models.tag, (tag) => ({
      authors: many(pm.related(taggedAuthors(context), { tag_id: tag.id }), (author) => author.name),
    }));
    await expectRefused(() => card.toObjects(), UnsupportedError, { path: 'root.authors', mentions: 'keys' });
    expect(statements).toEqual([]);
  });

  test('a column that the source does not declare is refused', async (context) => {
    await expectRefused(() => context.pm.define(shelves(context), (shelf) => ({ n: shelf.boks })), DefinitionError, {
      mentions: /boks.*books/s,
    });
  });
});
