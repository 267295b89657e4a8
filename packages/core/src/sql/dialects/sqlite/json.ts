import { fragment } from '../../../ir/fragment.js';
import type { JsonSyntax } from '../json-syntax.js';
import { concat, literal, safeIntegers } from '../standard.js';
import { cell, quoted, readCell } from './text.js';

export const json: JsonSyntax = {
  prefix: '',
  hint: '',
  cell: (value, { storage }) => cell(value, storage),
  readCell,
  // Drivers differ only in what they make of an integer and of a blob.
  probe: (_, { storage }) => [storage === 'binary' ? "x'00'" : '0'],
  control: (character) => [`char(${character.charCodeAt(0)})`],
  literal,
  concat,
  list: (element, orderBy) => fragment`concat('[', group_concat(${element}, ','${orderBy}), ']')`,
  seesTypes: true,
  integer: (value, _, otherwise) =>
    fragment`case when typeof(${value}) = 'integer' and ${value} ${safeIntegers} then ${value} when ${value} is null then 'null' else ${otherwise()} end`,
  string: (value, _, otherwise) =>
    fragment`case typeof(${value}) when 'text' then ${quoted(value)} when 'null' then 'null' else ${otherwise()} end`,
  boolean: (value, { origin }, otherwise) =>
    origin === 'declared'
      ? fragment`case +${value} when 1 then 'true' when 0 then 'false' else ${otherwise()} end`
      : otherwise(),
  normalise: (text) => text,
};
