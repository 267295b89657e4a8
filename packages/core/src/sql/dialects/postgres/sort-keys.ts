import type { ResultColumn } from '../../../drivers/session.js';
import { fragment } from '../../../ir/fragment.js';
import type { SortKeyCodec, SortKeySyntax } from '../sort-key-syntax.js';
import { bytesOfHex } from '../standard.js';
import { inferred } from './input.js';

/** A key is the server's own text, which it reads back as the same value. */
const asText: SortKeyCodec = {
  select: (value) => [fragment`${value}::text`],
  reader: ([text]) => (text as ResultColumn).textReader() as () => string | null,
};

/**
 * A float's text is rounded under `extra_float_digits = 0`, the default before version 12. Its bytes are exact, and
 * `record_send` takes a value of any type, where a cast to `float8` would not parse.
 */
const maybeFloat: SortKeyCodec = {
  select: (value) => [
    fragment`${value}::text`,
    fragment`case when pg_typeof(${value}) in ('float4', 'float8') then encode(record_send(row(${value})), 'hex') end`,
  ],
  reader(columns) {
    const [text, record] = columns.map((column) => column.textReader() as (row: unknown) => string | null);
    return (row) => {
      const key = text?.(row) ?? null;
      const hex = key === null ? null : record?.(row);
      return hex ? String(floatIn(hex)) : key;
    };
  },
};

/** A record starts with its number of fields, then the field's type and length, in four bytes each. */
function floatIn(recordHex: string): number {
  const view = new DataView(Uint8Array.from(bytesOfHex(recordHex.slice(24))).buffer);
  return view.byteLength === 4 ? view.getFloat32(0) : view.getFloat64(0);
}

export const sortKeys: SortKeySyntax = {
  comparesRows: true,
  sortsTies: true,
  codecOf: (type) =>
    type === undefined || type.kind === 'float' || type.kind === 'unknown' || type.storage === 'float'
      ? maybeFloat
      : asText,
  comparand(key, type, fits) {
    if (typeof key !== 'string' || /[\0\p{Surrogate}]/u.test(key) || !fits(key)) return undefined;
    if (type?.storage === 'enum' && type.members?.includes(key) === false) return undefined;
    // Only MySQL has days that the calendar lacks.
    if (type?.storage === 'temporal' && /^(0000|\d+-00|\d+-\d\d-00)\b/.test(key)) return undefined;
    return { sql: inferred(key) };
  },
  isNull: (value) => fragment`${value} is null`,
};
