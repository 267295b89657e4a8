import { fragment } from '../../../ir/fragment.js';
import { type JoinSyntax, numberColumn, standardJoins } from '../join-syntax.js';

const shared: JoinSyntax = {
  ...standardJoins,
  retypesExpressions: true,
  sortsSlowly: true,
  printsBits: true,
  numbers: (values, alias) => [
    `(${values.map((value, index) => `select ${value}${index === 0 ? ` as ${numberColumn}` : ''}`).join(' union all ')}) as ${alias}`,
  ],
  onlyWhen(condition, value, type) {
    // `case` makes a bigint of an unsigned int, which the driver may parse otherwise. A subquery keeps the type.
    if (type?.origin === 'orm' && type.storage === 'integer')
      return fragment`(select ${value} from dual where ${condition})`;
    // It also drops the zeros of a zerofill number that is declared as text.
    const isText = type?.origin === 'declared' && type.base === 'text';
    return standardJoins.onlyWhen(condition, isText ? fragment`concat(${value})` : value);
  },
};

export const joins: JoinSyntax = {
  ...shared,
  lateral: { fence: 'limit 18446744073709551615', isPreferred: false },
  // A temporary table holds a TIMESTAMP as local time, which repeats when clocks go back.
  instantOrder: (column) => fragment`unix_timestamp(${column})`,
  losesSubqueryConditions: true,
  randomOrderFrame: ' rows unbounded preceding',
  // MySQL sorts whole rows, and fails on a large one, unless a column is this long. Then it sorts their ids.
  sortedByRowId: (value) => fragment`cast(${value} as char(70001))`,
};

/** Lower levels either compare every pair of rows, or hash a whole table that has an index. */
const hashJoins = 'join_cache_level = 8';

export const mariadbJoins: JoinSyntax = {
  ...shared,
  looksUpNull: true,
  // MariaDB sorts the rows for any window, even an empty one. Each server skips the other's comment, since MySQL
  // is shown this dialect's SQL until it has answered.
  rowNumber: '/*M! rownum() */ /*!80000 row_number() over () */',
  withHashJoins: ({ prefix, hint }) => ({
    // Only the last `set statement` counts, so this joins any that there is.
    prefix: prefix ? prefix.replace(' for */', `, ${hashJoins} for */`) : `/*M! set statement ${hashJoins} for */ `,
    hint,
  }),
};
