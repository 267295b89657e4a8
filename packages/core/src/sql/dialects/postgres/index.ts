import { fragment } from '../../../ir/fragment.js';
import type { Dialect } from '../../dialect.js';
import { standardJoins } from '../join-syntax.js';
import { boundAsIs, longList, orderTerm, quoteWith } from '../standard.js';
import { indexes } from './indexes.js';
import { input } from './input.js';
import { json } from './json.js';
import { keys } from './keys.js';
import { sortKeys } from './sort-keys.js';
import { asText } from './text.js';

export const postgres: Dialect = {
  name: 'postgres',
  id: 'postgres',
  lexicon: { mysql: false },
  embedded: false,
  remote: true,
  maxColumns: 1664,
  maxParams: 65_535,
  maxUnionTerms: Number.POSITIVE_INFINITY,
  nullsFirst: false,
  correlatesDerivedTables: true,
  bindsArrays: true,
  scrollsCursors: true,
  explain: 'explain',
  noLimit: 'all',
  wideZero: '0::bigint',
  keys,
  indexes,
  input,
  // Given a join, PostgreSQL spends longer on the plan than on a few rows, and may hash a table that has an index.
  joins: { ...standardJoins, lateral: { fence: 'offset 0', isPreferred: true, isCached: true } },
  json,
  sortKeys,
  quote: quoteWith('"'),
  numbersPlaceholders: true,
  placeholder: (position) => `$${position}`,
  orderTerm,
  unusualList(values, negated) {
    if (values.length > 0 && values.length <= longList) return undefined;
    return fragment`${negated ? '<> all' : '= any'} (${values.length === 0 ? "'{}'" : [boundAsIs(values)]}`;
  },
  keepOrder: (statement) => statement,
  declared(value, { base, element }) {
    // Members go as text, since a JSON number would lose digits.
    if (base === 'array') return asText(fragment`to_json((${value})${element?.base === 'json' ? '' : '::text[]'})`);
    if (base === 'binary') return fragment`encode((${value})::bytea, 'hex')`;
    return base === 'integer' || base === 'float' || base === 'boolean' ? value : asText(value);
  },
  // The cast costs nothing, and only it drops the padding of a char(n).
  sentAsText: [],
  asFloat: (value) => fragment`(${value})::float8`,
  // min and max are missing for uuid, boolean and, before version 18, bytea.
  extreme: (fn, value, storage) =>
    storage === 'other' || storage === 'opaque' || storage === 'binary'
      ? fragment`percentile_disc(0) within group (order by ${value}${fn === 'max' ? ' desc' : ''})`
      : fragment`${fn}(${value})`,
};
