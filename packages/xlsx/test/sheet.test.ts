import { createHash } from 'node:crypto';
import { utils } from '@e965/xlsx';
import { InvalidInputError, LimitError, UnsupportedError } from '@pluckmap/core';
import { xlsx } from '@pluckmap/xlsx';
import { describe, expect, test } from 'vitest';
import { zip } from '../src/zip.js';
import { cellOf, collect, columnsOf, parse, write } from './workbook.js';

const columns = columnsOf({ id: 'integer', 'album.title': 'text' });
const tableOf = (bytes) => utils.sheet_to_json(parse(bytes).sheet, { header: 1, defval: null });
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const noise = (seed) => createHash('sha256').update(String(seed)).digest('hex');

describe('a sheet', () => {
  test('has a header, then the rows of every batch', async () => {
    const batches = [[[1, 'Tide']], [], [[null, 'Kite']]];
    expect(tableOf(await collect(write(columns, batches)))).toEqual([
      ['id', 'album.title'],
      [1, 'Tide'],
      [null, 'Kite'],
    ]);
  });

  test('has only its header when there are no rows', async () => {
    expect(tableOf(await collect(write(columns, [])))).toEqual([['id', 'album.title']]);
  });

  test('can go without a header', async () => {
    expect(tableOf(await collect(write(columns, [[[1, 'Tide']]], { header: false })))).toEqual([[1, 'Tide']]);
  });

  test('takes a name', async () => {
    expect(parse(await collect(write(columns, [], { sheetName: 'R&B "<2024>"' }))).name).toBe('R&B "<2024>"');
  });

  test.each(['', 'x'.repeat(32), 'a/b', 'a[1]', "'a", 'a\nb', 'history', 7])('cannot be named %j', (sheetName) => {
    expect(() => xlsx({ sheetName })).toThrow(InvalidInputError);
  });
});

describe('streaming', () => {
  function endlessSource() {
    const state = { batches: 0, closed: false };
    function* batches() {
      try {
        while (++state.batches) yield numbered(100, (index) => [index, noise(state.batches * 100 + index)]);
      } finally {
        state.closed = true;
      }
    }
    return { state, output: write(columns, batches()) };
  }

  test('many batches come back whole', async () => {
    const batches = numbered(20, (batch) => numbered(1000, (index) => [index, `é${noise(batch + index)}`]));
    expect(tableOf(await collect(write(columns, batches))).slice(1)).toEqual(batches.flat());
  });

  test('rows are read only as fast as bytes are taken, and no more once the reader leaves', async () => {
    const { state, output } = endlessSource();
    let taken = 0;
    for await (const chunk of output) {
      taken += chunk.length;
      await new Promise(setImmediate);
      // A batch holds 3,200 bytes that cannot be compressed.
      expect(state.batches).toBeLessThan(taken / 3200 + 10);
      if (taken > 500_000) break;
    }
    expect(state.closed).toBe(true);
  });

  test('a failure among the rows rejects, and leaves no archive that opens', async () => {
    function* batches() {
      yield numbered(5000, (index) => [index, noise(index)]);
      throw new Error('connection lost');
    }
    const chunks = [];
    const reading = (async () => {
      for await (const chunk of write(columns, batches())) chunks.push(chunk);
    })();
    await expect(reading).rejects.toThrow('connection lost');
    const endOfDirectory = 'PK\x05\x06';
    expect(Buffer.concat(chunks).length).toBeGreaterThan(100_000);
    expect(Buffer.concat(chunks).includes(endOfDirectory)).toBe(false);
  });

  test('a shape that is not a table is refused before the first byte', async () => {
    const cells = () => {
      throw new UnsupportedError('no cell for a list');
    };
    await expect(xlsx().write({ attributes: [], cells, batches: [] }).next()).rejects.toThrow(UnsupportedError);
  });
});

describe('limits', () => {
  const manyColumns = (count) => columnsOf(Object.fromEntries(numbered(count, (index) => [`c${index}`, 'integer'])));
  const rowsEndingInSeven = (count) => [new Array(count - 1).fill([null]), [[7]]];

  test('the last row is 1,048,576', async () => {
    const { sheet } = parse(await collect(write(manyColumns(1), rowsEndingInSeven(1_048_575))));
    expect(sheet.A1048576.v).toBe(7);
  });

  test('one row more is an error', async () => {
    const writing = collect(write(manyColumns(1), rowsEndingInSeven(1_048_576)));
    await expect(writing).rejects.toThrow(LimitError);
    await expect(writing).rejects.toThrow('at most 1,048,576 rows');
  });

  test('the last column is XFD', async () => {
    const { sheet } = parse(await collect(write(manyColumns(16_384), [[numbered(16_384, (index) => index + 1)]])));
    expect(['Z2', 'AA2', 'ZZ2', 'AAA2', 'XFD2'].map((address) => sheet[address].v)).toEqual([26, 27, 702, 703, 16_384]);
  });

  test('one column more is an error before the first byte', async () => {
    const first = write(manyColumns(16_385), []).next();
    await expect(first).rejects.toThrow(LimitError);
    await expect(first).rejects.toThrow('root.c16384: An xlsx sheet holds at most 16,384 columns');
  });

  test('a cell holds 32,767 characters, however long they are once escaped', async () => {
    expect((await cellOf('text', '&'.repeat(32_767))).v).toBe('&'.repeat(32_767));
  });

  test('one character more is an error that names the attribute and the cell', async () => {
    const writing = cellOf('text', 'x'.repeat(32_768));
    await expect(writing).rejects.toThrow(LimitError);
    await expect(writing).rejects.toThrow(
      'root.value: An xlsx cell holds at most 32,767 characters, and A2 has 32,768',
    );
  });

  test('a part too large for the archive is an error, counted in bytes', async () => {
    await expect(collect(zip([{ path: 'sheet.xml', text: ['ééé', 'ééé'] }], 11))).rejects.toThrow(LimitError);
  });
});
