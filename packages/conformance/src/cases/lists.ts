import { csv, DefinitionError, ndjson, stringify, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { bookCard, bookList, idsOf } from '../harness/book-list.js';
import type { Loose } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { count, desc, many, map, one, param, sql, sum } from '../harness/vocabulary.js';

export const lists = topic('list', (test) => {
  test('each operator compares a column', once, async (context) => {
    const list = bookList(context);
    const expected = {
      'filter[pages]=204': [4],
      'filter[pages]=204&filter[pages]=160': [4, 6],
      'filter[pages][ne]=204': [1, 2, 3, 5, 6, 7],
      'filter[pages][gt]=248&filter[pages][lte]=310': [1, 3],
      'filter[pages][gte]=204&filter[pages][lt]=248': [4, 7],
      'filter[title][in]=Dawn,Fiasco,Dune': [2, 5],
      'filter[title]=Dawn,Fiasco': [],
      'filter[price]=2.3': [4],
      'filter[price][notIn]=2.30,5,12': [1, 3, 5, 7],
      'filter[price][ne]=9.5&filter[pages][gt]=260': [3, 5],
      'filter[price][null]=true': [5],
      'filter[published][null]=0&filter[inPrint]=false': [2],
      'filter[published][lt]=1979-06-01': [4, 6],
      'filter[title][contains]=IN': [1, 3, 6],
      'filter[title][startsWith]=f': [3, 5],
    };
    for (const [request, ids] of Object.entries(expected)) expect(await idsOf(list, request), request).toEqual(ids);
  });

  test('a filter reads to-one relations, lists and aggregates', async (context) => {
    const list = bookList(context);
    const expected = {
      'filter[author.name]=Lem': [4, 5],
      'filter[author.name][ne]=Butler': [4, 5, 6, 7],
      'filter[author.name][null]=true': [7],
      'filter[tags]=space': [2, 4, 5],
      'filter[tags][ne]=space': [1, 2, 4],
      'filter[tags][gt]=space&filter[tags][lt]=space': [1],
      'filter[chapterCount][gte]=2': [1, 4],
      'filter[chapterCount]=0&filter[author.name]=Butler': [3],
    };
    for (const [request, ids] of Object.entries(expected)) expect(await idsOf(list, request), request).toEqual(ids);
  });

  test('each word of a search is in some field, and no character is a wildcard', once, async (context) => {
    const list = bookList(context);
    expect(await idsOf(list, 'search=+BUT++in+')).toEqual([1, 3]);
    expect(await idsOf(list, 'search=lem+space')).toEqual([4, 5]);
    for (const word of ['%25', '_', '%5C', '!', 'D_wn', "'"]) expect(await idsOf(list, `search=${word}`)).toEqual([]);
  });

  test("the order is the sort, else the default, then the key, and never the query's", async (context) => {
    const query = context.from('book', { orderBy: [['book.pages', 'desc']] });
    expect(await idsOf(bookList(context), '', query)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    const list = bookList(context, { defaultSort: '-title' });
    expect(await idsOf(list, '', query)).toEqual([4, 6, 1, 3, 5, 2, 7]);
    expect(await idsOf(list, 'sort=-chapterCount,pages', query)).toEqual([1, 4, 2, 6, 7, 3, 5]);
    expect(await idsOf(list, 'sort=-author.name&filter[author.name][null]=false')).toEqual([4, 5, 6, 1, 2, 3]);
  });

  test('pages go both ways by token, and by number', async (context) => {
    const list = bookList(context, { total: true, size: { default: 3 }, defaultSort: ['-chapterCount'] });
    const ids = ({ rows }: Loose) => rows.map((row: Loose) => row.id);
    const first = await list.toPage('');
    const second = await list.toPage({ page: { after: first.next } });
    const third = await list.toPage({ page: { after: second.next } });
    expect([first, second, third].map(ids)).toEqual([[1, 4, 2], [3, 5, 6], [7]]);
    expect([first.previous, third.next, first.total, third.total]).toEqual([null, null, 7, 7]);
    expect(await list.toPage({ page: { before: third.previous } })).toEqual(second);
    expect(await list.toPage({ page: { before: second.previous } })).toEqual(first);
    expect(await list.toPage('page[number]=2')).toEqual(second);
    expect(await list.toPage('page[number]=4')).toEqual({ rows: [], next: null, previous: null, total: 7 });
    expect(await list.toPage('filter[pages]=1')).toEqual({ rows: [], next: null, previous: null, total: 0 });
  });

  test('the JSON is that of the page, whichever way it was read', async (context) => {
    const list = bookList(context, { total: true });
    const { previous } = await list.toPage('page[size]=3&page[number]=3');
    for (const request of ['', 'filter[pages]=1', 'page[size]=2', `page[size]=4&page[before]=${previous}`]) {
      expect(await list.toJson(request)).toBe(stringify(await list.toPage(request)));
    }
    const response = await list.toResponse(new Request('https://books.example/?fields=title&filter[pages]=204'));
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/json']);
    expect(await response.text()).toBe('{"rows":[{"title":"Solaris"}],"next":null,"previous":null,"total":1}');
  });

  test('the total comes in the statement of the page', once, async (context) => {
    const list = bookList(context, { total: true });
    // A first page may have to learn how its order is stored.
    await list.toPage('sort=-pages');
    context.statements.length = 0;
    const page = await list.toPage('fields=id&page[size]=2&filter[author.name]=Butler&sort=-pages');
    expect([page.rows, page.total]).toEqual([[{ id: 3 }, { id: 1 }], 3]);
    expect(context.statements).toHaveLength(1);
  });

  test("no request widens the query, the call's where or the query's limit", async (context) => {
    const list = bookList(context, { total: true });
    const either = context.from('book', { where: ['book.author_id', '=', 2], orWhere: ['book.id', '=', 7] });
    expect(await idsOf(list, 'filter[pages][lt]=300&search=o', either)).toEqual([4, 7]);
    const where = (book: Loose) => sql`${book.id} = 5 or ${book.id} = 1`;
    expect(await list.toPage('fields=id&filter[title][ne]=x', either, { where })).toMatchObject({
      rows: [{ id: 5 }],
      total: 1,
    });
    const firstThree = context.from('book', { limit: 3 });
    expect(await list.toPage('fields=id&sort=pages&filter[inPrint]=1', firstThree)).toMatchObject({
      rows: [{ id: 1 }, { id: 3 }],
      total: 2,
    });
  });

  test('a filter, search or sort sees only the related rows that the presenter shows', async ({ pm, models }) => {
    const byPages = { orderBy: (book: Loose) => desc(book.pages) };
    const list = pm
      .define(models.author, (author) => ({
        id: author.id,
        longest: one(author.books, (book: Loose) => ({ title: book.title }), byPages),
        topTwo: many(author.books, (book: Loose) => book.title, { ...byPages, limit: 2 }),
        short: many(author.books, (book: Loose) => book.title, {
          where: (b: Loose) => sql`${b.pages} < ${param('n')}`,
        }),
      }))
      .list({ filter: ['longest.title', 'topTwo', 'short'], search: ['topTwo'], sort: ['longest.title'] });
    const ids = (request: string) => idsOf(list, request, undefined, { params: { n: 210 } });
    expect(await ids('filter[longest.title][in]=Kindred,Fiasco')).toEqual([2]);
    expect(await ids('filter[longest.title][ne]=Fiasco')).toEqual([1, 3, 4]);
    expect(await ids('filter[topTwo]=Kindred')).toEqual([1]);
    expect(await ids('filter[topTwo]=Dawn')).toEqual([]);
    expect(await ids('search=dawn')).toEqual([]);
    expect(await ids('filter[short][contains]=i')).toEqual([2, 4]);
    expect(await ids('sort=longest.title&filter[longest.title][null]=false')).toEqual([2, 1, 4]);
  });

  test('a soft-deleted row cannot be found', { needs: 'default scopes' }, async ({ pm, models }) => {
    const list = pm
      .define(models.thread, (thread) => ({
        id: thread.id,
        forum: thread.forum.name,
        scores: many(thread.replies, (reply: Loose) => reply.score),
      }))
      .list({ filter: ['id', 'forum', 'scores'] });
    expect(await idsOf(list, 'filter[id][lte]=2')).toEqual([2]);
    expect(await idsOf(list, 'filter[forum]=Closed')).toEqual([]);
    expect(await idsOf(list, 'filter[forum][null]=true')).toEqual([3]);
    expect(await idsOf(list, 'filter[scores][gt]=6')).toEqual([3]);
  });

  test('a sum of decimals and declared SQL are compared as they are shown', once, async ({ pm, models }) => {
    const list = pm
      .define(models.publisher, (publisher) => ({
        id: publisher.id,
        worth: sum(publisher.books, (book: Loose) => sql`${book.price}`.returns(types.decimal(2))),
        shout: sql`upper(${publisher.name})`.returns(types.text()),
      }))
      .list({ filter: ['worth', 'shout'], sort: ['worth', 'shout'] });
    expect(await idsOf(list, 'filter[worth]=5.40')).toEqual([1]);
    expect(await idsOf(list, 'filter[shout][gt]=E&sort=-shout')).toEqual([3, 1]);
  });

  test('a stream has every matching row, whatever the page', async (context) => {
    const list = bookList(context);
    const request = 'filter[pages][gt]=250&sort=-pages&fields=title,author.name&page[size]=1&page[after]=x';
    const text = 'title,author.name\nFiasco,Lem\nFledgling,Butler\nKindred,Butler\n';
    expect(await new Response(list.stream(csv(), request)).text()).toBe(text);
    const response = await list.toResponse('filter[title]=Dawn&fields=tags', undefined, { format: ndjson() });
    expect(response.headers.get('content-type')).toBe('application/x-ndjson');
    expect(await response.text()).toBe('{"tags":["classic","space"]}\n');
  });

  test("a Request's signal cancels the read", once, async (context) => {
    const reason = new Error('The client has gone');
    const request = new Request('https://books.example/', { signal: AbortSignal.abort(reason) });
    await expect(bookList(context).toResponse(request)).rejects.toBe(reason);
  });

  test('a definition that the database cannot follow is refused at once', once, (context) => {
    const card = bookCard(context).extend((book) => ({
      slug: map(book.title, (title: string) => title.toLowerCase()),
      untyped: sql`1 + 1`,
      viewer: param('viewer'),
      data: sql`'{}'`.returns(types.json()),
      custom: sql`1`.returns(types.custom(types.integer(), String)),
      editions: count(book.editions),
    }));
    const definitions = [
      ...['slug', 'untyped', 'viewer', 'data', 'custom', 'author', 'titel'].map((path) => ({ filter: [path] })),
      { sort: ['tags'] },
      { search: ['pages'] },
      { filter: { pages: ['contains'] } },
      { defaultSort: '-slug' },
      { size: { default: 20, max: 10 } },
      { sorts: ['title'] },
    ];
    for (const each of definitions) expect(() => card.list(each), JSON.stringify(each)).toThrow(DefinitionError);
    expect(card.list({ sort: ['custom', 'editions'] }).openApi().parameters[0].schema.items.enum).toHaveLength(4);
  });

  test('a model with no primary key has no list', { needs: 'tables with no key', ...once }, ({ pm, models }) => {
    expect(() => pm.define(models.footfall, (visit) => ({ day: visit.day })).list({})).toThrow(DefinitionError);
  });
});
