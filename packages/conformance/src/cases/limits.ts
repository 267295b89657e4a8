import { LimitError, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { wideValues } from '../fixtures/size.js';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { Loose, LooseShape } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { columns, many, one, sql } from '../harness/vocabulary.js';

/** Each specimen has one child, and the children form a ring of four. */
const descendants =
  (levels: number, scope?: Loose): LooseShape =>
  (row) =>
    levels === 0 ? row.id : { id: row.id, below: many(row.children, descendants(levels - 1, scope), scope) };

const ring = (levels: number, id = 1): unknown => (levels === 0 ? id : { id, below: [ring(levels - 1, (id % 4) + 1)] });

const ancestors =
  (levels: number): LooseShape =>
  (row) =>
    levels === 0 ? row.id : one(row.parent, ancestors(levels - 1));

/** These cases are slow, and 'auto' batches what 'single' does not. */
const nesting = { under: ['single', 'auto'] } as const;

export const limits = topic('limits', (test) => {
  test('a nested object may have 200 attributes', nesting, async ({ pm, models, from }) => {
    const values: LooseShape = (row) => columns(row, { except: ['id', 'parent_id'] });
    const card = pm.define(models.wide, (row) => [one(row.parent, values), many(row.children, values)]);
    expect(Object.keys(wideValues[0] ?? {})).toHaveLength(200);
    await expectPresented(card, from('wide', { limit: 1 }), [[wideValues[0], wideValues]]);
  });

  test('a key may have 200 characters, at any depth and in a header', async ({ pm, models, from }) => {
    const [first, second] = ['é', 'è'].map((last) => last.padStart(200, '漢')) as [string, string];
    const nested = pm.define(models.author, (author) => ({
      [first]: many(author.books, (book) => ({ [first]: book.id, [second]: book.title })),
    }));
    await expectPresented(nested, from('author', { where: ['author.id', '=', 4] }), [
      { [first]: [{ [first]: 6, [second]: 'Moominland' }] },
    ]);
    const flat = pm.define(models.book, (book) => ({ [first]: { [second]: book.author.name } }));
    expect(await flat.toCsv(from('book', { limit: 1 }))).toBe(`${first}.${second}\nButler\n`);
  });

  test('lists nest 12 levels deep, with or without a limit on each', nesting, async ({ pm, models, from }) => {
    for (const scope of [undefined, { limit: 1 }]) {
      const card = pm.define(models.specimen, descendants(12, scope));
      await expectPresented(card, from('specimen', { limit: 1 }), [ring(12)]);
    }
  });

  test('relations nest 32 levels deep', once, async ({ pm, models, from }) => {
    const query = from('specimen', { limit: 1 });
    await expectPresented(pm.define(models.specimen, descendants(32)), query, [ring(32)]);
    await expectPresented(pm.define(models.specimen, ancestors(32)), query, [1]);
  });

  test('a 33rd level is refused, through reused presenters too', once, async ({ pm, models }) => {
    const define = (shape: LooseShape) => () => pm.define(models.specimen, shape);
    const deepest = define(descendants(32))();
    for (const shape of [descendants(33), ancestors(33), (row: Loose) => many(row.children, deepest)]) {
      await expectRefused(define(shape), LimitError, { mentions: '32 levels' });
    }
  });

  test('a shape that contains itself is refused', once, async ({ pm, models }) => {
    const circle: Record<string, unknown> = {};
    circle.again = [circle];
    const endless: LooseShape = (row) => ({ children: many(row.children, endless) });
    const growing = (): object => ({
      get next() {
        return growing();
      },
    });
    for (const shape of [() => circle, endless, growing]) {
      await expectRefused(() => pm.define(models.specimen, shape), LimitError, { mentions: 'itself' });
    }
  });

  test('more columns than the server takes are refused before anything runs', once, async (context) => {
    const card = context.pm.define(context.models.author, () =>
      Array.from({ length: 4097 }, (_, index) => sql.raw(String(index)).returns(types.integer())),
    );
    await expectRefused(() => card.toObjects(), LimitError, { path: 'root', mentions: '4097 columns' });
    expect(context.statements).toEqual([]);
  });
});
