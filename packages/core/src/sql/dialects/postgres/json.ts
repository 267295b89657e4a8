import { type Fragment, fragment } from '../../../ir/fragment.js';
import type { JsonSyntax } from '../json-syntax.js';
import { concat, literal } from '../standard.js';
import { asText, quoted } from './text.js';

/** The value's type is one of these. Every branch that it guards must compile for any type. */
const isOneOf = (value: Fragment, ...types: string[]): Fragment =>
  fragment`pg_typeof(${value}) = any ('{${types.join()}}'::regtype[])`;

const spelt = (value: Fragment): Fragment => fragment`coalesce(${asText(value)}, 'null')`;

export const json: JsonSyntax = {
  prefix: '',
  hint: '',
  cell(value, type) {
    if (type.origin === 'declared' && type.base !== 'integer' && type.base !== 'float') return quoted(asText(value));
    // A cast to text is not what the server sends for char(n), boolean or inet; concat() is.
    return quoted(fragment`case when num_nonnulls(${value}) = 1 then concat(${value}) end`);
  },
  readCell: (cell) => cell as string,
  probe: (sample) => fragment`(${sample()})`,
  control: (character) => [`chr(${character.charCodeAt(0)})`],
  literal: (text) => literal(text, '::text'),
  concat,
  list: (element, orderBy) => fragment`concat('[', string_agg(${element}, ','${orderBy}), ']')`,
  seesTypes: true,
  integer(value, { origin }, otherwise) {
    // The driver gives an int8 as text. Only a declared type makes a number of it, and 15 digits always fit one.
    const isShort =
      origin === 'declared' ? fragment` or ${isOneOf(value, 'int8')} and length(${spelt(value)}) < 16` : [];
    return fragment`case when ${isOneOf(value, 'int2', 'int4')}${isShort} then ${spelt(value)} else ${otherwise()} end`;
  },
  string: (value, type, otherwise) =>
    type.origin === 'declared'
      ? json.cell(value, type)
      : fragment`case when ${isOneOf(value, 'text', 'varchar', 'bpchar', 'uuid', 'numeric')} then ${json.cell(value, type)} else ${otherwise()} end`,
  boolean: (value, _, otherwise) =>
    fragment`case when ${isOneOf(value, 'bool')} then ${spelt(value)} else ${otherwise()} end`,
  normalise: (text) => text,
};
