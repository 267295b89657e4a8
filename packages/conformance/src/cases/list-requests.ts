import { csv, InvalidInputError, ndjson, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { specimens } from '../fixtures/values.js';
import { bookCard, bookList, idsOf } from '../harness/book-list.js';
import type { Loose } from '../harness/loose.js';
import { forgedToken, keysIn } from '../harness/tokens.js';
import { type CaseContext, once, servers, topic } from '../harness/topic.js';
import { exists, max, sql } from '../harness/vocabulary.js';

/** The problem that a request is answered with. */
async function problemOf(list: Loose, request: unknown, options?: object): Promise<Loose> {
  const response = await list.toResponse(request, undefined, options);
  const label = String(JSON.stringify(request)).slice(0, 200);
  expect([response.status, response.headers.get('content-type')], label).toEqual([400, 'application/problem+json']);
  return response.json();
}

/** The columns whose values every subject's ORM gives with no transformer. */
const plainColumns = ['an_integer', 'a_float', 'a_text', 'a_uuid', 'a_boolean', 'a_date'];

/** A list over each column of `specimen` that the subject can filter. */
function specimenList({ pm, models }: CaseContext): { list: Loose; names: string[] } {
  const card = pm.define(models.specimen, (row) =>
    Object.fromEntries(['id', ...Object.keys(specimens[0] ?? {})].map((name) => [name, row[name]])),
  );
  const isTyped = (name: string) => card.attributes.find((each) => each.name === name).type !== 'unknown';
  const names = [...plainColumns, 'a_bigint', 'a_decimal', 'a_timestamp'].filter(isTyped);
  expect(names).toEqual(expect.arrayContaining(['an_integer', 'a_text']));
  return { list: card.only(['id', ...names]).list({ filter: names, sort: names }), names };
}

const times = (count: number, make: (index: number) => string | number, separator = ',') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

export const listRequests = topic('list requests', (test) => {
  test('every form of a request means the same', once, async (context) => {
    const query = 'filter[pages][gte]=204&filter[author.name]=Lem&filter[author.name]=Butler&sort=-pages&page[size]=3';
    const flat = { 'filter[author.name]': ['Lem', 'Butler'], sort: '-pages', 'page[size]': '3' };
    const requests = [
      query,
      `?${query}&utm_source=mail`,
      `/books?${query}#top`,
      `https://books.example/?${encodeURI(query)}`,
      new URL(`https://books.example/?${query}`),
      new URLSearchParams(query),
      new Request(`https://books.example/?${query}`),
      { ...flat, 'filter[pages][gte]': '204', url: '/', method: 'GET', headers: {} },
      { ...flat, 'filter[pages][gte]': ['204'] },
      {
        filter: { pages: { gte: 204 }, author: { name: { in: ['Lem', 'Butler'] } } },
        sort: ['-pages'],
        page: { size: 3 },
      },
      'filter[author.name][in][]=Lem&filter[author.name][in][]=Butler&sort[0]=-pages&page[size]=3',
      'filter[ author.name ][in]=Lem,,+Butler,&filter[price]=&sort=+-pages,+title,&search=+&page[size]=3&page[after]=',
    ];
    const list = bookList(context);
    for (const request of requests) expect(await idsOf(list, request), String(request)).toEqual([5, 3, 1]);
    expect(await idsOf(list, Object.create({ filter: { pages: 204 } }))).toHaveLength(7);
    expect(await idsOf(list, '/books')).toHaveLength(7);
    expect(await idsOf(list, { filter: { pages: { in: [] } } })).toEqual([]);
  });

  test('a value is found by the text that the list shows for it, and as a real value', once, async (context) => {
    const { list, names } = specimenList(context);
    const shown = JSON.parse(await list.toJson('')).rows;
    for (const name of names) {
      for (const index of [0, 1, 2].filter((each) => shown[each][name] !== '')) {
        const value = specimens[index]?.[name];
        const ids = [1, 2, 3].filter((id) => specimens[id - 1]?.[name] === value);
        const text = new URLSearchParams({ [`filter[${name}]`]: shown[index][name] });
        expect(await idsOf(list, text), String(text)).toEqual(ids);
        expect(await idsOf(list, { filter: { [name]: { gte: value, lte: value } } }), String(text)).toEqual(ids);
      }
    }
    if (names.includes('a_bigint')) expect(await idsOf(list, 'filter[a_bigint]=9007199254740992')).toEqual([]);
    if (!names.includes('a_timestamp')) return;
    for (const time of ['2024-03-10T02:30:00.123', '2024-03-10 04:30:00.123+02:00', '2024-03-09T21:30:00.123-0500']) {
      expect(await idsOf(list, `filter[a_timestamp]=${time}`), time).toEqual([1]);
    }
    expect(await idsOf(list, 'filter[a_timestamp][gt]=0001-01-01&filter[a_timestamp][lt]=1970-01-01')).toEqual([3]);
    expect(await idsOf(list, 'filter[a_timestamp][lte]=9999-12-31T23:59:59.999Z')).toEqual([1, 2, 3]);
  });

  test('a value that does not fit never reaches the database', once, async (context) => {
    const { list, names } = specimenList(context);
    const misfits: Record<string, string[]> = {
      an_integer: ['abc', '1.5', '1e3', '0x10', '99999999999999999999'],
      a_bigint: ['1n', '99999999999999999999'],
      a_float: ['NaN', 'Infinity', '1e999'],
      a_decimal: ['1,5', '.', '--1'],
      a_text: ['a%00b'],
      a_uuid: ['123e4567', 'g23e4567-e89b-42d3-a456-426614174000'],
      a_boolean: ['yes', '2'],
      a_date: ['2023-02-29', '0000-00-00', '24-01-01'],
      a_timestamp: ['yesterday', '2024-01-01T25:00', '2024-01-01T00:00+99', '1700000000'],
    };
    const { rows } = await list.toPage('page[size]=1');
    context.statements.length = 0;
    // Where the database has no such type, a model may call a UUID or a date text.
    const schema = list.openApi().responses[200].content['application/json'].schema.properties.rows.items.properties;
    const isLooseText = (name: string) => ['a_uuid', 'a_date'].includes(name) && !schema[name].format;
    for (const name of names.filter((each) => !isLooseText(each) && each in rows[0])) {
      for (const text of misfits[name] ?? []) {
        expect((await problemOf(list, `filter[${name}][ne]=${text}`)).parameter).toBe(`filter[${name}][ne]`);
      }
    }
    expect(context.statements).toEqual([]);
  });

  test("a client's mistake is a 400 that names its parameter", once, async (context) => {
    const list = bookList(context, { maxOffset: 40 });
    const mistakes = {
      'filter[titel]=x': ['filter[titel]', 'Did you mean "title"?'],
      'filter[pages][gtee]=1': ['filter[pages][gtee]', 'Did you mean "gte"?'],
      'filter[pages][contains]=1': ['filter[pages][contains]', 'no operator "contains"'],
      'filter[pages][gte]=1&filter[pages][gte]=2': ['filter[pages][gte]', 'more than once'],
      'filter[pages][in]=1&filter[pages][in]=2': ['filter[pages][in]', 'more than once'],
      'filter[pages]=1,2': ['filter[pages]', 'whole number'],
      'filter[price][null]=maybe': ['filter[price][null]', 'true or false'],
      'filter[__proto__][x]=1': ['filter[__proto__][x]', 'cannot be filtered'],
      'filter[pages=1': ['filter[pages', 'brackets'],
      'filter=x': ['filter', 'names its field'],
      'sort=price': ['sort', 'cannot be sorted by "price"'],
      'search=a&search=b': ['search', 'more than once'],
      'fields=id,autor': ['fields', 'Did you mean "author"?'],
      'page=2': ['page', 'page[number]'],
      'page[size]=101': ['page[size]', 'from 1 to 100'],
      'page[size]=0': ['page[size]', 'from 1 to 100'],
      'page[size]=1&page[size]=1': ['page[size]', 'more than once'],
      'page[number]=4': ['page[number]', 'from 1 to 3'],
      'page[number]=1&page[before]=x': ['page[before]', 'only one'],
      'page[before]=x': ['page[before]', 'token'],
    };
    for (const [request, [parameter, words]] of Object.entries(mistakes)) {
      const detail = expect.stringContaining(words as string);
      const problem = { type: 'about:blank', title: 'Bad Request', status: 400, detail, parameter };
      expect(await problemOf(list, request), request).toEqual(problem);
    }
    expect((await problemOf(list, 'filter[author.countr]=US')).detail).not.toContain('country');
    expect((await problemOf(list, `filter[pages]=${'x'.repeat(900)}`)).detail).not.toContain('x'.repeat(101));
    const limited = bookCard(context).list({ filter: { title: ['startsWith'], pages: true } });
    expect((await problemOf(limited, 'filter[title]=Dawn')).detail).toContain('It has startsWith.');
    expect((await problemOf(limited, 'search=Dawn')).parameter).toBe('search');
    expect(context.statements).toEqual([]);
  });

  test('each limit lets the last value through, and refuses the next', once, async (context) => {
    const list = bookList(context);
    const operators = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'notIn'];
    const costly = operators.flatMap((operator) => [`[tags][${operator}]`, `[chapterCount][${operator}]`]);
    const plain = ['title', 'pages', 'price', 'inPrint', 'author.name'].flatMap((name) =>
      ['', ...operators.map((operator) => `[${operator}]`), '[null]'].map((rest) => `[${name}]${rest}`),
    );
    const limits: [number, (count: number) => unknown][] = [
      [1000, (count) => `filter[pages][in]=${times(count, String)}`],
      [1000, (count) => ({ filter: { published: Array(count).fill('2024-01-01') } })],
      [1000, (count) => ({ filter: { title: 'é'.repeat(count) } })],
      [5, (count) => `sort=${times(count, () => 'title')}`],
      [10, (count) => `search=${times(count, String, '+')}`],
      [10, (count) => times(count, (index) => `filter${costly[index]}=1`, '&')],
      [50, (count) => times(count, (index) => `filter${plain[index] ?? '[tags]'}=1`, '&')],
      [32_768, (count) => 'other='.padEnd(count, 'x')],
    ];
    for (const [limit, requestOf] of limits) {
      expect((await list.toResponse(requestOf(limit))).status, String(requestOf)).toBe(200);
      await problemOf(list, requestOf(limit + 1));
    }
    await problemOf(list, { filter: { title: Array(40).fill('x'.repeat(1000)) } });
    const endless: Loose = {};
    endless.again = endless;
    await expect(list.toPage({ filter: endless })).rejects.toMatchObject({ parameter: expect.any(String) });
  });

  test('a long list of values does not repeat a subquery', once, async ({ pm, models, statements }) => {
    const declared = (column: unknown, type: unknown) => sql`${column}`.returns(type);
    const list = pm
      .define(models.specimen, ({ id, children, parent }) => ({
        id,
        hasLarge: exists(children, { where: (child) => sql`${child.an_integer} > 1` }),
        day: declared(parent.a_date, types.date().nullable()),
        float: max(children.a_float),
        time: declared(parent.a_timestamp, types.timestamp().nullable()),
      }))
      .list({ filter: ['hasLarge', 'day', 'float', 'time'] });
    const expected = {
      [`filter[hasLarge][in]=${times(100, () => 'true')}`]: [4],
      [`filter[day][notIn]=${times(100, (index) => `${1900 + index}-01-01`)}`]: [1, 2, 4],
      [`filter[float][in]=${times(100, (index) => (index + 1) / 10)}`]: [4],
    };
    for (const [request, ids] of Object.entries(expected)) {
      expect(await idsOf(list, `${request}&fields=id`), request).toEqual(ids);
      expect(statements.at(-1)?.sql.match(/select/g)?.length, request).toBeLessThan(10);
    }
    const years = (count: number) => `fields=id&filter[time][in]=${times(count, (index) => `${1970 + index}-01-01`)}`;
    expect((await list.toResponse(years(10))).status).toBe(200);
    expect((await problemOf(list, years(11))).detail).toBe(
      'A request takes at most 10 timestamps for computed fields.',
    );
    await problemOf(list, `${years(10)}&filter[time][gt]=1970-01-01`);
  });

  test('a long list of values finds the same rows as a short one', once, async (context) => {
    const { list, names } = specimenList(context);
    const dates = times(40, (index) => `${1960 + index}-01-01`);
    const found = {
      a_date: [dates, [2], [1, 3, 4]],
      a_timestamp: [`${dates},2024-03-10T02:30:00.123Z`, [1, 2], [3, 4]],
      a_float: [times(40, (index) => (index + 1) / 10), [1], [2, 3, 4]],
      a_boolean: ['false,0', [2], [1, 3, 4]],
    } as const;
    for (const [name, [values, among, others]] of Object.entries(found)) {
      if (!names.includes(name)) continue;
      expect(await idsOf(list, `filter[${name}][in]=${values}`), name).toEqual(among);
      expect(await idsOf(list, `filter[${name}][notIn]=${values}`), name).toEqual(others);
    }
  });

  test('a forged token only moves the start, and its values are checked', once, async (context) => {
    const list = bookList(context);
    const { next } = await list.toPage('sort=pages&page[size]=1');
    const [pages, id] = keysIn(next);
    const model = ['book', 'Book'].find((name) => forgedToken(name, ['pages', 'id'], [pages, id]) === next) as string;
    const after = (...keys: unknown[]) => `sort=pages&page[after]=${forgedToken(model, ['pages', 'id'], keys)}`;
    expect(await idsOf(list, after(JSON.parse(JSON.stringify(pages).replace('160', '300')), id))).toEqual([3, 5]);
    context.statements.length = 0;
    for (const key of ['abc', '1 or 1', '9'.repeat(30), { n: 'x' }, true, [[]], {}]) {
      const problem = await problemOf(list, after(key === '9'.repeat(30) ? key : pages, key));
      expect(problem.parameter).toBe('page[after]');
      await problemOf(list, after(key, id));
    }
    await problemOf(list, `sort=-pages&page[after]=${next}`);
    expect(context.statements).toEqual([]);
  });

  test('a forged value that only the database can judge is a 400 too', { ...once, on: servers }, async (context) => {
    const { list, names } = specimenList(context);
    const misfits: Record<string, Record<string, unknown[]>> = {
      postgres: {
        a_decimal: ['1e999999'],
        a_boolean: ['maybe', '\ud800'],
        a_timestamp: ['01/02/2024 12:30 Nowhere/Town'],
      },
      mysql: { an_integer: [{ j: '1' }], a_text: [['ff'], { j: '1' }], a_date: [['ff']] },
      mariadb: { an_integer: [{ j: '1' }], a_text: [['ff']] },
    };
    for (const [name, keys] of Object.entries(misfits[context.database.name] ?? {})) {
      if (!names.includes(name)) continue;
      const { next } = await list.toPage(`sort=${name}&page[size]=1`);
      const forged = (model: string, place: unknown[]) => forgedToken(model, [name, 'id'], place);
      const model = ['specimen', 'Specimen'].find((each) => forged(each, keysIn(next)) === next);
      expect(model, name).toBeDefined();
      for (const key of keys) {
        const request = `sort=${name}&page[after]=${forged(model as string, [key, keysIn(next)[1]])}`;
        expect((await problemOf(list, request)).parameter).toBe('page[after]');
      }
    }
  });

  test('an export refuses a bad request before it starts', once, async (context) => {
    const list = bookList(context);
    expect(() => list.stream(ndjson(), 'sort=nope')).toThrow(InvalidInputError);
    expect((await problemOf(list, 'filter[pages]=x', { format: ndjson() })).parameter).toBe('filter[pages]');
    expect((await problemOf(list, 'fields=tags', { format: csv() })).parameter).toBe('fields');
  });

  test("only a client's mistake has a parameter", once, async (context) => {
    const card = bookCard(context);
    expect(() => card.only(['nope'])).toThrow(expect.objectContaining({ parameter: 'fields' }));
    await expect(card.page(undefined, { size: 0 })).rejects.toMatchObject({ parameter: 'size' });
    await expect(card.page(undefined, { size: 1, after: 'x' })).rejects.toMatchObject({ parameter: 'after' });
    for (const [request, options] of [
      ['', { limit: 1 }],
      ['', { where: {} }],
      [42, {}],
    ]) {
      await expect(card.list({}).toResponse(request, undefined, options)).rejects.toMatchObject({
        code: 'INVALID_INPUT',
        parameter: undefined,
      });
    }
  });
});
