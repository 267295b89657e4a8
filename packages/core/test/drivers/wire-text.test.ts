import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeInteger, decodeText, parseInteger } from '../../src/drivers/wire-text.js';

const framed = (bytes: Uint8Array) => Buffer.concat([Buffer.from('-9'), bytes, Buffer.from('9')]);

test('text of any length decodes as Node decodes it', () => {
  const ascii = fc.uint8Array({ max: 127, maxLength: 16, size: 'max' });
  fc.assert(
    fc.property(fc.oneof(ascii, fc.uint8Array({ maxLength: 16 })), (bytes) => {
      expect(decodeText(framed(bytes), 2, 2 + bytes.length)).toBe(Buffer.from(bytes).toString());
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['0', 0],
  ['-0', 0],
  ['007', 7],
  ['-42', -42],
  ['999999999999999', 999999999999999],
  ['1000000000000000', undefined],
  ['', undefined],
  ['-', undefined],
  ['1.0', undefined],
  ['1e3', undefined],
  ['1:', undefined],
])('%j as an integer is %s', (text, expected) => {
  expect(decodeInteger(framed(Buffer.from(text)), 2, 2 + text.length)).toBe(expected);
  expect(parseInteger(text)).toBe(expected);
});
