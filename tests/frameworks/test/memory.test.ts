import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { itemList } from './shop.js';

test('requests that differ without end leave the heap flat', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const names = ['id', 'name', 'state', 'added', 'kit', 'kit.name', 'partCount', 'partNames'];
  const heapAfter = async (first: number) => {
    for (let turn = first; turn < first + 700; turn++) {
      const fields = names.filter((_, bit) => (turn >> bit) & 1);
      const id = { in: Array.from({ length: turn % 300 }, (_, index) => index), ne: turn };
      await itemList.toJson({ fields: ['id', ...fields], filter: { id }, search: `w${turn}`.repeat(50) });
      await itemList.toResponse({ fields: `unknown${turn}`.repeat(1000) });
    }
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(0);
  expect((await heapAfter(700)) - before).toBeLessThan(3_000_000);
});
