import fc from 'fast-check';
import type { PortableType } from '../fixtures/table.js';
import type { DatabaseName } from '../servers/index.js';

/** Whatever means something to SQL, JSON, CSV, a spreadsheet, a driver's placeholders or a text encoding. */
const awkwardPieces = [
  ...'\'"`\\,;:?$%_{}[]()<>&/=+-@# \t\n\r\b\f\u0001\u0002\u0003\u001a\u001f\u007f\u0080\u2028\u2029\ufeff\ufffdaAéß漢😀',
  ...['null', 'NULL', '0', '007', '1e3', '$1', ':name', '--', '/*', '\\u0041', '\\u001F', '\r\n'],
];

/** Well-formed text with no NUL, which every database stores. */
export const awkwardText: fc.Arbitrary<string> = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...awkwardPieces), maxLength: 6 }) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 6 }).map((text) => text.replaceAll('\0', '')) },
);

/** A key of an output object. */
export const awkwardKey: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom('a', 'b', 'c'),
  fc.constantFrom('__proto__', 'constructor', 'toString', 'toJSON', 'then', 'length', '0', '10', '-1', '_c1', 'a.b'),
  awkwardText,
);

/** The names are in the order in which jsonb and MySQL store them. */
const { container: jsonValue } = fc.letrec((tie) => ({
  member: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, false, 0, 1.5, -0.25, Number.MAX_SAFE_INTEGER),
    awkwardText,
    tie('container'),
  ),
  container: fc.oneof(
    fc.array(tie('member'), { maxLength: 3 }),
    fc.record({ a: tie('member'), 'b"': tie('member') }, { requiredKeys: [], noNullPrototype: true }),
  ),
}));

const instant = fc.date({ min: new Date('1000-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });

export function decimalOf(cents: bigint): string {
  const digits = String(cents < 0n ? -cents : cents).padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

const values: Record<PortableType, fc.Arbitrary<unknown>> = {
  integer: fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer()),
  // Only PostgreSQL stores NaN and a negative zero.
  float: fc
    .oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((whole) => whole / 1000),
      fc.constantFrom(0, 1, 1e-7, 1e-6, 1e15, 1e16, 1e20, 1e21, 2 ** 53, 0.1 + 0.2, Number.MAX_VALUE, Number.MIN_VALUE),
    )
    .map((float) => float + 0),
  bigint: fc.oneof(
    fc.bigInt({ min: -2n, max: 2n }),
    fc.bigInt({ min: 2n ** 53n - 2n, max: 2n ** 53n + 2n }),
    fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  ),
  decimal: fc
    .oneof(fc.bigInt({ min: -100n, max: 100n }), fc.bigInt({ min: 1n - 10n ** 10n, max: 10n ** 10n - 1n }))
    .map(decimalOf),
  text: awkwardText,
  uuid: fc.uuid(),
  boolean: fc.boolean(),
  date: instant.map((date) => date.toISOString().slice(0, 10)),
  timestamp: fc.oneof(instant, fc.constantFrom(new Date(0), new Date(-1), new Date('2024-03-10T02:30:00.100Z'))),
  json: jsonValue,
  binary: fc.uint8Array({ maxLength: 70, size: 'max' }).map((bytes) => Buffer.from(bytes)),
};

/** The values that a column of this type can hold on a database. */
export function randomValue(type: PortableType, database: DatabaseName): fc.Arbitrary<unknown> {
  if (type !== 'text' || database === 'postgres') return values[type];
  return fc.oneof(
    { weight: 9, arbitrary: awkwardText },
    { weight: 1, arbitrary: awkwardText.map((text) => `${text}\0.`) },
  );
}
