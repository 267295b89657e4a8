import { json } from '@pluckmap/core';
import { expect } from 'vitest';
import { collect, expectPresented, failureOf, streamedText } from '../harness/expectations.js';
import { closedGate } from '../harness/gate.js';
import { crateCard, crates, expectCleanPool } from '../harness/scenes.js';
import { once, servers, topic } from '../harness/topic.js';
import { many } from '../harness/vocabulary.js';

const reason = new Error('The client went away');
const cancellable = { on: servers, needs: 'statement cancellation', under: ['single', 'batched'] } as const;

export const signals = topic('signal', (test) => {
  test('one that is already aborted rejects with its reason, and nothing runs', once, async (context) => {
    const card = crateCard(context);
    const options = { signal: AbortSignal.abort(reason) };
    const attempts = [
      () => card.toObjects(undefined, options),
      () => card.first(undefined, options),
      () => card.toJson(undefined, options),
      () => card.only(['id']).toCsv(undefined, options),
      () => card.render(json(), undefined, options),
      () => card.page(undefined, { size: 1, ...options }),
      () => collect(card.each(undefined, options)),
      () => streamedText(card.stream(json(), undefined, options)),
    ];
    for (const attempt of attempts) expect(await failureOf(attempt)).toBe(reason);
    expect(context.statements).toEqual([]);
  });

  test('one that aborts after the run disturbs nothing', once, async (context) => {
    const controller = new AbortController();
    const query = context.from('crate', { limit: 3 });
    await expectPresented(crateCard(context), query, crates(1, 3), { signal: controller.signal });
    const later = crateCard(context).toObjects(query);
    controller.abort(reason);
    expect(await later).toEqual(crates(1, 3));
  });

  test('an abort between two statements stops the second', { under: ['batched'] }, async (context) => {
    const controller = new AbortController();
    const paths: string[] = [];
    const onQuery = ({ path }: { path: string }) => {
      paths.push(path);
      controller.abort(reason);
    };
    const card = crateCard({ ...context, pm: context.pluckMap({ onQuery }) });
    const query = context.from('crate', { limit: 3 });
    expect(await failureOf(() => card.toObjects(query, { signal: controller.signal }))).toBe(reason);
    expect(paths).toEqual(['root']);
  });

  test('an abort ends a stream with its reason', { under: ['single', 'batched'] }, async (shared) => {
    const context = await shared.withPool(1);
    const controller = new AbortController();
    const options = { batchSize: 10, signal: controller.signal };
    const batches = crateCard(context)
      .batches(context.from('crate', { limit: 500 }), options)
      [Symbol.asyncIterator]();
    await batches.next();
    controller.abort(reason);
    expect(await failureOf(() => batches.next())).toBe(reason);
    await expectCleanPool(context);
  });

  test('an abort frees the connection of a stream that nobody reads on', once, async (shared) => {
    const context = await shared.withPool(1);
    const controller = new AbortController();
    const options = { batchSize: 10, signal: controller.signal };
    await crateCard(context)
      .batches(context.from('crate', { limit: 500 }), options)
      [Symbol.asyncIterator]()
      .next();
    controller.abort(reason);
    await expectCleanPool(context);
  });

  test('an abort ends the wait for a connection', { on: servers, ...once }, async (shared) => {
    const context = await shared.withPool(1);
    await context.subject.transaction(async () => {
      const signal = AbortSignal.timeout(20);
      expect(await failureOf(() => crateCard(context).first(undefined, { signal }))).toBe(signal.reason);
    });
    await expectCleanPool(context);
  });

  for (const call of ['toObjects', 'each'] as const) {
    test(`an abort stops a statement of ${call} in the server, on a pool of one`, cancellable, async (shared) => {
      const context = await shared.withPool(1);
      const gate = await closedGate(context.database);
      const controller = new AbortController();
      const card = context.pm.define(context.models.author, (author) => many(author.books, () => gate.passage));
      const options = { signal: controller.signal };
      const failure = failureOf(() =>
        call === 'each' ? collect(card.each(undefined, options)) : card.toObjects(undefined, options),
      );
      await gate.reached();
      controller.abort(reason);
      expect(await failure).toBe(reason);
      await expect.poll(gate.waiting, { interval: 10, timeout: 5000 }).toEqual([]);
      await expectCleanPool(context);
    });
  }
});
