import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeDecimal } from '../src/decode/decimal.js';
import { decodeTimestamp } from '../src/decode/time.js';
import { ByteBuffer } from '../src/write/byte-buffer.js';
import { writeJsonValue } from '../src/write/values.js';

const runs = { seed: 1, numRuns: 5000 };
const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31T23:59:59.999Z'), noInvalidDate: true });

test('a value is written as JSON.stringify writes it', () => {
  const out = new ByteBuffer();
  const values = fc.oneof(dates, fc.date(), fc.double(), fc.integer(), fc.string({ unit: 'binary' }), fc.jsonValue());
  const property = fc.property(values, (value) => {
    out.length = 0;
    writeJsonValue(value, out);
    expect(out.textFrom(0)).toBe(JSON.stringify(value));
  });
  fc.assert(property, { ...runs, examples: [[new Date('2000-02-29')], [new Date('2100-03-01')], [new Date(-1)]] });
});

test('a timestamp is read in each of its spellings', () => {
  const zones = fc.constantFrom('', 'Z', '+00', '+00:00');
  const property = fc.property(dates, fc.constantFrom(' ', 'T'), fc.nat(6), zones, (date, separator, places, zone) => {
    const kept = `${date.toISOString().slice(0, 23)}789`.slice(0, places === 0 ? 19 : 20 + places);
    expect(decodeTimestamp(kept.replace('T', separator) + zone)).toEqual(new Date(`${kept.slice(0, 23)}Z`));
  });
  fc.assert(property, runs);
  expect(decodeTimestamp('2024-01-02 03:04:05+02')).toEqual(new Date('2024-01-02T01:04:05Z'));
  expect(decodeTimestamp('0000-00-00 00:00:00')).toBeUndefined();
  expect(decodeTimestamp('2024-01-02 03:04:0x')).toBeUndefined();
});

test('a decimal has the same digits from its text and from its float', () => {
  const property = fc.property(fc.integer({ min: -1e10, max: 1e10 }), fc.nat(7), (units, scale) => {
    const text = (units / 10 ** scale).toFixed(scale);
    expect([decodeDecimal(text, scale), decodeDecimal(Number(text), scale)]).toEqual([text, text]);
  });
  fc.assert(property, runs);
  const spellings = ['1', '1.', '.5', '01.50', '1.5.0', '1.505', ''];
  const decoded = ['1.00', '1.00', '0.50', '1.50', undefined, undefined, undefined];
  expect(spellings.map((text) => decodeDecimal(text, 2))).toEqual(decoded);
});
