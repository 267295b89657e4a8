import { utils } from '@e965/xlsx';
import { InvalidInputError } from '@pluckmap/core';
import { xlsx } from '@pluckmap/xlsx';
import { expect, test } from 'vitest';
import { labelled } from '../../core/src/describe/labels.js';
import { collect, columnsOf, parse } from './workbook.js';

async function tableOf(header) {
  async function* batches() {
    yield [[1, 'Tide']];
  }
  const cells = (labels) => labelled(columnsOf({ id: 'integer', title: 'text' }), labels);
  const bytes = await collect(xlsx({ header }).write({ attributes: [], cells, batches: batches() }));
  return utils.sheet_to_json(parse(bytes).sheet, { header: 1 });
}

test('labels replace the names in the header', async () => {
  expect(await tableOf(['No.', '=A & <B>'])).toEqual([
    ['No.', '=A & <B>'],
    [1, 'Tide'],
  ]);
  expect(await tableOf({ title: 'Name' })).toEqual([
    ['id', 'Name'],
    [1, 'Tide'],
  ]);
});

test.each([[['No.']], [{ titel: 'Name' }], ['No.']])('the header %j is refused', async (header) => {
  await expect(tableOf(header)).rejects.toThrow(InvalidInputError);
});
