import { types } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { columns, many, map, one, sql, value } from '../harness/vocabulary.js';

export const shapes = topic('shapes', (test) => {
  test('a key names its column in the output', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ displayName: author.name, country: author.country }));
    await expectPresented(card, from('author'), [
      { displayName: 'Butler', country: 'US' },
      { displayName: 'Lem', country: 'PL' },
      { displayName: 'Okri', country: null },
      { displayName: 'Jansson', country: 'FI' },
    ]);
  });

  test('a lone attribute gives plain values', async ({ pm, models, from }) => {
    const country = pm.define(models.author, (author) => author.country);
    await expectPresented(country, from('author'), ['US', 'PL', null, 'FI']);
  });

  test('objects and tuples nest to any depth', async ({ pm, models, from }) => {
    const nested = pm.define(models.book, (book) => [book.id, { about: { size: [book.pages, [book.title]] } }]);
    await expectPresented(nested, from('book', { limit: 2 }), [
      [1, { about: { size: [264, ['Kindred']] } }],
      [2, { about: { size: [248, ['Dawn']] } }],
    ]);
  });

  test('no rows give an empty list, and no first row', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ books: many(author.books, (book) => book.title) }));
    const nobody = from('author', { where: ['author.id', '=', 99] });
    await expectPresented(card, nobody, []);
    expect(await card.first(nobody)).toBeNull();
  });

  test('first gives the first row of the query, with its relations whole', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [author.name, many(author.books, (book) => book.title)]);
    expect(await card.first(from('author'))).toEqual(['Butler', ['Kindred', 'Dawn', 'Fledgling']]);
    expect(await card.first(from('author', { limit: 3, offset: 1 }))).toEqual(['Lem', ['Solaris', 'Fiasco']]);
    expect(await card.first(from('author', { limit: 0 }))).toBeNull();
  });

  test('first gives a falsy value as it is', async ({ pm, models, from }) => {
    const inPrint = pm.define(models.book, (book) => book.in_print);
    expect(await inPrint.first(from('book', { where: ['book.id', '=', 2] }))).toBe(false);
  });

  test('columns() spreads every column beside other attributes', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ type: 'Author', ...columns(author) }));
    await expectPresented(card, from('author', { limit: 1 }), [
      { type: 'Author', id: 1, name: 'Butler', country: 'US', mentor_id: null },
    ]);
  });

  test('columns() leaves out the exceptions', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ ...columns(author, { except: ['id', 'mentor_id'] }) }));
    await expectPresented(card, from('author', { limit: 1 }), [{ name: 'Butler', country: 'US' }]);
  });

  test('constants come out as they are, falsy ones too', async ({ pm, models, from }) => {
    const constants = { text: 'it\'s "?" \\', zero: 0, no: false, nothing: null, blank: '', ratio: 1.5 };
    const card = pm.define(models.author, (author) => ({
      ...constants,
      nested: many(author.books, () => constants, { limit: 1 }),
    }));
    await expectPresented(card, from('author', { limit: 1 }), [{ ...constants, nested: [constants] }]);
  });

  test('value() makes a constant of anything', async ({ pm, models, from }) => {
    const constants = [{ tags: ['a'], none: {} }, [], new Date(0), 2n ** 70n];
    const card = pm.define(models.author, () => constants.map((constant) => value(constant)));
    await expectPresented(card, from('author', { limit: 1 }), [constants]);
  });

  test('a shape of constants alone still gives a result for each row', async ({ pm, models, from }) => {
    const kind = pm.define(models.author, () => 'Author');
    await expectPresented(kind, from('author'), ['Author', 'Author', 'Author', 'Author']);
  });

  test('undefined leaves its key out', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ before: undefined, id: author.id, after: undefined }));
    await expectPresented(card, from('author', { limit: 1 }), [{ id: 1 }]);
  });

  test('map computes from one input or several', async ({ pm, models, from }) => {
    const card = pm.define(models.book, (book) => ({
      links: { self: map(book.id, (id) => `/books/${id}`) },
      label: map([book.title, book.pages], (title, pages) => `${title}, ${pages} pages`),
    }));
    await expectPresented(card, from('book', { limit: 1 }), [
      { links: { self: '/books/1' }, label: 'Kindred, 264 pages' },
    ]);
  });

  test('any attribute can be an input of map', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      map(
        [
          many(author.books, (book) => map(book.title, (title) => title[0])),
          one(author.profile, (profile) => ({ site: profile.website })),
          map(author.id, (id) => id * 10),
          sql`upper(${author.name})`.returns(types.text()),
          'constant',
        ],
        (initials, profile, ...rest) => [initials.join(''), profile.site, ...rest].join('|'),
      ),
    );
    await expectPresented(card, from('author', { limit: 1 }), ['KDF|butler.example|10|BUTLER|constant']);
  });

  test('map is called for null too, and its undefined becomes null', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      country: map(author.country, (country) => (country === null ? 'unknown' : undefined)),
    }));
    await expectPresented(card, from('author', { limit: 2, offset: 1 }), [{ country: null }, { country: 'unknown' }]);
  });

  test('whatever map returns is written as JSON.stringify would', async ({ pm, models, from }) => {
    const results = [new Date(0), { big: [1n], bytes: Buffer.from('hi'), gone: undefined }, Number.NaN, '\ud800'];
    const card = pm.define(models.author, (author) => map(author.id, (id) => results[id - 1]));
    await expectPresented(card, from('author'), results);
  });

  test('a SQL expression is decoded as its declared type, at any depth', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({
      shout: sql`upper(${author.name})`.returns(types.text()),
      books: many(author.books, (book) => ({
        sheets: sql`${book.pages} * 2`.returns(types.integer()),
        long: sql`${book.pages} > ${300}`.returns(types.boolean()),
        pair: sql`${book.price} * 2`.returns(types.decimal(2).nullable()),
      })),
    }));
    await expectPresented(card, from('author', { where: ['author.id', '=', 2] }), [
      {
        shout: 'LEM',
        books: [
          { sheets: 408, long: false, pair: '4.60' },
          { sheets: 644, long: true, pair: null },
        ],
      },
    ]);
  });

  test('a SQL expression without a type gives what the driver gives', { needs: 'column parsers' }, async ({
    pm,
    models,
    from,
  }) => {
    const card = pm.define(models.author, (author) => [
      sql`lower(${author.name})`,
      many(author.books, (book) => sql`lower(${book.title})`, { limit: 1 }),
    ]);
    await expectPresented(card, from('author', { limit: 1 }), [['butler', ['kindred']]]);
  });

  test('a custom type decodes the value of its base type', async ({ pm, models, from }) => {
    const letters = types.custom(types.text(), (text: string) => [...text]);
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => sql`lower(${book.title})`.returns(letters), { limit: 1, offset: 1 }),
    );
    await expectPresented(card, from('author', { limit: 1 }), [[['d', 'a', 'w', 'n']]]);
  });

  test('a presenter can be reused inside others, and still on its own', async ({ pm, models, from }) => {
    const name = pm.define(models.author, (author) => ({ name: author.name }));
    const card = pm.define(models.author, (author) => ({
      mentor: one(author.mentor, name),
      students: many(author.students, name),
    }));
    const lem = from('author', { where: ['author.id', '=', 2] });
    await expectPresented(card, lem, [{ mentor: { name: 'Butler' }, students: [{ name: 'Jansson' }] }]);
    await expectPresented(name, lem, [{ name: 'Lem' }]);
  });

  test('the second argument of the callback holds the helpers', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author, helpers) => [
      helpers.count(author.books),
      helpers.map(author.name, (name: string) => name.length),
      helpers.sql`upper(${author.name})`.returns(types.text()),
    ]);
    await expectPresented(card, from('author', { limit: 1 }), [[3, 6, 'BUTLER']]);
  });

  test('the callback runs once, however many rows and runs there are', async ({ pm, models, from }) => {
    const calls: string[] = [];
    const card = pm.define(models.author, (author) => {
      calls.push('author');
      return many(author.books, (book) => {
        calls.push('book');
        return book.id;
      });
    });
    await expectPresented(card, from('author'), [[1, 2, 3], [4, 5], [], [6]]);
    expect(calls).toEqual(['author', 'book']);
  });
});
