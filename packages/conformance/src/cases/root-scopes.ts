import { csv, InvalidInputError, types, UnsupportedError } from '@pluckmap/core';
import { expect } from 'vitest';
import { resetAccounts } from '../fixtures/volume.js';
import { collect, expectPresented, expectRefused, streamedText } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, servers, topic } from '../harness/topic.js';
import { column, count, desc, exists, many, param, sql, sum } from '../harness/vocabulary.js';

const joinAuthor = { kind: 'inner', table: 'author', on: ['author.id', 'book.author_id'] } as const;
const joinBook = { ...joinAuthor, table: 'book' } as const;
const longestFirst = { orderBy: [['book.pages', 'desc']] } as const;

const isLong = (book: Loose): unknown => sql`${book.pages} > ${240}`;
const hasChapters = (book: Loose): unknown => exists(book.chapters);

function bookIds({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.book, (book) => book.id);
}

/** Every way to read the rows gives `expected`, and `count` gives their number. */
async function expectRows(
  presenter: LoosePresenter,
  query: unknown,
  scope: object,
  expected: unknown[],
): Promise<void> {
  await expectPresented(presenter, query, expected, scope);
  expect(await presenter.count(query, scope), 'count').toBe(expected.length);
  expect(await presenter.first(query, scope), 'first').toEqual(expected[0] ?? null);
}

export const rootScopes = topic('root scopes', (test) => {
  test('a scope reads columns, to-one relations and aggregates', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => [book.id, book.author.name, many(book.chapters, ({ id }) => id)]);
    const scope = {
      where: (book: Loose) => sql`${book.author.name} <> ${'Jansson'} and ${hasChapters(book)}`,
      orderBy: (book: Loose) => desc(sum(book.chapters.words)),
      limit: 2,
    };
    await expectRows(card, from('book'), scope, [
      [1, 'Butler', [1, 3, 5]],
      [4, 'Lem', [2, 6]],
    ]);
  });

  test('a relation of a model to itself reads the right rows', once, async ({ pm, models }) => {
    const name = pm.define(models.author, (author) => author.name);
    const scope = {
      where: (author: Loose) => exists(author.students),
      orderBy: (author: Loose) => count(author.students),
    };
    await expectRows(name, undefined, scope, ['Lem', 'Butler']);
  });

  test("orderBy replaces the query's order, and the primary key breaks ties", once, async (context) => {
    const query = context.from('book', { orderBy: [['book.id', 'desc']] });
    const orderBy = (book: Loose): unknown => desc(count(book.chapters));
    await expectRows(bookIds(context), query, { orderBy }, [1, 4, 2, 3, 5, 6, 7]);
  });

  test('no or in the query or the scope widens the other', once, async (context) => {
    const query = context.from('book', { where: ['book.id', '=', 1], orWhere: ['book.id', '=', 4] });
    const where = (book: Loose): unknown => sql`${book.id} = 4 or ${book.id} = 5`;
    await expectRows(bookIds(context), query, { where }, [4]);
  });

  test('no or brings a deleted row back', { ...once, needs: 'default scopes' }, async ({ pm, models, from }) => {
    const where = (forum: Loose): unknown => sql`${forum.id} = 3 or ${forum.id} = 2`;
    await expectRows(
      pm.define(models.forum, (forum) => forum.id),
      from('forum'),
      { where },
      [3],
    );
  });

  test("a scope applies after the query's own limit, and keeps its order", async (context) => {
    const query = context.from('book', { ...longestFirst, limit: 5, offset: 1 });
    const ids = bookIds(context);
    await expectRows(ids, query, {}, [3, 1, 2, 7, 4]);
    await expectRows(ids, query, { where: isLong }, [3, 1, 2]);
    await expectRows(ids, query, { where: (book: Loose) => sql`${book.author_id} = ${1}` }, [3, 1, 2]);
    await expectRows(ids, query, { where: hasChapters, offset: 1 }, [2, 4]);
    await expectRows(ids, query, { orderBy: (book: Loose) => book.title, limit: 3 }, [7, 2, 3]);
  });

  test("a limit and an offset stay within the query's own", once, async (context) => {
    const query = context.from('book', { ...longestFirst, limit: 4, offset: 1 });
    const ids = bookIds(context);
    await expectRows(ids, query, { limit: 100 }, [3, 1, 2, 7]);
    await expectRows(ids, query, { limit: 2, offset: 1 }, [1, 2]);
    await expectRows(ids, query, { limit: 9, offset: 3 }, [7]);
    await expectRows(ids, query, { offset: 6 }, []);
    await expectRows(ids, query, { limit: 0 }, []);
    await expectRows(ids, context.from('book'), { offset: 5 }, [6, 7]);
  });

  test('parameters fill a scope', once, async (context) => {
    const scope = {
      where: (book: Loose) => sql`${book.id} <> ${param('not')}`,
      limit: param('size'),
      offset: param('skip'),
      params: { not: 2, size: 3, skip: 1 },
    };
    await expectRows(bookIds(context), context.from('book'), scope, [3, 4, 5]);
    await expectRows(bookIds(context), context.from('book', { limit: 4 }), scope, [3, 4]);
    await expectRows(bookIds(context), context.from('book', { limit: 3 }), { ...scope, where: undefined }, [2, 3]);
  });

  test('hand-written SQL keeps its order', once, async (context) => {
    const query = sql`select * from book order by pages desc`;
    await expectRows(bookIds(context), query, { where: hasChapters }, [1, 2, 4]);
    await expectRows(bookIds(context), query, { limit: 2, offset: 1 }, [3, 1]);
  });

  test('a scope reads the tables that the query joins', once, async (context) => {
    const query = context.from('book', { joins: [joinAuthor] });
    const scope = { where: () => sql`${column('author.country')} <> ${'US'}`, orderBy: () => column('author.name') };
    await expectRows(bookIds(context), query, scope, [6, 4, 5]);
  });

  test('a scope narrows whatever rows a to-many join gives', once, async ({ pm, models, from }) => {
    const ids = pm.define(models.author, (author) => author.id);
    const query = from('author', { joins: [joinBook] });
    const all = await ids.toObjects(query);
    expect([...new Set(all)]).toEqual([1, 2, 4]);
    const scope = { where: ({ id }: Loose) => sql`${id} > 1`, orderBy: ({ id }: Loose) => desc(id) };
    await expectRows(ids, query, scope, all.filter((id) => id > 1).reverse());
    const counts = { limit: param('n'), offset: param('n'), params: { n: 1 } };
    await expectRows(ids, query, { ...scope, ...counts }, [2]);
    await expectRows(ids, query, { limit: 2, offset: 1 }, all.slice(1, 3));
    await expectRows(ids, query, { limit: param('n'), params: { n: 2 } }, all.slice(0, 2));
  });

  test('a scope keeps or drops whole groups', once, async ({ pm, models, from, subject }) => {
    const sizes = pm.define(models.book, (book) => [book.author_id, sql`count(*)`.returns(types.integer())]);
    const query = from('book', { groupBy: ['book.author_id'], orderBy: [] });
    const scope = { where: (book: Loose) => sql`${book.author_id} < ${4}`, orderBy: () => sql`count(*)` };
    await expectRows(sizes, query, scope, [
      [2, 2],
      [1, 3],
    ]);
    const limited = from('book', {
      where: ['book.author_id', '>', 0],
      groupBy: ['book.author_id'],
      orderBy: [['book.author_id', 'desc']],
      limit: 2,
    });
    await expectRows(
      pm.define(models.book, (book) => book.author.name),
      limited,
      { where: scope.where },
      ['Lem'],
    );
    await expectRefused(() => sizes.toObjects(limited, { where: scope.where }), UnsupportedError, {
      mentions: 'groups',
    });
    const id = pm.define(models.author, (author) => author.id);
    await expectRows(id, subject.queries.having(), { where: (author: Loose) => sql`${author.country} = ${'PL'}` }, [2]);
  });

  test('a scope picks among distinct rows', once, async ({ pm, models, from }) => {
    const query = from('book', { distinct: ['book.author_id'], where: ['book.author_id', '>', 0], orderBy: [] });
    const scope = {
      where: (book: Loose) => sql`${book.author_id} < ${4}`,
      orderBy: (book: Loose) => desc(book.author_id),
    };
    await expectRows(
      pm.define(models.book, (book) => book.author.name),
      query,
      scope,
      ['Lem', 'Butler'],
    );
    await expectRows(pm.projection(models.book, query, 'author_id'), undefined, scope, [
      { author_id: 2 },
      { author_id: 1 },
    ]);
  });

  test('a scope narrows a union', { ...once, needs: 'set operations' }, async (context) => {
    const where = (book: Loose): unknown => sql`${book.title} like ${'F%'}`;
    await expectRows(bookIds(context), context.subject.queries.union?.(), { where }, [3, 5]);
  });

  test('every call takes a scope', once, async (context) => {
    const card = context.pm.define(context.models.book, (book) => ({ id: book.id }));
    const [query, scope] = [context.from('book'), { where: isLong, offset: 2 }];
    expect(await card.toCsv(query, scope)).toBe('id\n3\n5\n');
    expect(await streamedText(card.stream(csv(), query, scope))).toBe('id\n3\n5\n');
    expect(await collect(card.each(query, scope))).toEqual([{ id: 3 }, { id: 5 }]);
    expect(await collect(card.batches(query, { ...scope, batchSize: 1 }))).toEqual([[{ id: 3 }], [{ id: 5 }]]);
    expect(await card.firstOrThrow(query, scope)).toEqual({ id: 3 });
    expect(card.toSql(query, scope)[0]?.params).toEqual([240, 2]);
    expect((await card.explain(query, scope)).steps[0]?.params).toEqual([240, 2]);
  });

  test('a page takes where, and no limit', once, async (context) => {
    const ids = bookIds(context);
    for (const [query, expected] of [
      [context.from('book', longestFirst), [5, 3, 1, 2]],
      [context.from('book', { ...longestFirst, limit: 5, offset: 1 }), [3, 1, 2]],
    ] as const) {
      const first = await ids.page(query, { size: 2, where: isLong });
      const second = await ids.page(query, { size: 2, where: isLong, after: first.next });
      expect([...first.rows, ...second.rows, second.next]).toEqual([...expected, null]);
    }
    await expectRefused(() => ids.page(undefined, { size: 2, limit: 1 }), InvalidInputError, { mentions: 'limit' });
  });

  test('a scope that would lose a joined column is refused', once, async (context) => {
    const { pm, models, from } = context;
    const query = from('book', { joins: [joinAuthor], limit: 3 });
    const byline = pm.define(models.book, () => column('author.name'));
    const refusal = { mentions: '"author"' };
    await expectRefused(() => byline.toObjects(query, { where: isLong }), UnsupportedError, refusal);
    const orderBy = (): unknown => column('author.name');
    await expectRefused(() => bookIds(context).toObjects(query, { orderBy }), UnsupportedError, refusal);
    await expectRows(byline, query, { offset: 2 }, ['Butler']);
  });

  test('a scope keeps a lock', { ...once, needs: 'row locks', on: servers }, async (context) => {
    const { pm, models, subject, database } = context;
    await resetAccounts(database);
    const id = pm.define(models.account, (account) => account.id);
    const where = (account: Loose): unknown => sql`${account.id} > 0`;
    await subject.transaction(async ({ connection }) => {
      const query = subject.queries.locked?.(connection);
      expect(id.toSql(query, { where })[0]?.sql).toMatch(/for update/i);
      expect(await id.toObjects(query, { where })).toEqual([1]);
      expect(await id.count(query, { where })).toBe(1);
      await expectRefused(() => id.prepare(query, { limit: 1 }).toObjects({ where }), UnsupportedError, {
        mentions: 'lock',
      });
    });
  });

  test('a scope that is no scope is refused, never ignored', once, async (context) => {
    const ids = bookIds(context);
    const mistakes = [
      { where: { id: 1 } },
      { where: null },
      { where: sql`1 = 0` },
      { where: false },
      { orderBy: 'id' },
      { limit: '2' },
      { limit: null },
      { limit: -1 },
      { offset: 0.5 },
    ];
    for (const scope of mistakes) {
      const mentions = Object.keys(scope)[0] as string;
      await expectRefused(() => ids.toObjects(undefined, scope), InvalidInputError, { mentions });
      await expectRefused(() => ids.count(undefined, scope), InvalidInputError, { mentions });
      await expectRefused(() => collect(ids.each(undefined, scope)), InvalidInputError, { mentions });
    }
    // Options in the place of the query.
    await expectRefused(() => ids.toObjects({ where: isLong }), InvalidInputError);
    expect(context.statements).toEqual([]);
  });
});
