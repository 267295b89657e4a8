import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import mysql from 'mysql2';
import { expect, onTestFinished, test, vi } from 'vitest';
import { QueryError } from '../../src/errors.js';
import { type Client, databases, describeEach, fetchValues, forward, mysqls, readAll, servers } from './subjects.js';

const reason = new Error('no longer wanted');

describeEach(servers, ['wire', 'plain'], (subject) => {
  const { name, connect, sql } = subject;
  const postgres = name === 'postgres';
  const pause = (seconds: number) => `select ${postgres ? 'pg_sleep' : 'sleep'}(${seconds})`;
  const endless = sql`select a.n, repeat('x', 200) from numbers a, numbers b, numbers c`;
  const idOf = (client: Client) => client.driver.processID ?? client.driver.threadId;

  async function isBusy(client: Client) {
    if (!postgres) {
      return (await subject.database.execute('show processlist')).some(
        ({ Id, Info }) => Number(Id) === idOf(client) && Info,
      );
    }
    const busy = `select 1 from pg_stat_activity where state = 'active' and pid = ${idOf(client)}`;
    return (await subject.database.execute(busy)).length > 0;
  }
  const untilBusy = (client: Client) => vi.waitUntil(() => isBusy(client), { timeout: 10_000, interval: 5 });
  const kill = (client: Client) =>
    subject.database.execute(postgres ? `select pg_terminate_backend(${idOf(client)})` : `kill ${idOf(client)}`);

  test.each([{}, { ssl: { rejectUnauthorized: false } }])('an abort stops the server, with %j', async (options) => {
    const client = await connect(options);
    const controller = new AbortController();
    const session = await client.open({ signal: controller.signal });
    const read = readAll(session, sql([pause(100)])).catch((error) => error);
    await untilBusy(client);
    controller.abort(reason);
    expect(await read).toBe(reason);
    await expect(readAll(session, sql`select 1`)).rejects.toBe(reason);
    await session.close();
    expect(await client.query('select 1')).toEqual([[1]]);
    expect(client.releases).toEqual([false]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('an abort that races the end of its statement never reaches the next one', async () => {
    const client = await connect();
    for (let round = 0; round < 20; round++) {
      const controller = new AbortController();
      const session = await client.open({ signal: controller.signal });
      const read = readAll(session, sql([pause(round / 2000)])).catch((error) => error);
      const next = client.query(pause(0.02));
      controller.abort(reason);
      expect(await next).toEqual([[postgres ? '' : 0]]);
      expect(await read).toBe(reason);
      await session.close();
    }
    expect(client.releases).not.toContain(true);
  });

  test("an abort does not reach the application's statement that is ahead in the queue", async () => {
    const client = await connect();
    const controller = new AbortController();
    const session = await client.open({ signal: controller.signal });
    const ahead = client.query(pause(0.2));
    const read = readAll(session, sql([pause(100)])).catch((error) => error);
    controller.abort(reason);
    expect(await ahead).toEqual([[postgres ? '' : 0]]);
    expect(await read).toBe(reason);
  });

  test.each(['close', 'abort'])('%s in the middle of an endless stream leaves a clean connection', async (how) => {
    const client = await connect();
    const controller = new AbortController();
    const session = await client.open({ signal: controller.signal });
    const cursor = await session.cursor(endless, forward);
    expect(await fetchValues(cursor, 10)).toHaveLength(10);
    await sleep(50);
    if (how === 'abort') {
      controller.abort(reason);
      await expect(fetchValues(cursor, 1)).rejects.toBe(reason);
    }
    await session.close();
    expect(client.releases).toEqual([false]);
    await client.query('update numbers set n = n where n = 1');
  });

  test('closing during a fetch cancels it', async () => {
    const client = await connect();
    const session = await client.open();
    const cursor = await session.cursor(sql([pause(100)]), forward);
    const fetched = fetchValues(cursor, 1).catch((error) => error);
    await untilBusy(client);
    await session.close();
    expect(await fetched).toBeInstanceOf(QueryError);
    expect(await client.query('select 1')).toEqual([[1]]);
    expect(client.releases).toEqual([false]);
  });

  test('a connection killed during a read is released as broken', async () => {
    const client = await connect();
    const session = await client.open();
    const read = readAll(session, sql([pause(100)])).catch((error) => error);
    await untilBusy(client);
    await kill(client);
    expect(await read).toBeInstanceOf(QueryError);
    await session.close();
    expect(client.releases).toEqual([true]);
  });

  test.each([{}, { ssl: { rejectUnauthorized: false } }])(
    'a connection killed between fetches fails the stream, with %j',
    async (options) => {
      const client = await connect(options);
      const session = await client.open();
      const cursor = await session.cursor(endless, forward);
      await cursor.move(10);
      await kill(client);
      await sleep(50);
      await expect(cursor.move(1e9)).rejects.toThrow(QueryError);
      await session.close();
      expect(client.releases).toEqual([true]);
    },
  );

  test('a connection killed between reads is released as broken', async () => {
    const client = await connect();
    const session = await client.open();
    await session.snapshot();
    await kill(client);
    await sleep(50);
    await expect(readAll(session, sql`select 1`)).rejects.toThrow(QueryError);
    await session.close();
    expect(client.releases).toEqual([true]);
  });

  test("the server's time-out is a QueryError, and the connection is kept", async () => {
    const client = await connect();
    const limits = { postgres: 'statement_timeout = 200', mysql: 'max_execution_time = 200' };
    await client.query(`set ${limits[name as 'mysql'] ?? 'max_statement_time = 0.2'}`);
    const session = await client.open();
    const slow = sql`select sum(a.n + b.n + c.n) from numbers a, numbers b, numbers c`;
    await expect(readAll(session, slow)).rejects.toThrow(QueryError);
    await session.close();
    expect(client.releases).toEqual([false]);
    expect(client.driver.listenerCount('error')).toBe(0);
  });
});

describeEach(mysqls, ['wire'], (subject) => {
  test('an abort works on a pool of one', async () => {
    const pool = mysql.createPool({ uri: subject.database.url, connectionLimit: 1 }).promise();
    onTestFinished(() => pool.end());
    const { connection } = await pool.getConnection();
    const client = await subject.connect();
    const session = await client.open({ signal: AbortSignal.timeout(300), lease: { connection } });
    await expect(readAll(session, subject.sql`select sleep(100)`)).rejects.toMatchObject({ name: 'TimeoutError' });
    await session.close();
    expect(client.releases).toEqual([false]);
  });
});

describeEach(['postgres'], ['general'], ({ connect, sql }) => {
  test('where a driver cannot cancel, the read rejects at once and the lease goes back later', async () => {
    const client = await connect();
    const controller = new AbortController();
    await client.query('select 1');
    const holder = await connect();
    await holder.query('select pg_advisory_lock(1)');
    const session = await client.open({ signal: controller.signal });
    const read = readAll(session, sql`select pg_advisory_xact_lock(1)`);
    controller.abort(reason);
    await expect(read).rejects.toBe(reason);
    await session.close();
    expect(client.releases).toEqual([]);
    await holder.query('select pg_advisory_unlock(1)');
    await vi.waitFor(() => expect(client.releases).toEqual([false]), 10_000);
  });
});

describeEach(databases, ['wire'], ({ connect, sql }) => {
  test('an abort between fetches fails the next one', async () => {
    const controller = new AbortController();
    const session = await (await connect()).open({ signal: controller.signal });
    const cursor = await session.cursor(sql`select n from numbers`, forward);
    await cursor.move(1);
    controller.abort(reason);
    await expect(cursor.move(1)).rejects.toBe(reason);
  });
});
