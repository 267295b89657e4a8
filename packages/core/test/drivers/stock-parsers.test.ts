import { expect, test } from 'vitest';
import { stockOf } from '../../src/drivers/postgres/stock-parsers.js';

const [bool, int8, int4, text] = [16, 20, 23, 25];

test.each([
  [text, 'e=>e', 'string'],
  [text, 'function(e){return String(e)}', 'string'],
  [int8, String.raw`function(e){var t=String(e);return/^\d+$/.test(t)?t:e}`, 'string'],
  [int4, 'function n(e){return parseInt(e,10)}', 'number'],
  [bool, 'function(e){return null===e?e:"TRUE"===e||"t"===e||"true"===e}', 'boolean'],
  [bool, 'e=>e===null?e:e===`t`', 'boolean'],
  [text, 'e=>e.trim()', undefined],
  [text, 'e=>e?e:String()', undefined],
  [text, 'e=>e==="secret"?null:e', undefined],
  [text, 'e=>decodeURI(e)', undefined],
  [int8, String.raw`e=>/^\d+$/.test(e)?Number(e):e`, undefined],
  [int4, 'e=>parseInt(e,10)||null', undefined],
  [bool, 'e=>e==="f"', undefined],
])('for type %i, %s gives a stock %s', (oid, source, stock) => {
  expect(stockOf(oid, new Function(`return ${source}`)())).toBe(stock);
});
