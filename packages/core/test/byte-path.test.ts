import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeTimestamp } from '../src/decode/time.js';
import { decodeTime, TimeText } from '../src/drivers/wire-time.js';
import { copyJsonDocument } from '../src/write/copy-json.js';
import { writeTime } from '../src/write/iso-date.js';

/** The text lies between other bytes, as a cell does in its row. */
function cellOf(text: string | Buffer): [bytes: Buffer, start: number, end: number] {
  const bytes = Buffer.concat([Buffer.from('["'), Buffer.from(text), Buffer.from('1"]}')]);
  return [bytes, 2, bytes.length - 4];
}

function copiedJson(text: string | Buffer): string | undefined {
  const [bytes, start, end] = cellOf(text);
  const out = Buffer.alloc(bytes.length);
  const after = copyJsonDocument(bytes, new DataView(bytes.buffer, bytes.byteOffset), start, end, out, 1);
  return after < 0 ? undefined : out.toString('utf8', 1, after);
}

function copiedTime(text: string, known: number): string | undefined {
  const out = Buffer.alloc(30);
  const after = writeTime(decodeTime(...cellOf(text), known), out, 0, false);
  return after < 0 ? undefined : out.toString('utf8', 0, after);
}

/** One character of the text is replaced, dropped or left. */
const damaged = (texts: fc.Arbitrary<string>, letters: string): fc.Arbitrary<string> =>
  fc.tuple(texts, fc.nat(), fc.constantFrom('', ...letters), fc.nat(1)).map(([text, at, letter, dropped]) => {
    const letters = [...text];
    return letters.toSpliced(at % letters.length, dropped, letter).join('');
  });

describe('JSON that is copied', () => {
  test('loses its spaces and trailing zeros', () => {
    expect(copiedJson('{"a": [1.50, -2, true, null, {}], "é": "\\"x\\n",\n "b": {"a": [ ]}}')).toBe(
      '{"a":[1.5,-2,true,null,{}],"é":"\\"x\\n","b":{"a":[]}}',
    );
  });

  test.each([
    '{"a":1,"a":2}',
    '{"b":1,"2":2}',
    '["\\u00e9"]',
    '["\\/"]',
    '[1e2]',
    '[-0]',
    '[0.0000001]',
    '[9007199254740993]',
    '"text"',
    '[1,]',
    '{"a"}',
    '[1]]',
    '["a',
    '[nul]',
    '',
  ])('is left to the parser: %s', (text) => expect(copiedJson(text)).toBeUndefined());

  test('is left to the parser when it is not UTF-8', () => {
    expect(copiedJson(Buffer.from('["\xe9"]', 'latin1'))).toBeUndefined();
  });

  test('is what parsing and writing would give, even where the text is damaged', () => {
    const leaf = fc.oneof(
      fc.integer(),
      fc.integer().map((n) => n / 100),
      fc.boolean(),
      fc.constant(null),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    );
    const key = fc.constantFrom('a', 'b', 'ab', '', '\n', '__proto__', 'é');
    const { document } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, leaf, tie('document')),
      document: fc.oneof(fc.array(tie('value'), { maxLength: 3 }), fc.dictionary(key, tie('value'), { maxKeys: 3 })),
    }));
    const texts = fc.tuple(document, fc.nat(1)).map(([value, indent]) => JSON.stringify(value, null, indent));
    const samples = fc.sample(damaged(texts, '{}[],:"\\01.-ab \t'), { numRuns: 10_000, seed: 1 });
    const copied = samples.filter((text) => copiedJson(text) !== undefined);
    expect(copied.length).toBeGreaterThan(1000);
    expect(copied.map(copiedJson)).toEqual(copied.map((text) => JSON.stringify(JSON.parse(text))));
  });
});

describe('a timestamp that is copied', () => {
  const any = TimeText.utc | TimeText.zoned;

  test.each([
    ['2024-02-29 23:59:59', '2024-02-29T23:59:59.000Z'],
    ['2024-02-29T23:59:59.9999Z', '2024-02-29T23:59:59.999Z'],
    ['2024-01-01 00:00:00.5+05:45', '2023-12-31T18:15:00.500Z'],
    ['1969-12-31 20:00:00.01-04', '1970-01-01T00:00:00.010Z'],
    ['2023-02-29 00:00:00', undefined],
    ['0000-00-00 00:00:00', undefined],
    ['1900-01-01 00:00:00+00:19:32', undefined],
    ['2024-01-01 00:00:00 BC', undefined],
    ['9999-12-31 23:00:00-02', undefined],
  ])('%s', (text, expected) => expect(copiedTime(text, any)).toBe(expected));

  test('is left to a parser that is not known to read its form', () => {
    expect(copiedTime('2024-01-01 00:00:00', TimeText.zoned)).toBeUndefined();
    expect(copiedTime('2024-01-01 00:00:00+00', TimeText.utc)).toBeUndefined();
    expect(copiedTime('2024-01-01 00:00:00.1234', TimeText.utc | TimeText.milliseconds)).toBeUndefined();
  });

  test('is what the declared type would give, even where the text is damaged', () => {
    const days = fc.date({ min: new Date('0900-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    const endings = fc.constantFrom('', '.5', '.123456', 'Z', '.25+00', '-03:30', '+14');
    const texts = fc
      .tuple(days, endings)
      .map(([day, ending]) => day.toISOString().slice(0, 19).replace('T', ' ') + ending);
    const samples = fc.sample(damaged(texts, '012369:-+. TZ'), { numRuns: 20_000, seed: 1 });
    const copied = samples.filter((text) => copiedTime(text, any) !== undefined);
    expect(copied.length).toBeGreaterThan(2000);
    expect(copied.map((text) => copiedTime(text, any))).toEqual(copied.map((text) => decodeTimestamp(text)?.toJSON()));
  });
});
