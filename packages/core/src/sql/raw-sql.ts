import { BoundedCache } from '../base/bounded-cache.js';
import type { Fragment, Part } from '../ir/fragment.js';
import { codeOf } from '../ir/sql-text.js';

/** What a user's own SQL needs of the statement around it. Each answer errs on the side of caution. */

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const keywords = words(
  'and or not null is in like ilike between case when then else true false distinct from interval select where on',
);

/** Functions that give the same result each time, and keywords that a bracket may follow. */
const stableFunctions = words('lower upper length char_length abs round trim concat coalesce nullif ifnull cast');

/** A string, a number, or a name with whatever joins it to its neighbours. */
const token =
  /'[^']*'?|\d[\w.]*|(\.|::|\s?\b(?:as|collate)\s)?\s?("[^"]*"|`[^`]*`|[\p{L}_][\p{L}\d_$]*)(?=(\s?[.(])?)/giu;

function textOfPart(part: Part): string {
  if (typeof part === 'string') return part;
  return part.kind === 'identifier' ? part.names.map(() => '"name"').join('.') : ' ? ';
}

interface Name {
  readonly name: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** Every call asks about its query's conditions, and an application repeats a few of them with other values. */
const remembered = new BoundedCache<readonly Name[]>(500);
const maxRemembered = 1000;

function namesIn(sql: Fragment): readonly Name[] {
  let text = '';
  for (const part of sql) text += textOfPart(part);
  return text.length > maxRemembered ? parseNames(text) : remembered.get(text, () => parseNames(text));
}

function parseNames(given: string): Name[] {
  const text = given.replace(/\s+/g, ' ');
  let openCases = 0;
  return [...text.matchAll(token)].flatMap(({ 0: whole, 1: before, 2: written, 3: after, index }) => {
    const name = written?.toLowerCase();
    if (name === 'case' && before === undefined) openCases++;
    // Not every database reserves these two, so a column may have either name.
    if (name === 'end' && before === undefined && openCases-- > 0) return [];
    if (name === 'escape' && /^ ?['?]/.test(text.slice(index + whole.length, index + whole.length + 2))) return [];
    return name === undefined || keywords.has(name) ? [] : { name, before, after: after?.trim() };
  });
}

/** Whether it may name a column without its table, which a further table in `from` could make ambiguous. */
export function hasBareNames(sql: Fragment): boolean {
  return namesIn(sql).some(({ before, after }) => before === undefined && after === undefined);
}

/** Whether it gives one value for a row however often it is computed, and cheaply. `random()` does not. */
export function isStable(sql: Fragment): boolean {
  if (sql.some((part) => typeof part !== 'string' && part.kind === 'aggregate')) return false;
  return namesIn(sql).every(({ name, after }) => after !== '(' || stableFunctions.has(name));
}

/** Whether stable SQL may make a value of a row of nulls, and so may fail on one. */
export function replacesNull(sql: Fragment): boolean {
  return sql.some((part) => typeof part === 'string' && /\b(coalesce|ifnull|concat|case|is)\b/i.test(codeOf(part)));
}

/** Whether it may hold a window function, whose value depends on which other rows the statement has. */
export function hasWindow(sql: Fragment): boolean {
  return namesIn(sql).some(({ name }) => name === 'over');
}
