import { InvalidInputError, PluckMapError } from '@pluckmap/core';
import { expect } from 'vitest';
import { phrases } from '../fixtures/values.js';
import { resetAccounts } from '../fixtures/volume.js';
import { expectRefused } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { crateCard, crates } from '../harness/scenes.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { asc, desc, sql } from '../harness/vocabulary.js';

type PageOptions = Parameters<LoosePresenter['page']>[1];

/** The rows of every page, following `next` to the end. */
async function allPages(presenter: LoosePresenter, query: unknown, options: PageOptions): Promise<Loose[][]> {
  const pages: Loose[][] = [];
  let after: string | undefined;
  do {
    const { rows, next } = await presenter.page(query, { ...options, after });
    expect(pages.push(rows), 'paging does not end').toBeLessThan(30);
    after = next ?? undefined;
  } while (after !== undefined);
  return pages;
}

function idOf({ pm, models }: CaseContext, table: string): LoosePresenter {
  return pm.define(models[table], (row) => row.id);
}

export const pages = topic('page', (test) => {
  test('pages follow one another, with relations, until next is null', async (context) => {
    const upTo = (id: number) => context.from('crate', { where: ['crate.id', '<', id + 1] });
    const card = crateCard(context);
    expect(await allPages(card, upTo(7), { size: 3 })).toStrictEqual([crates(1, 3), crates(4, 6), crates(7, 7)]);
    expect(await allPages(card, upTo(6), { size: 3 })).toStrictEqual([crates(1, 3), crates(4, 6)]);
    expect(await card.page(upTo(0), { size: 3 })).toEqual({ rows: [], next: null });
  });

  test('with no order, pages follow the primary key, a composite one too', async ({ pm, models }) => {
    const format = pm.define(models.edition, (edition) => edition.format);
    expect(await allPages(format, undefined, { size: 3 })).toEqual([['hardback', 'paperback', 'audio'], ['ebook']]);
    expect(await allPages(format, undefined, { size: 1 })).toEqual([['hardback'], ['paperback'], ['audio'], ['ebook']]);
  });

  test("the order is the query's, with ties broken by the key", async (context) => {
    const query = context.from('book', { orderBy: [['book.in_print', 'desc']] });
    expect(await allPages(idOf(context, 'book'), query, { size: 2 })).toEqual([[1, 3], [4, 6], [7, 2], [5]]);
  });

  test("orderBy wins over the query's order, in any mix of directions", async (context) => {
    const orderBy = (book: Loose) => [asc(book.in_print), desc(book.pages)];
    const all = await allPages(idOf(context, 'book'), context.from('book'), { size: 3, orderBy });
    expect(all).toEqual([[5, 2, 3], [1, 7, 4], [6]]);
  });

  test('an expression that ends in a column is not taken for that column', async (context) => {
    const id = idOf(context, 'crate');
    const query = context.from('crate', { where: ['crate.id', '<', 5] });
    const tied = (crate: Loose) => sql`0 * ${crate.id}`;
    const reversed = (crate: Loose) => sql`0 - ${crate.id}`;
    expect(await allPages(id, query, { size: 1, orderBy: tied })).toEqual([[1], [2], [3], [4]]);
    expect(await allPages(id, query, { size: 3, orderBy: reversed })).toEqual([[4, 3, 2], [1]]);
    const { next } = await id.page(query, { size: 1, orderBy: tied });
    await expect(id.page(query, { size: 1, orderBy: reversed, after: next })).rejects.toThrow(InvalidInputError);
  });

  test("a token from another of the query's own orders is refused", once, async (context) => {
    const by = (column: 'book.pages' | 'book.author_id') => context.from('book', { orderBy: [[column, 'asc']] });
    const id = idOf(context, 'book');
    const { next } = await id.page(by('book.pages'), { size: 2 });
    await expect(id.page(by('book.author_id'), { size: 2, after: next })).rejects.toThrow(InvalidInputError);
  });

  test('a limited query cannot be paged by a table that it joins', once, async (context) => {
    const joins = [{ kind: 'inner', table: 'author', on: ['author.id', 'book.author_id'] }] as const;
    const query = context.from('book', { joins, orderBy: [['author.name', 'asc']], limit: 3 });
    await expect(idOf(context, 'book').page(query, { size: 2 })).rejects.toThrow(/limit or an offset, and read "/);
  });

  test("pages lie within the query's own limit and offset", async (context) => {
    const query = context.from('book', { orderBy: [['book.id', 'desc']], limit: 3, offset: 1 });
    expect(await allPages(idOf(context, 'book'), query, { size: 2 })).toEqual([[6, 5], [4]]);
    const orderBy = (book: Loose) => book.id;
    expect(await allPages(idOf(context, 'book'), query, { size: 2, orderBy })).toEqual([[4, 5], [6]]);
  });

  test('the order may be an expression', async (context) => {
    const orderBy = (book: Loose) => sql`abs(${book.pages} - ${250})`;
    const all = await allPages(idOf(context, 'book'), undefined, { size: 4, orderBy });
    expect(all.flat()).toEqual([2, 1, 7, 4, 3, 5, 6]);
  });

  test("nulls keep their place in the database's order, whichever way it runs", async (context) => {
    const walk = async (orderBy: (book: Loose) => unknown) =>
      (await allPages(idOf(context, 'book'), undefined, { size: 1, orderBy })).flat();
    const nullsAreHigh = context.database.name === 'postgres';
    expect(await walk((book) => book.published)).toEqual(nullsAreHigh ? [6, 4, 1, 2, 3, 5, 7] : [5, 7, 6, 4, 1, 2, 3]);
    expect(await walk((book) => [desc(book.publisher_code), book.price])).toEqual(
      nullsAreHigh ? [3, 4, 7, 5, 6, 1, 2] : [5, 4, 7, 6, 1, 2, 3],
    );
  });

  for (const kind of ['bigint', 'instant', 'binary', 'caseless', 'zero', 'blank']) {
    test(`a page ends exactly on a key of kind ${kind}`, { under: ['single', 'batched'] }, async ({ pm, models }) => {
      const label = pm.define(models[`${kind}_owner`], (owner) => owner.label);
      const orderBy = (owner: Loose) => desc(owner.code);
      expect(await allPages(label, undefined, { size: 1 })).toEqual([['a'], ['b'], ['c']]);
      expect(await allPages(label, undefined, { size: 1, orderBy })).toEqual([['c'], ['b'], ['a']]);
    });
  }

  test("an or in the query's filter does not undo the position", async (context) => {
    const query = context.from('book', { where: ['book.author_id', '=', 1], orWhere: ['book.id', '=', 7] });
    expect(await allPages(idOf(context, 'book'), query, { size: 3 })).toEqual([[1, 2, 3], [7]]);
  });

  test('rows that come or go before the position do not shift the next page', async (context) => {
    await resetAccounts(context.database);
    const id = idOf(context, 'account');
    const { next } = await id.page(undefined, { size: 3 });
    await context.database.execute('delete from account where id in (2, 3)');
    expect(await id.page(undefined, { size: 3, after: next })).toEqual({ rows: [4, 5, 6], next: null });
  });

  test('what a token holds is only ever bound', once, async (context) => {
    const query = context.from('phrase', { where: ['phrase.id', '<', phrases.length] });
    const all = await allPages(idOf(context, 'phrase'), query, { size: 1, orderBy: (phrase) => phrase.content });
    expect(all.flat().sort((a, b) => a - b)).toEqual(phrases.slice(1).map((_, index) => index + 1));
    expect(context.statements.filter((statement) => statement.sql.includes('drop table'))).toEqual([]);
  });

  test('a token fits in a URL, and works with another presenter of the same rows', once, async (context) => {
    const { next } = await idOf(context, 'book').page(undefined, { size: 5 });
    const title = context.pluckMap({ strategy: 'single' }).define(context.models.book, (book) => book.title);
    expect(next).toBe(encodeURIComponent(String(next)));
    expect((await title.page(undefined, { size: 1, after: next })).rows).toEqual(['Moominland']);
  });

  test('a damaged or oversized token is refused before anything runs', once, async (context) => {
    const id = idOf(context, 'book');
    const token = String((await id.page(undefined, { size: 2 })).next);
    context.statements.length = 0;
    const encoded = ['null', '{}', '[]', '[1]'].map((text) => Buffer.from(text).toString('base64url'));
    for (const after of ['!', token.slice(0, -2), token.slice(1), token.repeat(100_000), 2, [token], ...encoded]) {
      await expectRefused(() => id.page(undefined, { size: 2, after }), InvalidInputError);
    }
    expect(context.statements).toEqual([]);
  });

  test('a token from another model or another order is refused', once, async (context) => {
    const id = idOf(context, 'book');
    const byPages = { size: 2, orderBy: (book: Loose) => book.pages };
    const ofAuthors = (await idOf(context, 'author').page(undefined, { size: 2 })).next;
    const after = (await id.page(undefined, byPages)).next;
    await expectRefused(() => id.page(undefined, { size: 2, after: ofAuthors }), InvalidInputError);
    for (const orderBy of [(book: Loose) => desc(book.pages), (book: Loose) => book.author_id]) {
      await expectRefused(() => id.page(undefined, { size: 2, after, orderBy }), InvalidInputError);
    }
  });

  test('a size that is not a positive whole number is refused', once, async (context) => {
    for (const size of [0, -1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, '2', undefined]) {
      await expectRefused(() => idOf(context, 'book').page(undefined, { size }), InvalidInputError);
    }
  });

  test('a model with no primary key is refused', { needs: 'tables with no key', ...once }, async ({ pm, models }) => {
    const day = pm.define(models.footfall, (visit) => visit.day);
    await expectRefused(() => day.page(undefined, { size: 2 }), PluckMapError, { mentions: 'primary key' });
  });
});
