import { isBytes } from '../../../base/json-value.js';
import type { Reader, ResultColumn } from '../../../drivers/session.js';
import type { ColumnType } from '../../../ir/column-type.js';
import { fragment } from '../../../ir/fragment.js';
import { hexOf, type SortKey, type SortKeyCodec, type SortKeySyntax } from '../sort-key-syntax.js';
import { boundAsIs, bytesOfHex, isHex } from '../standard.js';

/**
 * A key is a number, a string, or a tag with text: `i` for a large integer, `r` for a real, `b` for a blob's hex,
 * `t` for the hex of text that JavaScript cannot hold, and `s` for text in a column of numbers.
 */

const holdsNumbers = (type: ColumnType | undefined): boolean =>
  type?.storage === 'integer' || type?.storage === 'float' || type?.storage === 'decimal';

const plain: SortKeyCodec = {
  select: (value) => [value],
  reader([column], type) {
    const read = (column as ResultColumn).textReader();
    return (row) => {
      const value = read(row);
      if (value === null) return null;
      if (typeof value === 'bigint') return ['i', String(value)];
      // The driver may have rounded an integer, or mended text that is not UTF-8.
      if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : spelledOut;
      if (typeof value !== 'string') return isBytes(value) ? ['b', hexOf(value)] : spelledOut;
      if (/[\0\ufffd]/.test(value)) return spelledOut;
      return holdsNumbers(type) ? ['s', value] : value;
    };
  },
};

const spelledOut: SortKeyCodec = {
  select: (value) => [
    fragment`typeof(${value})`,
    fragment`case typeof(${value}) when 'real' then iif(abs(${value}) = 9e999, ${value} || '', ${value}) when 'integer' then ${value} || '' else hex(${value}) end`,
  ],
  reader(columns) {
    const [typeOf, read] = columns.map((column) => column.textReader()) as [Reader, Reader];
    return (row): SortKey => {
      const type = typeOf(row) as string;
      return type === 'null' ? null : [type[0] as string, String(read(row))];
    };
  },
};

export const sortKeys: SortKeySyntax = {
  comparesRows: true,
  sortsTies: true,
  codecOf: () => plain,
  withoutIntegers: spelledOut,
  comparand(key, type, fits) {
    // Any column can hold any value, so only text that has no tag is checked against the type.
    if (typeof key === 'string') return !holdsNumbers(type) || fits(key) ? { sql: [boundAsIs(key)] } : undefined;
    if (typeof key === 'number') return { sql: [boundAsIs(key)] };
    const [tag, text] = Array.isArray(key) ? key : [];
    if (typeof text !== 'string') return undefined;
    if (tag === 's') return { sql: [boundAsIs(text)] };
    // The plus drops the cast's affinity, which would convert the other side.
    if (tag === 'i' && /^-?\d{1,19}$/.test(text)) return { sql: fragment`+cast(${[boundAsIs(text)]} as integer)` };
    if (tag === 'b' && isHex(text)) return { sql: [boundAsIs(bytesOfHex(text))] };
    if (tag === 't' && isHex(text)) return { sql: fragment`+cast(${[boundAsIs(bytesOfHex(text))]} as text)` };
    const real = tag === 'r' ? Number(text.replace(/Inf$/, 'Infinity')) : Number.NaN;
    if (Number.isNaN(real)) return undefined;
    return { sql: Number.isFinite(real) ? [boundAsIs(real)] : [real > 0 ? '9e999' : '-9e999'] };
  },
  // SQLite takes null for a value as rare as any other, and would then sort all the nulls that another index finds.
  isNull: (value) => fragment`likelihood(${value} is null, 0.05)`,
};
