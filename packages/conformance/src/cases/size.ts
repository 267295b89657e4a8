import { constants } from 'node:buffer';
import { json, LimitError, types } from '@pluckmap/core';
import { expect, onTestFinished, vi } from 'vitest';
import { grainIds, heapCode, heapCount } from '../fixtures/size.js';
import { expectRefused, streamedText, textOf } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, servers, topic } from '../harness/topic.js';
import { count, many, map, one, param, sql } from '../harness/vocabulary.js';

/** Compares long texts without asking the test runner for a diff of them. */
function expectSameText(actual: string, expected: string, label: string): void {
  expect({ length: actual.length, isSame: actual === expected }, label).toEqual({
    length: expected.length,
    isSame: true,
  });
}

async function expectWhole(card: LoosePresenter, query: unknown, expected: unknown): Promise<void> {
  const text = JSON.stringify(expected);
  expectSameText(JSON.stringify(await card.toObjects(query)), text, 'toObjects');
  expectSameText(textOf(await card.render(json(), query)), text, 'render');
}

/** An attribute that is `text`, `times` over. */
function repeated({ database }: CaseContext, text: string, times: unknown): unknown {
  const repetition =
    database.name === 'sqlite' ? sql`replace(hex(zeroblob(${times})), '00', ${text})` : sql`repeat(${text}, ${times})`;
  return repetition.returns(types.text());
}

/** The grains of heap 0, which are numbered from -1 down. */
const firstHeap = (context: CaseContext): unknown => context.from('heap', { where: ['heap.id', '=', 0] });

export const size = topic('size', (test) => {
  test('200,000 parents find their children, by integer and by text', once, async ({ pm, models, from }) => {
    const card = pm.define(models.heap, (heap) => [
      many(heap.grains, ({ id }) => id),
      count(pm.related(models.grain, { heap_code: heap.code })),
    ]);
    const expected = Array.from({ length: heapCount }, (_, index) => grainIds(index + 1));
    expect(heapCount * heapCode(1).length, "More keys than one of MySQL's statements takes").toBeGreaterThan(7e6);
    await expectWhole(
      card,
      from('heap', { where: ['heap.id', '>', 0] }),
      expected.map((ids) => [ids, ids.length]),
    );
  });

  test('one parent may have 20 MB of children', once, async (context) => {
    const card = context.pm.define(context.models.heap, (heap) =>
      many(heap.grains, ({ id }) => [id, repeated(context, 'é"ab', 4000)]),
    );
    await expectWhole(card, firstHeap(context), [grainIds(0).map((id) => [id, 'é"ab'.repeat(4000)])]);
  });

  test('JSON near or past max_allowed_packet is whole, or refused', {
    ...once,
    on: ['mysql', 'mariadb'],
  }, async (context) => {
    const [{ packet } = {}] = await context.database.execute('select @@max_allowed_packet as packet');
    const pm = context.pluckMap({ strategy: 'single' });
    const half = Number(packet) / 2;
    const text = (grain: Loose): unknown =>
      repeated(context, 'x', sql`${half} - (${grain.id} = -999) * ${param('less')}`);
    const list = pm.define(context.models.heap, (heap) => many(heap.grains, text, { limit: 2 }));

    // A size at which a cut went unnoticed would lie between these two, and halving would come upon it.
    let [whole, refused] = [32, 0];
    while (whole - refused > 1) {
      const less = (whole + refused) / 2;
      const written = await list.toJson(firstHeap(context), { params: { less } }).catch((error: unknown) => error);
      if (typeof written === 'string') {
        expectSameText(written, `[["${'x'.repeat(half)}","${'x'.repeat(half - less)}"]]`, `${less} bytes under`);
        whole = less;
      } else {
        await expectRefused(() => Promise.reject(written), LimitError, { mentions: 'max_allowed_packet' });
        refused = less;
      }
    }
    expect([whole < 32, refused > 0], 'Both outcomes were seen').toEqual([true, true]);

    const inner = pm.define(context.models.grain, (grain) => one(grain.heap, list));
    const [query, options] = [context.from('grain', { limit: 1 }), { params: { less: -100 } }];
    await expectRefused(() => inner.toObjects(query, options), LimitError, { mentions: 'max_allowed_packet' });
    await expectRefused(() => streamedText(inner.stream(json(), query, options)), LimitError);
  });

  test('text that is too long for a string is refused, and can be streamed', {
    ...once,
    on: ['sqlite'],
  }, async (context) => {
    const megabyte = 'x'.repeat(2 ** 20);
    const limit = Math.ceil(constants.MAX_STRING_LENGTH / megabyte.length);
    const card = context.pm.define(context.models.heap, (heap) => map(heap.id, () => megabyte));
    const query = context.from('heap', { limit });
    for (const strategy of ['single', 'batched']) {
      await expectRefused(() => card.toJson(query, { strategy }), LimitError, { mentions: 'stream()' });
    }
    await expectRefused(() => card.toCsv(query), LimitError, { mentions: 'stream()' });
    let length = 0;
    for await (const chunk of card.stream(json(), query, { batchSize: 16 })) length += chunk.length;
    expect(length).toBe(limit * (megabyte.length + 3) + 1);
  });
});

/** MySQL splits a row at 16 MiB, and the network and TLS split it anywhere. */
export const packets = topic('packets', (test) => {
  for (const path of ['fast', 'plain']) {
    const choosePath = (): void => {
      vi.stubEnv('PLUCKMAP_PLAIN_DRIVERS', path === 'plain' ? '1' : '');
      onTestFinished(() => void vi.unstubAllEnvs());
    };

    test(`rows of every length arrive whole on the ${path} path`, { ...once, on: servers }, async (context) => {
      choosePath();
      const card = context.pm.define(context.models.heap, ({ id }) => [repeated(context, 'é😀"', id), id]);
      const query = context.from('heap', { limit: 700 });
      const rows = Array.from({ length: 700 }, (_, id) => ['é😀"'.repeat(id), id] as const);
      await expectWhole(card, query, rows);
      expectSameText(await streamedText(card.stream(json(), query, { batchSize: 64 })), JSON.stringify(rows), 'stream');
      const lines = rows.map(([, id]) => `"${'é😀""'.repeat(id)}",${id}\n`);
      expectSameText(await card.toCsv(query, { header: false }), lines.join(''), 'toCsv');
    });

    test(`a row over 16 MB arrives whole on the ${path} path`, { ...once, on: servers }, async (context) => {
      choosePath();
      const half = (text: string): unknown => repeated(context, text, 3e6);
      const card = context.pm.define(context.models.heap, ({ id }) => [half('abc'), half('漢'), id]);
      const row = ['abc'.repeat(3e6), '漢'.repeat(3e6), 0];
      await expectWhole(card, firstHeap(context), [row]);
    });
  }
});
