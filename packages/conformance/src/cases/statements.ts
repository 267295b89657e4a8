import { types } from '@pluckmap/core';
import { expect } from 'vitest';
import { crateCount, parcelWeights } from '../fixtures/volume.js';
import { expectPresented } from '../harness/expectations.js';
import type { LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { many, map, one, param, sql } from '../harness/vocabulary.js';

/** The root and two relations. */
function authorCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.author, (author) => ({
    name: author.name,
    books: many(author.books, (book) => ({ chapters: many(book.chapters, (chapter) => chapter.title) })),
  }));
}

export const statements = topic('statements', (test) => {
  test('their number is the same for 10 parents and 10,000', { under: ['single', 'batched'] }, async (context) => {
    const { pm, models, from, strategy, statements } = context;
    const card = pm.define(models.crate, (crate) =>
      many(crate.parcels, (parcel) => [parcel.weight, one(parcel.crate, ({ id }) => id)]),
    );
    const counts: number[] = [];
    for (const limit of [10, crateCount]) {
      const ids = Array.from({ length: limit }, (_, index) => index + 1);
      const expected = ids.map((id) => parcelWeights(id).map((weight) => [weight, id]));
      expect(JSON.stringify(await card.toObjects(from('crate', { limit })))).toBe(JSON.stringify(expected));
      counts.push(statements.splice(0).length);
    }
    expect(counts[1]).toBe(counts[0]);
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts[0]).toBeLessThanOrEqual(strategy === 'single' ? 1 : 3);
  });

  test('a run may choose its own strategy', once, async (context) => {
    const card = authorCard(context);
    const single = await card.toJson(context.from('author'), { strategy: 'single' });
    expect(context.statements.splice(0)).toHaveLength(1);
    expect(await card.toJson(context.from('author'), { strategy: 'batched' })).toBe(single);
    expect(context.statements.map(({ path }) => path)).toEqual(['root', 'root.books', 'root.books.chapters']);
  });

  test('no parents means no statement for their children', async (context) => {
    await authorCard(context).toObjects(context.from('author', { where: ['author.id', '=', 99] }));
    expect(context.statements).toHaveLength(1);
  });

  test('only the named columns are fetched', (context) => {
    const steps = authorCard(context).toSql();
    expect(steps.map((step) => step.sql).join('\n')).not.toMatch(/country|mentor_id|pages|price|words/);
  });

  test('a column is selected once however often it is used, and a constant never', ({ pm, models }) => {
    const card = pm.define(models.book, (book) => [
      book.pages,
      { again: book.pages },
      map(book.pages, String),
      'Novel',
    ]);
    const [step] = card.toSql();
    expect(step?.sql.match(/\.\W?pages/g)).toHaveLength(1);
    expect(JSON.stringify(step)).not.toContain('Novel');
  });

  test('toSql gives the steps at once, and runs nothing', (context) => {
    const steps = authorCard(context).toSql(context.from('author', { where: ['author.name', '=', 'Lem'] }));
    expect(steps[0]).toEqual({ path: 'root', sql: expect.stringMatching(/select/i), params: expect.any(Array) });
    expect(steps[0]?.params).toContain('Lem');
    expect(steps[0]?.sql).not.toContain('Lem');
    expect([context.statements.length, context.subject.connectionsInUse()]).toEqual([0, 0]);
  });

  test('toSql has a step for each statement that runs', { under: ['single', 'batched'] }, async (context) => {
    const card = authorCard(context);
    const steps = card.toSql(context.from('author'));
    await card.toObjects(context.from('author'));
    expect(steps.map(({ path }) => path)).toEqual(context.statements.map(({ path }) => path));
    expect(steps[0]?.sql).toBe(context.statements[0]?.sql);
  });

  test('onQuery reports each statement with its values, rows and time', { under: ['batched'] }, async (context) => {
    await authorCard(context).toObjects(context.from('author', { where: ['author.name', '=', 'Butler'] }));
    expect(context.statements).toMatchObject([
      { path: 'root', sql: expect.stringContaining('author'), params: ['Butler'], rowCount: 1 },
      { path: 'root.books', sql: expect.stringContaining('book'), rowCount: 3 },
      { path: 'root.books.chapters', sql: expect.stringContaining('chapter'), rowCount: 4 },
    ]);
    for (const { durationMs } of context.statements) expect(durationMs).toBeGreaterThanOrEqual(0);
  });

  test("explain gives the plan, the reasons, and the database's own plan for each step", async (context) => {
    const card = authorCard(context);
    const plan = await card.explain(context.from('author'));
    expect(plan.strategy).toMatch(context.strategy === 'auto' ? /\w/ : context.strategy);
    expect(plan.steps.map(({ path }) => path)).toEqual(card.toSql(context.from('author')).map(({ path }) => path));
    for (const step of plan.steps) {
      expect(step).toMatchObject({ sql: expect.stringMatching(/select/i), reason: expect.stringMatching(/\w/) });
      expect(step.params).toBeInstanceOf(Array);
      expect(JSON.stringify(step.databasePlan)).toMatch(/\w{4}.*\w{4}/s);
    }
  });

  test('prepared statements give the same answers, run after run', async ({ pluckMap, models, from }) => {
    const card = pluckMap({ prepare: true }).define(models.author, (author) =>
      many(author.books, (book) => book.price, { where: (book) => sql`${book.pages} > ${param('pages')}` }),
    );
    const below = (id: number) => from('author', { where: ['author.id', '<', id] });
    await expectPresented(card, below(2), [['7.30']], { params: { pages: 300 } });
    await expectPresented(card, below(3), [['9.50', '7.30'], [null]], { params: { pages: 250 } });
  });

  test('queries that differ only in their values each get their own answer', async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [author.id, many(author.students, ({ id }) => id)]);
    const below = (id: number): unknown => from('author', { where: ['author.id', '<', id] });
    const withId = (id: number): unknown => from('author', { where: ['author.id', '=', id] });
    expect(await Promise.all([2, 4, 3].map((id) => card.count(below(id))))).toEqual([1, 3, 2]);
    const firsts = await Promise.all([2, 1, 99].map((id) => card.first(withId(id))));
    expect(firsts.map((row) => row?.[0])).toEqual([2, 1, undefined]);
    expect([2, 1].map((id) => card.toSql(withId(id))[0]?.params)).toEqual([[2], [1]]);
  });

  test("no run option replaces a query's own value, or the key of find", once, async ({ pm, models, from }) => {
    const id = pm.define(models.author, (author) => author.id);
    // These are the names under which core passes such values on.
    const names = [0, 1, 2, 3].flatMap((index) => [`~value${index}`, `~key${index}`]);
    const params = Object.fromEntries(names.map((name) => [name, 2]));
    expect(await id.toObjects(from('author', { where: ['author.id', '=', 1] }), { params })).toEqual([1]);
    expect(await id.prepare(from('author', { where: ['author.id', '=', 1] })).first({ params })).toBe(1);
    expect(await id.find(1, { params })).toBe(1);
  });

  const named = { on: ['postgres'], needs: 'prepared statements', under: ['single', 'batched'] } as const;

  test('statements are named only on request, and then reused', named, async (shared) => {
    const context = await shared.withPool(1);
    const preparing = authorCard({ ...context, pm: context.pluckMap({ prepare: true }) });
    const source = context.pm.sqlSource(
      { columns: { total: types.integer() } },
      () => sql`select count(*) as total from pg_prepared_statements`,
    );
    const prepared = context.pm.define(source, (row) => row.total);
    // A driver may name a statement of its own as it connects.
    const before = await prepared.first();
    await authorCard(context).toObjects(context.from('author'));
    expect(await prepared.first()).toBe(before);
    for (const id of [1, 2, 1]) await preparing.toObjects(context.from('author', { where: ['author.id', '=', id] }));
    expect(await prepared.first()).toBe(before + preparing.toSql().length);
  });
});
