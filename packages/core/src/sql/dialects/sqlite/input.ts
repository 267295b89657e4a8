import { type Fragment, fragment } from '../../../ir/fragment.js';
import type { Comparand } from '../../comparison.js';
import { type InputSyntax, signedRange, utcText } from '../input-syntax.js';
import { boundAsIs } from '../standard.js';

const bound = (value: unknown): Fragment => [boundAsIs(value)];

/** Not every driver binds a bigint. */
export const exactInteger = (value: bigint): Fragment =>
  Number.isSafeInteger(Number(value)) ? bound(Number(value)) : fragment`cast(${bound(String(value))} as integer)`;

const day = 86_400_000;

/** SQLite has no type for time. A declared one is a number since 1970, or text with any precision and zone. */
function storedTime(milliseconds: number, unit: number): Comparand {
  const subject = (value: Fragment): Fragment => {
    // SQLite would round the digits past the third, which a `Date` drops.
    const text = fragment`iif(${value} glob '*.[0-9][0-9][0-9][0-9]*', substr(${value}, 1, 23) || ltrim(substr(${value}, 24), '0123456789'), ${value})`;
    const number = unit === 1 ? value : fragment`round(${value} * ${unit})`;
    return fragment`iif(typeof(${value}) = 'text', round(unixepoch(${text}, 'subsec') * 1000), ${number})`;
  };
  const within = (value: Fragment, from: number, to: number): Fragment[] => {
    const [first, last] = [Math.max(from, Date.parse('0001-01-02')), Math.min(to, Date.parse('9999-12-30'))];
    const numbers = [from < first ? -9e15 : from / unit - 1, to > last ? 9e15 : to / unit + 1];
    // Text sorts by its local date, which is within a day of the date in UTC.
    const texts = [utcText(first - day).slice(0, 10), `${utcText(last + day).slice(0, 10)}~`];
    return [numbers, texts].map(([low, high]) => fragment`${value} between ${bound(low)} and ${bound(high)}`);
  };
  return { sql: bound(milliseconds), subject, range: { at: milliseconds, within } };
}

const falseValues = "(0, '0', 'f', 'false')";

export const input: InputSyntax = {
  integerRange: () => signedRange(64),
  integer: (value) => ({ sql: exactInteger(value) }),
  decimal: (digits) => ({ sql: fragment`cast(${bound(digits)} as numeric)` }),
  float: (value) => ({ sql: bound(value) }),
  text: (value) => ({ sql: bound(value) }),
  boolean(value, type) {
    const isLoose = type.origin === 'declared' || type.decode?.(2) === true;
    const [isFalse, isTrue] = isLoose ? [`in ${falseValues}`, `not in ${falseValues}`] : ['<> 1', '= 1'];
    const subject = (column: Fragment): Fragment => fragment`(${column} ${isTrue})`;
    return { sql: bound(Number(value)), subject, equal: (column) => fragment`${column} ${value ? isTrue : isFalse}` };
  },
  time: (milliseconds, { unit }) => storedTime(milliseconds, unit === 'seconds' ? 1000 : 1),
  // `datetime('now')` writes no fraction, and its text would sort before the same time with one of zeros.
  encodedTime: (value) => bound(typeof value === 'string' ? value.replace(/\.000$/, '') : value),
  timeText: (value) => ({ sql: bound(value) }),
  // Decimals are added as floats, so 0.1 and 0.2 do not make 0.3.
  computed: (value, { storage, scale }) =>
    storage === 'decimal' && scale !== undefined ? fragment`round(${value}, ${scale})` : value,
  // `like` would depend on a pragma.
  contains: (value, text, atStart) =>
    fragment`instr(lower(${value}), lower(${bound(text)})) ${atStart ? '= 1' : '> 0'}`,
  rejects: () => false,
};
