import { csv, DefinitionError, InvalidInputError, json, ndjson } from '@pluckmap/core';
import { expect, vi } from 'vitest';
import { collect, expectPresented, expectRefused, failureOf, streamedText, textOf } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { count, load, many, map, one, oneOf, param } from '../harness/vocabulary.js';

const shout = async (texts: string[]): Promise<string[]> => texts.map((text) => text.toUpperCase());
const never = (): Promise<never> => new Promise(() => {});

export const loads = topic('loads', (test) => {
  test('a load gets the inputs of all rows at once, in their order, at any depth', async ({ pm, models, from }) => {
    const loader = vi.fn(shout);
    const card = pm.define(models.book, (book) => ({
      id: book.id,
      siblings: one(book.author, ({ books }) => many(books, ({ title }) => [load(title, loader)], { limit: 2 })),
    }));
    const butler = [['KINDRED'], ['DAWN']];
    await expectPresented(card, from('book', { where: ['book.id', 'in', [1, 2, 6, 7]] }), [
      { id: 1, siblings: butler },
      { id: 2, siblings: butler },
      { id: 6, siblings: [['MOOMINLAND']] },
      { id: 7, siblings: null },
    ]);
    const inputs = ['Kindred', 'Dawn', 'Kindred', 'Dawn', 'Moominland'];
    expect(loader.mock.calls.map(([titles]) => titles)).toEqual(Array(4).fill(inputs));
  });

  test('several inputs come as tuples, and any value can be loaded', async ({ pm, models, from }) => {
    const values = [undefined, { at: new Date(0), big: 7n }, Promise.resolve('"</script>$&'), Buffer.from([255])];
    const card = pm.define(models.author, (author) => [
      load([author.id, count(author.books)], (pairs) => pairs.map(([id, books]: number[]) => `${id}:${books}`)),
      load(author.id, (ids) => ids.map((id: number) => values[id - 1])),
    ]);
    await expectPresented(card, from('author'), [
      ['1:3', null],
      ['2:2', values[1]],
      ['3:0', '"</script>$&'],
      ['4:1', values[3]],
    ]);
    expect(textOf(await card.render(json({ htmlSafe: true }), from('author')))).toContain(
      '"\\"\\u003c/script\\u003e$\\u0026"',
    );
  });

  test('a load is not called for no rows', async ({ pm, models, from }) => {
    const loader = vi.fn(shout);
    const card = pm.define(models.author, ({ books }) => many(books, ({ title }) => load(title, loader)));
    await expectPresented(card, from('author', { where: ['author.id', '=', 3] }), [[]]);
    await expectPresented(card, from('author', { where: ['author.id', '=', 9] }), []);
    expect(loader).not.toHaveBeenCalled();
  });

  test('a load is an input of map, load and oneOf', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [
      map(
        many(author.books, ({ title }) => ({ title: load(title, shout) }), { limit: 2 }),
        (books) => books.map(({ title }: Loose) => title).join(),
      ),
      load(load(author.name, shout), (names) => names.map((name: string) => `${name}!`)),
      oneOf(author.country, { US: { name: load(author.name, shout) }, PL: { name: author.name } }),
      // Neither function may see the country of Okri, who has none.
      oneOf(
        load(author.id, (ids) => ids.map((id: number) => id % 2)),
        { 0: [map(author.country, (country) => country.length), load(author.country, shout)] },
      ),
    ]);
    await expectPresented(card, from('author', { limit: 3 }), [
      ['KINDRED,DAWN', 'BUTLER!', { name: 'BUTLER' }, null],
      ['SOLARIS,FIASCO', 'LEM!', { name: 'Lem' }, [2, 'PL']],
      ['', 'OKRI!', null, null],
    ]);
  });

  test('loads that do not depend on each other run together', once, async ({ pm, models, from }) => {
    // The first ends only once the third has begun, and the third needs the second.
    let begin = (): void => {};
    const begun = new Promise<void>((resolve) => {
      begin = resolve;
    });
    const card = pm.define(models.author, ({ name }) => [
      load(name, (names) => begun.then(() => names)),
      load(load(name, shout), (names) => {
        begin();
        return names;
      }),
    ]);
    expect(await card.toJson(from('author', { limit: 1 }))).toBe('[["Butler","BUTLER"]]');
  });

  test('the connection is back before a load runs, so the load may use it', once, async (shared) => {
    const { pm, models, from } = await shared.withPool(1);
    const titles = pm.define(models.book, ({ title }) => title);
    const card = pm.define(models.author, ({ id }) => ({
      title: load(id, (ids) => titles.toObjects(from('book', { where: ['book.id', 'in', ids] }))),
    }));
    const query = from('author', { limit: 2 });
    const expected = [{ title: 'Kindred' }, { title: 'Dawn' }];
    await expectPresented(card, query, expected);
    expect(await card.toCsv(query)).toBe('title\nKindred\nDawn\n');
    expect((await card.page(query, { size: 2 })).rows).toEqual(expected);
    expect(await card.find(2)).toEqual(expected[1]);
    expect(await card.prepare(query).first()).toEqual(expected[0]);
  });

  test('a list loads for the rows of its page alone', async ({ pm, models }) => {
    const loader = vi.fn(shout);
    const card: Loose = pm.define(models.author, ({ id, name }) => ({ id, name: load(name, loader), by: param('by') }));
    const list = card.list({ sort: ['id'], total: true });
    const [request, options] = ['?sort=-id&page[size]=2', { params: { by: 7 } }];
    const rows = [
      { id: 4, name: 'JANSSON', by: 7 },
      { id: 3, name: 'OKRI', by: 7 },
    ];
    const page = await list.toPage(request, undefined, options);
    expect(page).toMatchObject({ rows, total: 4 });
    expect(await list.toJson(request, undefined, options)).toBe(JSON.stringify(page));
    expect(await (await list.toResponse(request, undefined, options)).json()).toEqual(page);
    const second = await list.toPage(`${request}&page[after]=${page.next}`, undefined, options);
    const back = await list.toJson(`${request}&page[before]=${second.previous}`, undefined, options);
    expect(JSON.parse(back).rows).toEqual(rows);
    expect(loader.mock.calls.map(([names]) => names.length)).toEqual([2, 2, 2, 2, 2]);
  });

  test('a stream calls a load for each batch', async ({ pm, models, from }) => {
    const loader = vi.fn(shout);
    const card = pm.define(models.author, ({ name }) => load(name, loader));
    const [query, options] = [from('author'), { batchSize: 3 }];
    expect(await collect(card.each(query, options))).toEqual(['BUTLER', 'LEM', 'OKRI', 'JANSSON']);
    expect(await streamedText(card.stream(ndjson(), query, options))).toBe('"BUTLER"\n"LEM"\n"OKRI"\n"JANSSON"\n');
    expect(await streamedText(card.stream(csv(), query, options))).toBe('value\nBUTLER\nLEM\nOKRI\nJANSSON\n');
    expect(loader.mock.calls.map(([names]) => names.length)).toEqual([3, 1, 3, 1, 3, 1]);
  });

  test('a cursor calls a load for each fetch', { ...once, on: ['postgres'] }, async ({ pm, models, from }) => {
    const cursor = await pm.define(models.author, ({ name }) => load(name, shout)).cursor(from('author'));
    expect(await cursor.fetch(2).finally(() => cursor.close())).toEqual(['BUTLER', 'LEM']);
  });

  test('CSV quotes and guards a loaded value', async ({ pm, models, from }) => {
    const values = ['=1+1', 'a,"b"', null, { n: 1 }];
    const card = pm.define(models.author, ({ id }) => ({ id, note: load(id, () => values) }));
    expect(await card.toCsv(from('author'))).toBe('id,note\n1,\'=1+1\n2,"a,""b"""\n3,\n4,"{""n"":1}"\n');
    const withLetters = card.stream(csv({ delimiter: 'x', header: false }), from('author'), { batchSize: 4 });
    expect(await streamedText(withLetters)).toBe('1x\'=1+1\n2x"a,""b"""\n3x\n4x"{""n"":1}"\n');
  });

  test('methods and toJSON see loaded values, and strict results are frozen', async ({ pm, models, from }) => {
    const methods = {
      toJSON(this: Loose): string {
        return this.books.map(({ title }: Loose) => title[1]).join('');
      },
    };
    const shape = ({ books }: Loose): object => ({
      books: many(books, ({ title }) => ({ title: load(title, shout) })),
    });
    const card = pm.define(models.author, shape, { methods, strict: true });
    expect(await card.toJson(from('author'))).toBe('["IAL","OI","","O"]');
    expect(await streamedText(card.stream(json(), from('author'), { batchSize: 2 }))).toBe('["IAL","OI","","O"]');
    const butler = await card.first(from('author'));
    expect([butler, butler.books, butler.books[0]].map(Object.isFrozen)).toEqual([true, true, true]);
    expect(() => butler.books[0].pages).toThrow('does not load this column');
  });

  test("a load's error is the call's, and aborts the other loads", once, async ({ pm, models, from }) => {
    const error = new Error('The service is down');
    const signals: AbortSignal[] = [];
    const card = pm.define(models.author, ({ id }) => [
      load(id, (_, { signal }) => {
        signals.push(signal);
        return never();
      }),
      load(id, () => Promise.reject(error)),
    ]);
    const stream = (): Promise<string> => streamedText(card.stream(json(), from('author'), { batchSize: 1 }));
    for (const read of [() => card.toObjects(), () => card.toJson(), stream]) expect(await failureOf(read)).toBe(error);
    expect(signals.map(({ reason }) => reason)).toEqual([error, error, error]);
  });

  test('an abort ends the call, though a load ignores it', once, async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ id }) =>
      load(id, (_, { params }) => {
        setTimeout(params.stop);
        return never();
      }),
    );
    for (const read of [
      card.toJson.bind(card),
      (query: unknown, options: Loose) => collect(card.each(query, options)),
    ]) {
      const controller = new AbortController();
      const options = { signal: controller.signal, batchSize: 1, params: { stop: () => controller.abort('enough') } };
      expect(await failureOf(() => read(from('author'), options))).toBe('enough');
    }
    const params = { stop: (): unknown => reader.cancel() };
    const reader: Loose = card.stream(json(), from('author'), { batchSize: 1, params }).getReader();
    expect((await reader.read()).done).toBe(true);
  });

  test('a load that returns another length is an error', once, async ({ pm, models }) => {
    for (const loader of [(ids: number[]) => ids.splice(1), () => new Map(), () => undefined]) {
      const card = pm.define(models.author, ({ id }) => ({ rank: load(id, loader) }));
      await expectRefused(() => card.toJson(), DefinitionError, {
        path: 'root.rank',
        mentions: 'each of its 4 inputs',
      });
    }
  });

  test('only drops a load, and jsonSchema shows its schema', once, async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ id }) => ({ id, url: load(id, never, { schema: { type: 'string' } }) }));
    await expectPresented(card.only(['id']), from('author', { limit: 1 }), [{ id: 1 }]);
    expect(card.jsonSchema().properties).toEqual({ id: { type: 'integer' }, url: { type: 'string' } });
  });
});

export const shownParams = topic('parameters as attributes', (test) => {
  test('a parameter is an attribute or an input, at any depth, and is never bound', async (context) => {
    const { pm, models, from, statements } = context;
    const card = pm.define(models.author, (author) => ({
      viewer: param('viewer'),
      isMe: map([author.id, param('viewer')], (id, viewer) => id === viewer.id),
      books: many(author.books, ({ id }) => [id, param('tag'), load(param('tag'), shout)], { limit: 1 }),
      role: oneOf(param('tag'), { secret: count(author.books), other: 0 }),
    }));
    for (const viewer of [{ id: 2, since: new Date(0) }, { id: 1 }]) {
      const expected = { viewer, isMe: viewer.id === 1, books: [[1, 'secret', 'SECRET']], role: 3 };
      await expectPresented(card, from('author', { limit: 1 }), [expected], { params: { viewer, tag: 'secret' } });
    }
    expect(JSON.stringify(statements)).not.toMatch(/secret|since/);
  });

  test('a parameter is a cell of CSV, and may be null or a function', async ({ pm, models, from }) => {
    const card = pm.define(models.author, ({ name }) => ({
      note: param('note'),
      none: param('none'),
      name: map([name, param('format')], (text, format) => format(text)),
    }));
    const params = { note: '=a,b', none: null, format: (text: string) => text.toLowerCase() };
    expect(await card.toCsv(from('author', { limit: 1 }), { params })).toBe('note,none,name\n"\'=a,b",,butler\n');
  });

  test('a missing parameter is refused before any statement', async ({ pm, models, statements }) => {
    const card = pm.define(models.author, ({ books }) => many(books, () => param('toString')));
    for (const read of [() => card.toObjects(), () => collect(card.each(undefined, { params: {} }))])
      await expectRefused(read, InvalidInputError, { mentions: 'param("toString") has no value' });
    expect(statements).toEqual([]);
  });
});
