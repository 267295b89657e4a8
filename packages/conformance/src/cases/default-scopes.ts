import { expect } from 'vitest';
import { expectPresented } from '../harness/expectations.js';
import { topic } from '../harness/topic.js';
import { count, exists, many, max, one, sql, sum } from '../harness/vocabulary.js';

const scoped = { needs: 'default scopes' } as const;

export const defaultScopes = topic('default scopes', (test) => {
  test('a deleted row is not among the roots', scoped, async ({ pm, models, from }) => {
    const name = pm.define(models.forum, (forum) => forum.name);
    await expectPresented(name, from('forum'), ['News', 'Quiet']);
    await expectPresented(name, from('forum', { where: ['forum.id', '=', 2], orWhere: ['forum.id', '=', 3] }), [
      'Quiet',
    ]);
    expect((await name.toObjects()).sort()).toEqual(['News', 'Quiet']);
  });

  test('a deleted row is in no list, at any depth', scoped, async ({ pm, models, from }) => {
    const card = pm.define(models.forum, (forum) =>
      many(forum.threads, (thread) => ({ id: thread.id, replies: many(thread.replies, (reply) => reply.id) })),
    );
    await expectPresented(card, from('forum'), [
      [
        { id: 2, replies: [2, 4] },
        { id: 5, replies: [] },
      ],
      [],
    ]);
  });

  test('a link to a deleted row is a missing link', scoped, async ({ pm, models, from }) => {
    const card = pm.define(models.reply, (reply) => [
      one(reply.thread, (thread) => thread.id),
      reply.thread.forum.name,
    ]);
    await expectPresented(card, from('reply'), [
      [2, 'News'],
      [null, null],
      [2, 'News'],
      [3, null],
    ]);
  });

  test('a path does not lead through a deleted row', scoped, async ({ pm, models, from }) => {
    const card = pm.define(models.forum, (forum) => many(forum.threads.replies, (reply) => reply.id));
    await expectPresented(card, from('forum'), [[2, 4], []]);
  });

  test('aggregates leave deleted rows out', scoped, async ({ pm, models, from }) => {
    const card = pm.define(models.forum, ({ threads }) => [
      count(threads),
      exists(threads),
      sum(threads.replies.score),
      max(threads.replies.score),
    ]);
    await expectPresented(card, from('forum'), [
      [2, true, 7, 4],
      [0, false, null, null],
    ]);
  });

  test('a deleted row does not use up a limit', scoped, async ({ pm, models, from }) => {
    const card = pm.define(models.forum, (forum) => many(forum.threads, (thread) => thread.title, { limit: 1 }));
    await expectPresented(card, from('forum'), [['Welcome'], []]);
  });

  test('no or in a scope brings a deleted row back', scoped, async ({ pm, models, from, subject }) => {
    const query = subject.scope({ from: 'thread', where: ['thread.id', '=', 1], orWhere: ['thread.id', '>', 3] });
    const card = pm.define(models.forum, (forum) => ({
      where: many(forum.threads, (thread) => thread.id, { where: ({ id }) => sql`${id} = 1 or ${id} > 3` }),
      query: many(forum.threads, (thread) => thread.id, { query }),
    }));
    await expectPresented(card, from('forum'), [
      { where: [5], query: [5] },
      { where: [], query: [] },
    ]);
  });

  test('a relation made on the spot leaves deleted rows out', scoped, async ({ pm, models, from }) => {
    const card = pm.define(models.forum, (forum) =>
      many(pm.related(models.thread, { forum_id: forum.id }), (thread) => thread.id),
    );
    await expectPresented(card, from('forum'), [[2, 5], []]);
  });

  test('pluck and page leave deleted rows out', scoped, async ({ pm, models, from }) => {
    const id = pm.define(models.thread, (thread) => thread.id);
    expect(await pm.pluck(models.thread, from('thread'), 'id')).toEqual([2, 3, 5]);
    expect(await id.page(undefined, { size: 3 })).toEqual({ rows: [2, 3, 5], next: null });
  });
});
