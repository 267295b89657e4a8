import { fragment } from '../../../ir/fragment.js';
import { outline } from '../../../ir/sql-text.js';
import type { Dialect } from '../../dialect.js';
import { orderTerm, quoteWith } from '../standard.js';
import { indexes, mariadbIndexes } from './indexes.js';
import { input } from './input.js';
import { joins, mariadbJoins } from './joins.js';
import { json, mariadbJson } from './json.js';
import { keys } from './keys.js';
import { withMariadbSettings, withMariadbSortLength, withSettings, withSortLength } from './settings.js';
import { mariadbSortKeys, sortKeys } from './sort-keys.js';
import { asFloat, noLimit } from './text.js';

export const mysql: Dialect = {
  name: 'mysql',
  id: 'mysql',
  lexicon: { mysql: true },
  embedded: false,
  remote: true,
  maxColumns: 4096,
  maxParams: Number.POSITIVE_INFINITY,
  maxUnionTerms: Number.POSITIVE_INFINITY,
  nullsFirst: true,
  correlatesDerivedTables: true,
  bindsArrays: false,
  scrollsCursors: false,
  explain: 'explain',
  noLimit,
  keys,
  indexes,
  input,
  joins,
  json,
  sortKeys,
  withSortLength,
  withSettings,
  quote: quoteWith('`'),
  placeholder: () => '?',
  orderTerm(term) {
    const plain = orderTerm({ ...term, nulls: undefined });
    return term.nulls
      ? fragment`(${term.expression}) is null${term.nulls === 'first' ? ' desc' : ''}, ${plain}`
      : plain;
  },
  unusualList: (values, negated) =>
    values.length === 0 ? [`${negated ? 'not ' : ''}in (select null from dual where false`] : undefined,
  keepOrder(statement) {
    // A derived table's order is ignored unless it has a limit.
    const code = outline(statement, mysql.lexicon);
    const order = code.search(/\border\s+by\b/i);
    if (order < 0 || /\b(limit|fetch\s+(first|next)|for\s+(update|share)|lock\s+in)\b/i.test(code.slice(order)))
      return statement;
    return fragment`${statement} limit ${noLimit}`;
  },
  declared(value, { base, instant }) {
    if (instant) {
      // Only unix_timestamp() skips the session's time zone. It gives 0 for the zero date, which is no instant.
      const utc = fragment`timestampadd(microsecond, unix_timestamp(${value}) * 1000000, '1970-01-01 00:00:00')`;
      return fragment`if(unix_timestamp(${value}) = 0, cast(${value} as char), cast(${utc} as char))`;
    }
    // Adding zero makes a number of a BIT, but would make 0 of any word.
    if (base === 'boolean') return fragment`if(charset(${value}) = 'binary', (${value}) + 0, ${value})`;
    if (base === 'binary') return fragment`cast(${value} as binary)`;
    return base === 'integer' || base === 'float' || base === 'text' ? value : fragment`cast(${value} as char)`;
  },
  sentAsText: ['decimal', 'bigint', 'date', 'timestamp'],
  asFloat,
  extreme: (fn, value) => fragment`${fn}(${value})`,
};

export const mariadb: Dialect = {
  ...mysql,
  name: 'mariadb',
  id: 'mariadb',
  correlatesDerivedTables: false,
  indexes: mariadbIndexes,
  joins: mariadbJoins,
  json: mariadbJson,
  sortKeys: mariadbSortKeys,
  withSortLength: withMariadbSortLength,
  withSettings: withMariadbSettings,
};
