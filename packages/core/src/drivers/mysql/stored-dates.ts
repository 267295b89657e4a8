import { isDay } from '../../base/calendar.js';
import { codeOf, outline } from '../../ir/sql-text.js';

/**
 * A lax `sql_mode` stores a date such as `1987-05-00`. Under the default one, MySQL makes a zero date of it in a temporary
 * table, and then sorts by that. The mode also affects functions of dates, so only a read that was warned changes it.
 */

const temporaryTable = /\b(?:join|union|over|distinct|group\s+by)\b|\(\s*select\b/i;
const incorrectDate =
  /^Incorrect date(?:time)? value: '(?![-0 :.]+')(\d{4}-\d\d-\d\d)[ \d:.]*' for column '(.*)' at row/;

export function mayZeroDates(sql: string): boolean {
  return temporaryTable.test(sql);
}

export interface ZeroedDate {
  readonly column: string;
  /** Its month or its day is 0, which `keepingDates` allows. A condition with 31 February is warned of even then. */
  readonly isPartial: boolean;
}

/** The server gives the same warning of a constant in `sql`, of some days that exist, and of what only a `*` selects. */
export function zeroedDateIn(warning: string, sql: string): ZeroedDate | undefined {
  const [, date, column = ''] = incorrectDate.exec(warning) ?? [];
  if (date === undefined || !mayZeroDates(sql) || sql.includes(`'${date}`)) return undefined;
  const [year = 0, month = 0, day = 0] = date.split('-').map(Number);
  const isNamed = !/^\w+$/.test(column) || new RegExp(`\\b${column}\\b`, 'i').test(sql);
  return isNamed && !isDay(year, month, day) ? { column, isPartial: month * day === 0 } : undefined;
}

/** The statement under the session's `mode`, but for its two flags against zeros. It takes one comment of hints. */
export function keepingDates(sql: string, mode: string): string {
  const flags = mode.split(',').filter((flag) => /^(?!NO_ZERO_|TRADITIONAL)\w+$/.test(flag));
  // A hint cannot be empty, and this flag means nothing to a read.
  if (flags.length === 0) flags.push('NO_ENGINE_SUBSTITUTION');
  const select = /\bselect\b/i;
  const keyword = select.exec(outline([sql], { mysql: true })) ?? select.exec(codeOf(sql, { mysql: true }));
  if (!keyword) return sql;
  const end = keyword.index + keyword[0].length;
  const hints = /^\s*\/\*\+/.exec(sql.slice(end))?.[0] ?? '';
  return `${sql.slice(0, end)} /*+ set_var(sql_mode = '${flags}')${hints ? '' : ' */'}${sql.slice(end + hints.length)}`;
}
