import { fragment } from '../../../ir/fragment.js';
import type { Dialect } from '../../dialect.js';
import { standardJoins } from '../join-syntax.js';
import { boundAsIs, longList, orderTerm, quoteWith } from '../standard.js';
import { indexes } from './indexes.js';
import { input } from './input.js';
import { json } from './json.js';
import { keys } from './keys.js';
import { sortKeys } from './sort-keys.js';

const isJsonSafe = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);

export const sqlite: Dialect = {
  name: 'sqlite',
  id: 'sqlite',
  lexicon: { mysql: false },
  embedded: true,
  remote: false,
  maxColumns: 2000,
  maxParams: 32_766,
  maxUnionTerms: 500,
  nullsFirst: true,
  correlatesDerivedTables: true,
  bindsArrays: false,
  scrollsCursors: false,
  explain: 'explain query plan',
  explainsInLastColumn: true,
  noLimit: '-1',
  keys,
  indexes,
  input,
  // A subquery has the affinity of its column, which `case` lacks.
  joins: { ...standardJoins, keyWhen: (condition, key) => fragment`(select ${key} where ${condition})` },
  json,
  sortKeys,
  quote: quoteWith('"'),
  placeholder: () => '?',
  orderTerm,
  unusualList(values, negated) {
    if (values.length <= longList || !values.every(isJsonSafe)) return undefined;
    return fragment`${negated ? 'not ' : ''}in (select +value from json_each(${[boundAsIs(JSON.stringify(values))]})`;
  },
  keepOrder: (statement) => statement,
  declared(value, { base }) {
    if (base === 'binary') return fragment`cast(${value} as blob)`;
    // The driver rounds an integer past 2^53.
    if (base !== 'bigint' && base !== 'decimal') return value;
    return fragment`iif(typeof(${value}) = 'integer', cast(${value} as text), ${value})`;
  },
  sentAsText: [],
  asFloat: (value) => fragment`cast(${value} as real)`,
  extreme: (fn, value) => fragment`${fn}(${value})`,
};
