import { InvalidInputError, PluckMapError, UnsupportedError } from '@pluckmap/core';
import { expect } from 'vitest';
import { resetAccounts } from '../fixtures/volume.js';
import { expectRefused } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { accountCard, crateCard, crates, expectCleanPool } from '../harness/scenes.js';
import { type CaseContext, once, topic } from '../harness/topic.js';

const postgres = { on: ['postgres'] } as const;

/** Runs `work` on a cursor over the first ten crates, and disposes of it. */
async function withCursor(context: CaseContext, work: (cursor: Loose) => Promise<void>): Promise<void> {
  const cursor = await crateCard(context).cursor(context.from('crate', { limit: 10 }));
  await work(cursor).finally(() => cursor[Symbol.asyncDispose]());
}

export const cursors = topic('cursor', (test) => {
  test('fetch reads on, with relations, until nothing is left', postgres, (context) =>
    withCursor(context, async (cursor) => {
      expect(await cursor.fetch(4)).toStrictEqual(crates(1, 4));
      expect(await cursor.fetch(100)).toStrictEqual(crates(5, 10));
      expect(await cursor.fetch(1)).toEqual([]);
    }),
  );

  test('a negative fetch reads backward', postgres, (context) =>
    withCursor(context, async (cursor) => {
      await cursor.fetch(5);
      expect(await cursor.fetch(-3)).toEqual(crates(2, 4).reverse());
      expect(await cursor.fetch(-3)).toEqual(crates(1, 1));
    }),
  );

  test('move skips rows in either direction', postgres, (context) =>
    withCursor(context, async (cursor) => {
      expect(await cursor.move(6)).toBeUndefined();
      expect(await cursor.fetch(1)).toEqual(crates(7, 7));
      await cursor.move(-5);
      expect(await cursor.fetch(2)).toEqual(crates(3, 4));
    }),
  );

  test('calls that overlap are answered in order', postgres, (context) =>
    withCursor(context, async (cursor) => {
      const answers = await Promise.all([cursor.fetch(2), cursor.move(2), cursor.fetch(2)]);
      expect(answers).toEqual([crates(1, 2), undefined, crates(5, 6)]);
    }),
  );

  test('a count that is not a whole number is refused', { ...postgres, ...once }, (context) =>
    withCursor(context, async (cursor) => {
      for (const count of [1.5, Number.NaN, 'all', undefined]) {
        await expectRefused(() => cursor.fetch(count), InvalidInputError);
        await expectRefused(() => cursor.move(count), InvalidInputError);
      }
    }),
  );

  test('close gives the connection back, and the cursor then refuses to read', postgres, async (shared) => {
    const context = await shared.withPool(1);
    const cursor = await crateCard(context).cursor(context.from('crate'));
    await cursor.fetch(1);
    await cursor.close();
    await cursor.close();
    await expectRefused(() => cursor.fetch(1), PluckMapError);
    await expectCleanPool(context);
  });

  test("a cursor reads inside the caller's transaction, and leaves it open", postgres, async (context) => {
    const { subject, database, from } = context;
    await resetAccounts(database);
    await subject.transaction(async ({ connection, execute }) => {
      await execute('update deposit set amount = 7');
      const cursor = await accountCard(context).cursor(from('account', {}, connection));
      expect(await cursor.fetch(1)).toEqual([[100, [7]]]);
      await cursor.close();
      expect(await database.execute('select amount from deposit where id = 1')).toEqual([{ amount: 100 }]);
    });
    expect(await database.execute('select amount from deposit where id = 1')).toEqual([{ amount: 7 }]);
  });

  test('it is refused, in favour of batches', { on: ['mysql', 'mariadb', 'sqlite'], ...once }, (context) =>
    expectRefused(() => crateCard(context).cursor(), UnsupportedError, { mentions: 'batches' }),
  );
});
