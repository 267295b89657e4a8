import type { Lexicon } from '../ir/sql-text.js';

/** How a database reads the names in a statement. */
export interface Grammar extends Lexicon {
  /** The name that an unquoted word stands for. */
  readonly unquoted: (word: string) => string;
  /** Equal for two spellings of one table's name. */
  readonly tableKey: (name: string) => string;
  /** Equal for two spellings of one column's name. */
  readonly columnKey: (name: string) => string;
  /** An alias of the select list may stand inside an expression of `order by` or `having`. */
  readonly aliasesInExpressions: boolean;
  /** It may stand in `where` and in a join's condition too. */
  readonly aliasesInWhere: boolean;
  /** Outside an aggregate, `having` sees only the columns that are selected or grouped. */
  readonly havingReadsList: boolean;
  /** A select item with no alias takes the name of its function, or of what it casts. */
  readonly namesByFunction: boolean;
  /** Beside `min` or `max`, a group's other columns come from the row that has that value. */
  readonly extremePicksRow: boolean;
}

const same = (name: string): string => name;
const lowercase = (name: string): string => name.toLowerCase();

const postgres: Grammar = {
  mysql: false,
  unquoted: lowercase,
  tableKey: same,
  columnKey: same,
  aliasesInExpressions: false,
  aliasesInWhere: false,
  havingReadsList: false,
  namesByFunction: true,
  extremePicksRow: false,
};

const mysql: Grammar = {
  ...postgres,
  mysql: true,
  unquoted: same,
  columnKey: lowercase,
  aliasesInExpressions: true,
  havingReadsList: true,
  namesByFunction: false,
};

const sqlite: Grammar = {
  ...mysql,
  mysql: false,
  tableKey: lowercase,
  aliasesInWhere: true,
  havingReadsList: false,
  extremePicksRow: true,
};

export const grammars = { postgres, mysql, mariadb: mysql, sqlite } as const;

/** For SQL whose database is not known. SQLite takes every database's quotes, and ignores case. */
export const anyGrammar: Grammar = sqlite;
