import type { ColumnType } from '../../ir/column-type.js';
import { type Fragment, fragment } from '../../ir/fragment.js';
import type { StatementOpening } from '../dialect.js';

/** How lists are joined to their parents, so that one statement gives the rows of all levels. */
export interface JoinSyntax {
  /** Numbers the rows of a `select` in the order in which they come. */
  readonly rowNumber: string;
  /** How a subquery in `from` runs once for each row before it, if it can. */
  readonly lateral?: {
    /** Ends the subquery, so that the database does not turn it back into a join. */
    readonly fence: string;
    /** It is faster than a join wherever an index finds the rows. */
    readonly isPreferred: boolean;
    /** The database caches its rows by the values that it reads, if it expects those to repeat. */
    readonly isCached?: boolean;
  };
  /** A computed integer may change its width in a sorted join, and a driver parses by that width. */
  readonly retypesExpressions: boolean;
  /** A subquery or an aggregate of a BIT gives the digits of its number, and not its bytes. */
  readonly printsBits?: boolean;
  /** See sql/outer-joins.ts. */
  readonly losesSubqueryConditions?: boolean;
  /** Given a computed key that is null, the database reads all the nulls in the index. */
  readonly looksUpNull?: boolean;
  /** A sorted join goes through a temporary table, which takes a third of a small read's time. */
  readonly sortsSlowly?: boolean;
  /** Adds the settings under which a join with no index takes linear time. */
  withHashJoins?(opening: StatementOpening): StatementOpening;
  /** Ends a window whose order has a term such as `random()`. */
  readonly randomOrderFrame: string;
  /** Where a sort copies whole rows: selects a short value in a form that has a join sorted by its rows' ids instead. */
  readonly sortedByRowId?: (value: Fragment) => Fragment;
  /** What to sort an instant by, where the sort of a join would go by its local time. */
  instantOrder?(column: Fragment): Fragment;
  /** A table that has one row for each number. */
  numbers(values: readonly number[], alias: string): Fragment;
  /** The value, with its type, where the condition holds. Elsewhere it is null and is not computed. */
  onlyWhen(condition: Fragment, value: Fragment, type?: ColumnType): Fragment;
  /** The same for a key, where `onlyWhen` would lose how its column compares. */
  keyWhen?(condition: Fragment, key: Fragment): Fragment;
}

/** The column of `JoinSyntax.numbers`. PostgreSQL and SQLite both call the first column of `values` so. */
export const numberColumn = 'column1';

export const standardJoins: JoinSyntax = {
  rowNumber: 'row_number() over ()',
  retypesExpressions: false,
  randomOrderFrame: '',
  numbers: (values, alias) => [`(values ${values.map((value) => `(${value})`).join(', ')}) as ${alias}`],
  onlyWhen: (condition, value) => fragment`case when ${condition} then ${value} end`,
};
