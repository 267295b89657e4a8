import { isDay } from '../../base/calendar.js';
import { codeOf, outline } from '../../ir/sql-text.js';

/**
 * A lax `sql_mode` stores a date such as `1987-05-00`. Under the default one, MySQL makes a zero date of it in a temporary
 * table, and then sorts by that. Only a read that has met one changes the mode, which also affects functions of dates.
 */

const temporaryTable = /\b(?:join|union|over|distinct|group\s+by)\b|\(\s*select\b/i;
const incorrectDate =
  /^Incorrect date(?:time)? value: '(?!0000-00-00)(\d{4}-\d\d-\d\d)[ \d:.]*' for column '(.*)' at row/;

export function mayZeroDates(sql: string): boolean {
  return temporaryTable.test(sql);
}

/** The column that a warning says this of. The server says the same of a constant in `sql`, and of some days that exist. */
export function zeroedDateIn(warning: string, sql: string): string | undefined {
  const [, date = '', column] = incorrectDate.exec(warning) ?? [];
  const [year = 0, month = 0, day = 0] = date.split('-').map(Number);
  return isDay(year, month, day) || sql.includes(`'${date}`) ? undefined : column;
}

/** The statement under the session's `mode`, but with no check of dates. It takes one comment of hints. */
export function keepingDates(sql: string, mode: string): string {
  const flags = [
    ...mode.split(',').filter((flag) => /^(?!NO_ZERO_|TRADITIONAL)\w+$/.test(flag)),
    'ALLOW_INVALID_DATES',
  ];
  const select = /\bselect\b/i;
  const keyword = select.exec(outline([sql], { mysql: true })) ?? select.exec(codeOf(sql, { mysql: true }));
  if (!keyword) return sql;
  const end = keyword.index + keyword[0].length;
  const hints = /^\s*\/\*\+/.exec(sql.slice(end))?.[0] ?? '';
  return `${sql.slice(0, end)} /*+ set_var(sql_mode = '${flags}')${hints ? '' : ' */'}${sql.slice(end + hints.length)}`;
}
