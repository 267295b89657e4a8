import { type Fragment, fragment } from '../../../ir/fragment.js';
import { type InputSyntax, likePattern, signedRange, utcText } from '../input-syntax.js';
import { boundAsIs } from '../standard.js';

/** Text that the server reads as the type of whatever it is compared with. */
export const inferred = (text: string): Fragment => [{ ...boundAsIs(text), verbatim: true }];

const integerBits: readonly (readonly [RegExp, number])[] = [
  [/^(smallint|smallserial|int2)$/, 16],
  [/^(integer|int|serial|int4)$/, 32],
];

const bitsOf = (sqlType = ''): number | undefined => integerBits.find(([pattern]) => pattern.test(sqlType))?.[1];

/** Malformed text, a number or time out of range, and a character that the database's encoding lacks. */
const badValueCodes: readonly unknown[] = ['22P02', '22003', '22007', '22008', '22009', '22015'];
const badCharacterCodes: readonly unknown[] = ['22021', '22P05'];

export const input: InputSyntax = {
  integerRange: (sqlType) => signedRange(bitsOf(sqlType) ?? 64),
  integer(value, { sqlType }) {
    const sql = [boundAsIs(String(value))];
    // With no cast, a value takes the column's type, which may be too narrow for it.
    const fits = bitsOf(sqlType) !== undefined || (value >= -32_768n && value <= 32_767n);
    return { sql: fits ? sql : fragment`${sql}::int8` };
  },
  decimal: (digits) => ({ sql: fragment`${[boundAsIs(digits)]}::numeric` }),
  float(value, { sqlType = '', storage }) {
    const single = Math.fround(value);
    const fitsReal = Number.isFinite(single) && (single !== 0 || value === 0);
    if (!fitsReal && /^(real|float4)$/.test(sqlType)) return undefined;
    // A `real` that shows 0.1 equals 0.1 only as a `real`. A sum of integers takes no fraction.
    const sql = inferred(String(value));
    return { sql: fitsReal && storage === 'float' ? sql : fragment`${sql}::float8` };
  },
  text: (value) => ({ sql: inferred(value) }),
  // An integer column may be declared boolean, and both types read these.
  boolean: (value) => ({ sql: inferred(value ? '1' : '0') }),
  time(milliseconds, { base }) {
    if (base === 'date') return { sql: inferred(utcText(milliseconds).slice(0, 10)) };
    // A timestamp with no zone ignores the offset, and is read as UTC.
    return { sql: inferred(`${utcText(milliseconds)}+00`), upTo: inferred(`${utcText(milliseconds + 1)}+00`) };
  },
  encodedTime: (value) => [boundAsIs(value)],
  timeText: (value) => ({ sql: inferred(`${value}+00`) }),
  // The column may be an enum, or have a collation under which `ilike` is refused or knows no case.
  contains: (value, text, atStart) =>
    fragment`${value}::text collate "default" ilike ${[boundAsIs(likePattern(text, atStart))]} escape '!'`,
  rejects({ code, message }, value) {
    // An unknown time zone is quoted alone, in lower case, and a numeric that overflows is not quoted at all.
    if (code === '22023') return value.toLowerCase().includes(/"(.+)"/.exec(message)?.[1] ?? '\0');
    if (code === '22003' && /^\s*[+-]?[\d.]+e[+-]?\d{5}/i.test(value)) return true;
    if (badValueCodes.includes(code)) return message.includes(`"${value}"`);
    return badCharacterCodes.includes(code) && /[\u0080-\uffff]/.test(value);
  },
};
