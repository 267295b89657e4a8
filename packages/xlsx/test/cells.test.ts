import { describe, expect, test } from 'vitest';
import { cellOf, collect, columnsOf, parse, write } from './workbook.js';

describe('numbers', () => {
  test.each([
    ['integer', 0, 0, '0'],
    ['integer', -42, -42, '-42'],
    ['integer', 999_999_999_999_999, 999_999_999_999_999, '999999999999999'],
    ['bigint', -123_456_789_012_345n, -123_456_789_012_345, '-123456789012345'],
    ['bigint', '77', 77, '77'],
    ['decimal', '1.50', 1.5, '1.50'],
    ['decimal', '0.00', 0, '0.00'],
    ['decimal', '-1234567890123.45', -1234567890123.45, '-1234567890123.45'],
    ['decimal', '2.500000000000000000', 2.5, '2.500000000000000000'],
    ['float', 0.1 + 0.2, 0.30000000000000004, '0.3'],
    ['float', 1e300, 1e300, '1E+300'],
    ['unknown', 2.5, 2.5, '2.5'],
  ])('the %s %s is a number', async (type, value, stored, shown) => {
    expect(await cellOf(type, value)).toMatchObject({ t: 'n', v: stored, w: shown });
  });

  test.each([
    ['integer', 1_000_000_000_000_001, '1000000000000001'],
    ['bigint', 9_223_372_036_854_775_807n, '9223372036854775807'],
    ['unknown', -9_007_199_254_740_993n, '-9007199254740993'],
    ['decimal', '12345678901234.56', '12345678901234.56'],
    ['decimal', '0.1234567890123456', '0.1234567890123456'],
    ['decimal', `0.${'0'.repeat(400)}1`, `0.${'0'.repeat(400)}1`],
    ['decimal', 'NaN', 'NaN'],
    ['float', Number.NaN, 'NaN'],
    ['float', Number.NEGATIVE_INFINITY, '-Infinity'],
    ['float', Number.MIN_VALUE, '5e-324'],
    ['float', Number.MAX_VALUE, '1.7976931348623157e+308'],
  ])('a %s that a spreadsheet would change stays text (case %#)', async (type, value, text) => {
    expect(await cellOf(type, value)).toMatchObject({ t: 's', v: text });
  });
});

describe('dates', () => {
  test.each([
    ['date', '1900-03-01', 61, '1900-03-01'],
    ['date', '2024-02-29', 45_351, '2024-02-29'],
    ['date', '9999-12-31', 2_958_465, '9999-12-31'],
    ['date', new Date('1970-01-01T00:00:00Z'), 25_569, '1970-01-01'],
    ['timestamp', new Date('1970-01-01T00:00:00Z'), 25_569, '1970-01-01 00:00:00'],
    ['timestamp', new Date('2024-02-29T20:00:00+02:00'), 45_351.75, '2024-02-29 18:00:00'],
  ])('the %s %j is a date', async (type, value, serial, shown) => {
    expect(await cellOf(type, value)).toMatchObject({ t: 'n', v: serial, w: shown });
  });

  test('a timestamp keeps its milliseconds', async () => {
    expect((await cellOf('timestamp', new Date('2024-12-31T23:59:59.999Z'))).w).toBe('2024-12-31 23:59:59.999');
  });

  test.each([
    ['date', '1900-02-28', '1900-02-28'],
    ['date', '1815-12-10', '1815-12-10'],
    ['date', '2023-02-30', '2023-02-30'],
    ['date', '0000-00-00', '0000-00-00'],
    ['date', 'infinity', 'infinity'],
    ['timestamp', new Date('1899-12-31T12:00:00Z'), '1899-12-31T12:00:00.000Z'],
    ['timestamp', new Date('+010000-01-01T00:00:00Z'), '+010000-01-01T00:00:00.000Z'],
  ])('the %s %j, which a spreadsheet has no number for, stays text', async (type, value, text) => {
    expect(await cellOf(type, value)).toMatchObject({ t: 's', v: text });
  });
});

describe('text', () => {
  test.each([
    '',
    '007',
    '2024-02-29',
    '  spaces\tand\nlines ',
    '</t></is></c> & "quotes" &amp; ]]>',
    'Coração 夜の灯台 🎸',
    'nul \0, bell \x07, escape \x1b, return \r, not a character \uffff, half \ud83c',
    '_x0041_',
    '_x005F_x0041_x0042_',
    '_x0041\x01',
  ])('%j comes back unchanged', async (text) => {
    expect(await cellOf('text', text)).toMatchObject({ t: 's', v: text });
  });

  test('leaves no character in the file that XML forbids', async () => {
    const everyCodeUnit = Array.from({ length: 0x10000 }, (_, code) => [String.fromCharCode(code)]);
    const { fileText } = parse(await collect(write(columnsOf({ text: 'text' }), [everyCodeUnit])));
    const xml = fileText('xl/worksheets/sheet1.xml');
    expect(xml).not.toMatch(/[^\t\n -\ud7ff\ue000-\ufffd]/);
    expect(xml).toContain('>_xD800_<');
  });

  test.each(['=1+1', '+1', '-1', '@SUM(A1)'])('%s is not a formula, as a value or as a header', async (text) => {
    const { sheet, fileText } = parse(await collect(write(columnsOf({ [text]: 'text' }), [[[text]]])));
    for (const cell of [sheet.A1, sheet.A2]) expect([cell.t, cell.v, cell.f]).toEqual(['s', text, undefined]);

    const styles = fileText('xl/styles.xml')
      .split('<cellXfs')[1]
      .match(/<xf [^>]*>/g);
    const used = [...fileText('xl/worksheets/sheet1.xml').matchAll(/<c [^>]*s="(\d+)"/g)];
    expect(used.map(([, index]) => styles[index].includes('quotePrefix="1"'))).toEqual([true, true]);
  });
});

describe('other values', () => {
  test.each([true, false])('%s is a boolean', async (value) => {
    expect(await cellOf('boolean', value)).toMatchObject({ t: 'b', v: value });
  });

  test.each([null, undefined, new Date(Number.NaN)])('%s leaves the cell empty', async (value) => {
    expect(await cellOf('unknown', value)).toBeUndefined();
  });

  test.each([
    ['json', { tags: ['a', null], plays: 1 }, '{"tags":["a",null],"plays":1}'],
    ['array', [1n, Buffer.from('hi')], '["1","aGk="]'],
    ['binary', Uint8Array.of(0, 255, 128), 'AP+A'],
    ['unknown', new URL('https://example.com/a'), 'https://example.com/a'],
  ])('a value of type %s is spelled as in the JSON', async (type, value, text) => {
    expect(await cellOf(type, value)).toMatchObject({ t: 's', v: text });
  });
});
