import { selectedDatabases } from '@pluckmap/conformance/servers';
import { json, many, QueryError, sql, types } from '@pluckmap/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect } from '../../../packages/conformance/src/harness/expectations.js';
import type { Loose } from '../../../packages/conformance/src/harness/loose.js';
import { type Connection, connect } from '../../../packages/conformance/src/servers/connections.js';
import { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';
import { type ReplicaSet, startReplicaSet } from '../src/replicas.js';
import { readers, tables } from './readers.js';

const portOf = (url: string) => Number(new URL(url).port);
const port = sql`inet_server_port()`.returns(types.integer());
const polling = { interval: 10, timeout: 10_000 };

/** What `card` gives when every statement runs on the server at that port. */
const readAt = (server: number) => [10, 20, 30].map((grams) => [server, [[server, grams]]]);

describe.each(selectedDatabases().filter((name) => name === 'postgres'))('streaming replicas of %s', (name) => {
  let supervisor: Supervisor;
  let set: ReplicaSet;
  let primary: Connection;
  let replicas: Connection[] = [];

  const onReplicas = async (statement: string, params?: unknown[]) =>
    (await Promise.all(replicas.map((replica) => replica.execute(statement, params)))).flat();

  /** Writes to the primary, and waits until the replicas have replayed it. */
  async function replicate(statement: string) {
    await primary.execute(statement);
    const [{ position }] = await primary.execute('select pg_current_wal_lsn() as position');
    const behind = () => onReplicas('select 1 where pg_last_wal_replay_lsn() < $1', [position]);
    await vi.waitFor(async () => expect(await behind()).toEqual([]), polling);
  }

  beforeAll(async () => {
    supervisor = new Supervisor();
    set = await startReplicaSet(supervisor);
    primary = await connect(name, set.primary);
    replicas = await Promise.all(set.replicas.map((url) => connect(name, url)));
    await replicate(tables);
    expect(await onReplicas('select status from pg_stat_wal_receiver')).toEqual(Array(2).fill({ status: 'streaming' }));
  });

  afterAll(async () => {
    await Promise.all([primary, ...replicas].map((connection) => connection?.close()));
    await supervisor.stop();
  });

  describe.each(Object.entries(readers))('%s', (_, open) => {
    let reader: Loose;
    let card: Loose;
    const cardOf = (extra, options?: object) =>
      reader
        .pluckMap({ strategy: 'batched', ...options })
        .define(reader.shelf, (shelf) => [port, many(shelf.jars, (jar) => [extra, jar.grams])]);

    beforeAll(async () => {
      reader = await open(set);
      card = cardOf(port);
    });
    afterAll(() => reader.close());

    const calls = {
      toObjects: (query) => card.toObjects(query),
      'toJson in one statement': async (query) => JSON.parse(await card.toJson(query, { strategy: 'single' })),
      'a snapshot': (query) => card.toObjects(query, { snapshot: true }),
      'named statements': (query) => cardOf(port, { prepare: true }).toObjects(query),
      'hand-written SQL': () => card.toObjects(sql`select * from shelf order by id`),
      page: async (query) => (await card.page(query, { size: 3 })).rows,
      each: (query) => collect(card.each(query, { batchSize: 1 })),
      stream: (query) => new Response(card.stream(json(), query, { batchSize: 1 })).json(),
      async cursor(query) {
        const cursor = await card.cursor(query);
        onTestFinished(() => cursor.close());
        const rows = [...(await cursor.fetch(1)), ...(await cursor.fetch(2))];
        await cursor.close();
        return rows;
      },
    };

    test.for(Object.entries(calls))('%s: calls spread over the replicas, and each stays on one', async ([, call]) => {
      const used = new Set<number>();
      // The chance that 40 random picks are all the same is one in 500 billion.
      for (let made = 0; made < 8 || (used.size < 2 && made < 40); made++) {
        const rows = await call(reader.shelves());
        expect(rows).toEqual(readAt(rows[0][0]));
        used.add(rows[0][0]);
      }
      expect(used).toEqual(new Set(set.replicas.map(portOf)));
    });

    test('a transaction reads on the primary', async () => {
      const rows = await reader.transaction((connection) => card.toObjects(reader.shelves(), { connection }));
      expect(rows).toEqual(readAt(portOf(set.primary)));
    });

    test('an abort stops the statement on the replica that runs it', async () => {
      const sleeping = () => onReplicas("select pid from pg_stat_activity where wait_event = 'PgSleep'");
      const slow = cardOf(sql`pg_sleep(60)::text`);
      for (let round = 0; round < 6; round++) {
        const controller = new AbortController();
        const failure = slow.toObjects(reader.shelves(), { signal: controller.signal }).catch((error) => error);
        await expect.poll(sleeping, polling).toHaveLength(1);
        controller.abort();
        expect(await failure).toBe(controller.signal.reason);
        expect(await sleeping()).toEqual([]);
      }
    });

    test('a write that is replayed during a stream does not tear it', async () => {
      onTestFinished(() => replicate('update jar set grams = id * 10'));
      const rows = [];
      for await (const row of card.each(reader.shelves(), { batchSize: 1 })) {
        if (rows.push(row) === 1) await replicate('update jar set grams = 0');
      }
      expect(rows).toEqual(readAt(rows[0][0]));
      expect((await card.first(reader.shelves()))[1][0][1]).toBe(0);
    });

    test('a stream that the replica cancels to catch up rejects, and the next call works', async () => {
      const rows = card.each(reader.shelves(), { batchSize: 1 })[Symbol.asyncIterator]();
      await rows.next();
      await replicate('alter table shelf add column lid text; alter table shelf drop column lid');
      await expect(collect({ [Symbol.asyncIterator]: () => rows })).rejects.toThrow(QueryError);
      const after = await card.toObjects(reader.shelves());
      expect(after).toEqual(readAt(after[0][0]));
    });
  });
});
