import { setTimeout } from 'node:timers/promises';
import { csv, json } from '@pluckmap/core';
import { expect } from 'vitest';
import { crateCount, resetAccounts } from '../fixtures/volume.js';
import { collect, streamedText } from '../harness/expectations.js';
import { accountCard, crateCard, crates } from '../harness/scenes.js';
import { once, topic } from '../harness/topic.js';
import { map, sql } from '../harness/vocabulary.js';

export const streams = topic('streams', (test) => {
  test('each gives every row in order, with its relations', async (context) => {
    const rows = crateCard(context).each(context.from('crate', { limit: 25 }), { batchSize: 10 });
    expect(await collect(rows)).toStrictEqual(crates(1, 25));
  });

  test('batches have the size asked for, and none is empty', async (context) => {
    const batchesOf = (limit: number) =>
      collect(crateCard(context).batches(context.from('crate', { limit }), { batchSize: 10 }));
    expect(await batchesOf(25)).toEqual([crates(1, 10), crates(11, 20), crates(21, 25)]);
    expect(await batchesOf(20)).toEqual([crates(1, 10), crates(11, 20)]);
    expect(await batchesOf(0)).toEqual([]);
  });

  test("the query's order, limit and offset hold across batches", async (context) => {
    const query = context.from('crate', {
      where: ['crate.id', '<', 31],
      orderBy: [['crate.id', 'desc']],
      limit: 11,
      offset: 4,
    });
    const text = await streamedText(crateCard(context).stream(json(), query, { batchSize: 3 }));
    expect(text).toBe(JSON.stringify(crates(16, 26).reverse()));
  });

  test('hand-written SQL streams too, repeated rows included', async (context) => {
    const statement = sql`
      select * from crate where id < ${4} union all select * from crate where id < ${4} order by id desc`;
    const expected = crates(1, 3).flatMap((crate) => [crate, crate]);
    expect(await collect(crateCard(context).each(statement, { batchSize: 3 }))).toEqual(expected.reverse());
  });

  test('on SQLite a stream is one statement, since only that is one snapshot', { on: ['sqlite'] }, async (context) => {
    await collect(crateCard(context).each(context.from('crate', { limit: 30 }), { batchSize: 10 }));
    expect(context.statements.map(({ path, rowCount }) => [path, rowCount])).toEqual([['root', 30]]);
  });

  test('relations are loaded once per batch', {
    on: ['postgres', 'mysql', 'mariadb'],
    under: ['batched'],
  }, async (context) => {
    await collect(crateCard(context).each(context.from('crate', { limit: 30 }), { batchSize: 10 }));
    const loads = context.statements.filter(({ path }) => path === 'root.weights');
    expect(loads.map(({ rowCount }) => rowCount)).toEqual([10, 11, 9]);
  });

  test('10,000 rows stream whole, with no growing offset', { under: ['single', 'batched'] }, async (context) => {
    const text = await streamedText(crateCard(context).stream(json(), context.from('crate')));
    expect(text).toBe(JSON.stringify(crates(1, crateCount)));
    expect(context.statements.filter((statement) => /\boffset\b/i.test(statement.sql))).toEqual([]);
  });

  test('a reader that pauses holds the work back', once, async ({ pm, models, from }) => {
    let built = 0;
    const wide = pm.define(models.crate, (crate) => map(crate.label, (label) => `${built++} ${label}`.padEnd(500)));
    const reader = wide.stream(csv({ header: false }), from('crate'), { batchSize: 100 }).getReader();
    await reader.read();
    await setTimeout(200);
    await reader.cancel();
    expect(built).toBeGreaterThan(0);
    expect(built).toBeLessThan(crateCount / 10);
  });

  test('an iterable that is never read takes no connection', once, async (context) => {
    crateCard(context).each();
    crateCard(context).batches();
    await setTimeout(20);
    expect([context.subject.connectionsInUse(), context.statements.length]).toEqual([0, 0]);
  });

  test('a stream with relations needs only one connection', async (shared) => {
    const context = await shared.withPool(1);
    const rows = crateCard(context).each(context.from('crate', { limit: 25 }), { batchSize: 4 });
    expect(await collect(rows)).toEqual(crates(1, 25));
  });

  test('two streams can be read in turn', async (context) => {
    const card = crateCard(context);
    const open = (offset: number) =>
      card.batches(context.from('crate', { limit: 4, offset }), { batchSize: 2 })[Symbol.asyncIterator]();
    const [left, right] = [open(0), open(10)];
    const batches: unknown[] = [];
    for (const iterator of [left, right, left, right, left, right]) batches.push((await iterator.next()).value);
    expect(batches).toEqual([crates(1, 2), crates(11, 12), crates(3, 4), crates(13, 14), undefined, undefined]);
  });

  test('onProgress counts the rows so far', async (context) => {
    const query = context.from('crate', { limit: 25 });
    const progress: number[] = [];
    const options = { batchSize: 10, onProgress: (rows: number) => progress.push(rows) };
    await collect(crateCard(context).each(query, options));
    await streamedText(crateCard(context).stream(json(), query, options));
    expect(progress).toEqual([10, 20, 25, 10, 20, 25]);
  });

  test('a writer that runs during an export does not tear it', async (context) => {
    const { database, from } = context;
    await resetAccounts(database);
    const rows: unknown[] = [];
    for await (const row of accountCard(context).each(from('account'), { batchSize: 1 })) {
      if (rows.push(row) > 1) continue;
      await database.execute('update account set balance = 0');
      await database.execute('delete from deposit');
    }
    expect(rows).toEqual(Array(6).fill([100, [100]]));
  });

  test('the application can write while a stream is open', { under: ['single', 'batched'] }, async (context) => {
    const { database, subject, from } = context;
    await resetAccounts(database);
    for await (const { id } of crateCard(context).each(from('crate', { limit: 6 }), { batchSize: 2 })) {
      await subject.transaction(({ execute }) => execute(`update account set balance = ${id} where id = ${id}`));
    }
    const accounts = await database.execute('select balance from account order by id');
    expect(accounts.map(({ balance }) => balance)).toEqual([1, 2, 3, 4, 5, 6]);
  });
});
