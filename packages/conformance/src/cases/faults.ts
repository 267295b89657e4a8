import { once as nextEvent } from 'node:events';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { json, QueryError } from '@pluckmap/core';
import { expect, onTestFinished } from 'vitest';
import { collect, expectRefused, failureOf, streamedText } from '../harness/expectations.js';
import { closedGate, connectionId, killConnection } from '../harness/gate.js';
import { crateCard, crates, expectCleanPool } from '../harness/scenes.js';
import { type CaseContext, type Conditions, once, servers, topic } from '../harness/topic.js';
import { many, map, sql } from '../harness/vocabulary.js';

const bothPlans = { under: ['single', 'batched'] } as const;

const timeLimits: Record<string, (milliseconds: number) => string> = {
  postgres: (milliseconds) => `set statement_timeout = ${milliseconds}`,
  mysql: (milliseconds) => `set session max_execution_time = ${milliseconds}`,
  mariadb: (milliseconds) => `set session max_statement_time = ${milliseconds / 1000}`,
};

export const faults = topic('faults', (test) => {
  /** A case that runs on a pool of one, which it must leave clean. */
  const fault = (name: string, conditions: Conditions, body: (context: CaseContext) => Promise<void>): void =>
    test(`${name}, and the pool is left clean`, conditions, async (shared) => {
      const context = await shared.withPool(1);
      await body(context);
      await expectCleanPool(context);
    });

  fault('break stops a stream', bothPlans, async (context) => {
    const rows: unknown[] = [];
    for await (const row of crateCard(context).each(context.from('crate'), { batchSize: 10 })) {
      if (rows.push(row) === 15) break;
    }
    expect(rows).toEqual(crates(1, 15));
  });

  fault('a reader can cancel, before or after the first chunk', bothPlans, async (context) => {
    const open = () => crateCard(context).stream(json(), context.from('crate'), { batchSize: 10 });
    await open().cancel();
    const reader = open().getReader();
    expect((await reader.read()).done).toBe(false);
    await reader.cancel();
    expect((await reader.read()).done).toBe(true);
  });

  fault('a map that throws fails the run with its own error', bothPlans, async ({ pm, models, from }) => {
    const failure = new Error('Too heavy');
    const weigh = (weight: number): number => {
      if (weight > 50) throw failure;
      return weight;
    };
    const card = pm.define(models.crate, (crate) => many(crate.parcels, (parcel) => map(parcel.weight, weigh)));
    const query = from('crate', { limit: 100 });
    expect(await failureOf(() => card.toObjects(query, { snapshot: true }))).toBe(failure);
    expect(await failureOf(() => card.toJson(query))).toBe(failure);
    expect(await failureOf(() => collect(card.each(query, { batchSize: 10 })))).toBe(failure);
    expect(await failureOf(() => streamedText(card.stream(json(), query, { batchSize: 10 })))).toBe(failure);
  });

  fault('an onProgress that throws fails the stream', once, async (context) => {
    const failure = new Error('No progress');
    const onProgress = (): never => {
      throw failure;
    };
    const query = context.from('crate', { limit: 100 });
    expect(await failureOf(() => collect(crateCard(context).each(query, { batchSize: 10, onProgress })))).toBe(failure);
  });

  fault('a statement that fails inside a stream rejects it', bothPlans, async ({ pm, models, from }) => {
    const card = pm.define(models.crate, (crate) => many(crate.parcels, () => sql`no_such_function()`));
    await expectRefused(() => streamedText(card.stream(json(), from('crate', { limit: 100 }))), QueryError);
  });

  fault('an HTTP client that hangs up stops the export', once, async ({ pm, models, from }) => {
    // Far more than the sockets can buffer, so the export is under way when the client leaves.
    const wide = pm.define(models.crate, (crate) => map(crate.label, (label) => label.padEnd(10_000)));
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await nextEvent(server, 'listening');
    const { port } = server.address() as AddressInfo;
    get({ host: '127.0.0.1', port, agent: false }, (reply) => reply.once('data', () => reply.destroy()));
    const [, response] = await nextEvent(server, 'request');
    const body = Readable.fromWeb(wide.stream(json(), from('crate'), { batchSize: 20 }));
    await expect(pipeline(body, response)).rejects.toThrow();
  });

  fault('a connection killed mid-stream rejects the stream', { on: servers, under: ['batched'] }, async (context) => {
    const card = crateCard(context).extend(() => ({ connection: connectionId(context.database) }));
    const readWhileKilled = async (): Promise<void> => {
      for await (const row of card.each(context.from('crate'), { batchSize: 100 })) {
        if (row.id === 1) await killConnection(context.database, row.connection);
      }
    };
    await expectRefused(readWhileKilled, QueryError);
  });

  fault('a connection killed mid-statement rejects the run', { on: servers, ...bothPlans }, async (context) => {
    const gate = await closedGate(context.database);
    const card = context.pm.define(context.models.author, (author) => many(author.books, () => gate.passage));
    const failure = failureOf(() => card.toJson());
    await killConnection(context.database, await gate.reached());
    expect(await failure).toBeInstanceOf(QueryError);
  });

  const withSessions = { on: servers, needs: 'session state', ...once } as const;

  fault('a statement time-out rejects the run', withSessions, async ({ pm, models, subject, database }) => {
    const limitTo = (milliseconds: number) =>
      subject.transaction(({ execute }) => execute(String(timeLimits[database.name]?.(milliseconds))));
    const slow = pm.define(models.author, () => sql`(select count(*) from crate a, crate b where a.id + b.id < 0)`);
    await limitTo(100);
    await expectRefused(() => slow.toObjects(), QueryError);
    await limitTo(100);
    await expectRefused(() => streamedText(slow.stream(json())), QueryError);
    await limitTo(0);
  });
});
