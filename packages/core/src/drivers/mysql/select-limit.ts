import { BoundedCache } from '../../base/bounded-cache.js';
import { outline } from '../../ir/sql-text.js';
import type { Statement } from '../session.js';

/** The number that stands for "no limit" inside the server, so the plan is the same as without it. */
const noLimit = '18446744073709551615';

/** A proxy such as Vitess reads a limit as a signed number. */
export const signedLimit = '9223372036854775807';

const selects = /(?<![\w$.@])(?:select|union|except|intersect)(?![\w$])/i;
const takesNoLimit =
  /(?<![\w$.@])(?:limit|fetch|into|procedure|insert|delete|(?<!for\s{1,9})update|offset\s+\S+\s+rows?)(?![\w$])|^\s*(?:explain|analyze|show|create|set)\b/i;
const lockingClause = /\s(?:for\s+(?:update|share)|lock\s+in\s+share\s+mode)\b/i;

/** SQL this long holds a list of values, and is unlikely to come again. */
const maxCachedLength = 50_000;

const places = new BoundedCache<number>(500);

/** The setting `sql_select_limit` cuts, with no warning, any `select` that has no limit of its own. So each gets one. */
export function withOwnLimit(statement: Statement, limit = noLimit): Statement {
  const { sql, texts } = statement;
  const fromEnd = sql.length > maxCachedLength ? placeOfLimit(sql) : places.get(sql, () => placeOfLimit(sql));
  const last = texts.at(-1) as string;
  if (fromEnd < 0 || fromEnd > last.length) return statement;
  const limited = (text: string): string =>
    `${text.slice(0, text.length - fromEnd)} limit ${limit}${text.slice(text.length - fromEnd)}`;
  return { ...statement, sql: limited(sql), texts: texts.with(-1, limited(last)) };
}

/** How far from the end a limit belongs, or -1 where none does. */
function placeOfLimit(sql: string): number {
  const code = outline([sql], { mysql: true });
  if (!selects.test(code) || takesNoLimit.test(code)) return -1;
  let end = code.search(lockingClause);
  if (end < 0) end = code.length;
  while (/[\s;]/.test(code[end - 1] as string)) end--;
  return sql.length - end;
}
