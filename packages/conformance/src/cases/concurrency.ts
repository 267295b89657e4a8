import { json } from '@pluckmap/core';
import { expect } from 'vitest';
import { collect, streamedText, textOf } from '../harness/expectations.js';
import { crateCard, crates } from '../harness/scenes.js';
import { topic } from '../harness/topic.js';
import { many, param, sql } from '../harness/vocabulary.js';

export const concurrency = topic('concurrency', (test) => {
  test('200 requests at once on a pool of 4 all finish correctly', { under: ['batched', 'auto'] }, async (context) => {
    const card = crateCard(context);
    const calls: ((query: unknown) => Promise<string>)[] = [
      (query) => card.toJson(query),
      async (query) => JSON.stringify(await card.toObjects(query, { snapshot: true })),
      async (query) => textOf(await card.render(json(), query)),
      async (query) => JSON.stringify(await collect(card.each(query, { batchSize: 3 }))),
      (query) => streamedText(card.stream(json(), query, { batchSize: 3 })),
    ];
    const offsets = Array.from({ length: 200 }, (_, index) => index);
    const answers = await Promise.all(
      offsets.map((offset) => calls[offset % calls.length]?.(context.from('crate', { limit: 5, offset }))),
    );
    expect(answers).toEqual(offsets.map((offset) => JSON.stringify(crates(offset + 1, offset + 5))));
  });

  test('runs of one presenter that overlap keep their own parameters', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.id, { where: (book) => sql`${book.id} = ${param('id')}` }),
    );
    const ids = [1, 2, 3, 3, 2, 1, 2, 1, 3];
    const answers = await Promise.all(ids.map((id) => card.first(from('author'), { params: { id } })));
    expect(answers).toEqual(ids.map((id) => [id]));
  });

  test('a run that fails does not disturb those beside it', async (context) => {
    const card = crateCard(context);
    const queries = [1, 2, 3, 4, 5, 6].map((id) =>
      id % 2 === 0 ? sql`select * from no_such_table` : sql`select * from crate where id = ${id}`,
    );
    const outcomes = await Promise.allSettled(queries.map((query) => card.toObjects(query, { snapshot: true })));
    expect(outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : outcome.reason.name))).toEqual([
      crates(1, 1),
      'QueryError',
      crates(3, 3),
      'QueryError',
      crates(5, 5),
      'QueryError',
    ]);
  });
});
