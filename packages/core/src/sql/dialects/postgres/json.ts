import { fragment } from '../../../ir/fragment.js';
import type { JsonSyntax } from '../json-syntax.js';
import { concat, literal, safeIntegers } from '../standard.js';
import { asText, quoted } from './text.js';

export const json: JsonSyntax = {
  prefix: '',
  hint: '',
  cell(value, { origin, storage }) {
    if (origin === 'declared' || storage === 'integer' || storage === 'decimal') return quoted(asText(value));
    // A cast to text is not what the server sends for char(n), boolean or inet; concat() is.
    return quoted(fragment`case when num_nonnulls(${value}) = 1 then concat(${value}) end`);
  },
  readCell: (cell) => cell as string,
  probe: (sample) => fragment`(${sample()})`,
  control: (character) => [`chr(${character.charCodeAt(0)})`],
  literal: (text) => literal(text, '::text'),
  concat,
  list: (element, orderBy) => fragment`concat('[', string_agg(${element}, ','${orderBy}), ']')`,
  // A model may call a numeric column an integer, and its decoder then decides about the fraction.
  integer: (value, otherwise) =>
    fragment`case when ${value} is null then 'null' when ${value} ${safeIntegers} and pg_typeof(${value}) <> 'numeric'::regtype then ${asText(value)} else ${otherwise()} end`,
  string: (value, type) => json.cell(value, type),
  boolean: (value, { storage }, otherwise) =>
    storage === 'other'
      ? fragment`case when pg_typeof(${value}) = 'boolean'::regtype then coalesce((${value})::text, 'null') else ${otherwise()} end`
      : otherwise(),
  normalise: (text) => text,
};
