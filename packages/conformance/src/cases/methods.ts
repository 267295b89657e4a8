import { inspect, types as runtimeTypes } from 'node:util';
import { MissingColumnError, MissingRelationError } from '@pluckmap/core';
import { expect } from 'vitest';
import { collect, expectRefused } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { many, one } from '../harness/vocabulary.js';

class Named {
  declare name: string;

  constructor() {
    throw new Error('No constructor should run');
  }

  get initial(): string {
    return this.name.charAt(0);
  }
}

class Greeter extends Named {
  greet(greeting: string): string {
    return `${greeting}, ${this.name}`;
  }
}

const shouting = {
  get shout(): string {
    return String(Reflect.get(this, 'name')).toUpperCase();
  },
};

const strict = { strict: true };

export const methods = topic('methods and strict', (test) => {
  test("results inherit an object's getters, from one shared prototype", async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name }), { methods: shouting });
    const [butler, lem] = await card.toObjects(from('author'));
    expect([butler.shout, lem.shout]).toEqual(['BUTLER', 'LEM']);
    expect(Object.getPrototypeOf(butler)).toBe(Object.getPrototypeOf(lem));
    expect(Object.keys(butler)).toEqual(['name']);
    expect(await card.toJson(from('author', { limit: 1 }))).toBe('[{"name":"Butler"}]');
  });

  test('results inherit from a class and its ancestors, and no constructor runs', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name }), { methods: Greeter });
    const butler = await card.first(from('author'));
    expect([butler.greet('Hello'), butler.initial]).toEqual(['Hello, Butler', 'B']);
  });

  test('an array gives the methods of all its members', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name }), { methods: [Greeter, shouting] });
    const [butler] = await collect(card.each(from('author')));
    expect([butler.greet('Hi'), butler.initial, butler.shout]).toEqual(['Hi, Butler', 'B', 'BUTLER']);
  });

  test('an attribute wins over a getter of the same name', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ initial: author.country }), { methods: Named });
    expect((await card.first(from('author'))).initial).toBe('US');
  });

  test('a nested presenter keeps its own methods', async ({ pm, models, from }) => {
    const name = pm.define(models.author, (author) => ({ name: author.name }), { methods: shouting });
    const card = pm.define(models.book, (book) => ({ author: one(book.author, name) }));
    const kindred = await card.first(from('book'));
    expect([kindred.author.shout, kindred.shout]).toEqual(['BUTLER', undefined]);
  });

  test('a toJSON among the methods shapes the JSON, nested too', async ({ pm, models, from }) => {
    const asLabel = {
      toJSON(this: { id: number; title: string }) {
        return { label: `${this.id}. ${this.title}` };
      },
    };
    const label = pm.define(models.book, (book) => ({ id: book.id, title: book.title }), { methods: asLabel });
    const card = pm.define(models.author, (author) => many(author.books, label, { limit: 1 }));
    expect(await label.toJson(from('book', { limit: 1 }))).toBe('[{"label":"1. Kindred"}]');
    expect(await card.toJson(from('author', { limit: 3 }))).toBe(
      '[[{"label":"1. Kindred"}],[{"label":"4. Solaris"}],[]]',
    );
    expect((await label.first(from('book'))).title).toBe('Kindred');
  });

  test('without strict, results are plain and can be changed', async ({ pm, models, from }) => {
    const butler = await pm.define(models.author, (author) => ({ name: author.name })).first(from('author'));
    expect(Object.getPrototypeOf(butler)).toBe(Object.prototype);
    expect(Object.isFrozen(butler)).toBe(false);
  });

  test('a strict result throws on a column or relation that was left out', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name }), strict);
    const butler = await card.first(from('author'));
    await expectRefused(() => butler.country, MissingColumnError, { path: 'root.country' });
    await expectRefused(() => butler.books, MissingRelationError, { path: 'root.books' });
    expect(butler.neitherColumnNorRelation).toBeUndefined();
  });

  test('strict reaches nested results, and the error has their path', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ books: many(author.books, ({ id }) => ({ id })) }), strict);
    const [book] = (await card.first(from('author'))).books;
    await expectRefused(() => book.title, MissingColumnError, { path: 'root.books.title' });
    await expectRefused(() => book.chapters, MissingRelationError, { path: 'root.books.chapters' });
  });

  test('a method that reads a missing column throws under strict', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ id: author.id }), { methods: Greeter, strict: true });
    const butler = await card.first(from('author'));
    await expectRefused(() => butler.greet('Hello'), MissingColumnError, { path: 'root.name' });
  });

  test('strict results are frozen all the way down', async ({ pm, models, from }) => {
    const card = pm.define(
      models.author,
      (author) => ({ about: { name: author.name }, books: many(author.books, ({ id }) => ({ id })) }),
      strict,
    );
    const butler = await card.first(from('author'));
    expect([butler, butler.about, butler.books, butler.books[0]].map(Object.isFrozen)).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  test('strict results work with await, spread, console.log, JSON and matchers', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => ({ name: author.name }), strict);
    const butler = await card.first(from('author'));
    expect(await Promise.resolve(butler)).toBe(butler);
    expect({ ...butler }).toStrictEqual({ name: 'Butler' });
    expect(inspect(butler)).toContain("name: 'Butler'");
    expect(JSON.stringify(butler)).toBe('{"name":"Butler"}');
    expect(structuredClone(butler)).toStrictEqual({ name: 'Butler' });
    expect(butler).toEqual({ name: 'Butler' });
    expect(runtimeTypes.isProxy(butler)).toBe(false);
    expect(await card.toJson(from('author', { limit: 1 }))).toBe('[{"name":"Butler"}]');
  });

  test('strict can be the default, which a presenter can turn off', async ({ pluckMap, models, from }) => {
    const pm = pluckMap(strict);
    const byDefault = await pm.define(models.author, ({ id }) => ({ id })).first(from('author'));
    const relaxed = await pm.define(models.author, ({ id }) => ({ id }), { strict: false }).first(from('author'));
    await expectRefused(() => byDefault.name, MissingColumnError);
    expect(relaxed.name).toBeUndefined();
  });
});
