import { type Fragment, fragment } from '../../../ir/fragment.js';
import { outline, slice } from '../../../ir/sql-text.js';
import type { StatementOpening } from '../../dialect.js';
import { type Need, needsOf } from '../../needs.js';

/** A sort needs room for fifteen keys at least, which the default buffer lacks for long ones. */
function sortSettings(bytes: number): string[] {
  return [`max_sort_length = ${bytes}`, ...(bytes > 1024 ? [`sort_buffer_size = ${bytes * 128}`] : [])];
}

/** A statement takes one comment of hints, so these join any that it has. */
export function withSortLength({ prefix, hint }: StatementOpening, bytes: number): StatementOpening {
  const hints = sortSettings(bytes).map((setting) => `set_var(${setting}) `);
  return { prefix, hint: (hint || '/*+ */ ').replace('*/', `${hints.join('')}*/`) };
}

/** The same for MariaDB, where only the last `set statement` counts. */
export function withMariadbSortLength({ prefix, hint }: StatementOpening, bytes: number): StatementOpening {
  const settings = sortSettings(bytes).join(', ');
  return {
    prefix: prefix ? prefix.replace(' for */', `, ${settings} for */`) : `/*M! set statement ${settings} for */ `,
    hint,
  };
}

type Settings = Readonly<Partial<Record<Need, readonly string[]>>>;

const longLists = ['group_concat_max_len = 1073741824'];

const mysqlSettings: Settings = {
  longLists,
  // Under the older collations each key takes this many bytes, however short its text.
  longSortKeys: sortSettings(16_384),
  // MySQL copies a JSON or spatial value into the sort, which fails if it does not fit. The buffer grows only as needed.
  wideRows: ['sort_buffer_size = 1073741824'],
  noSemijoins: ["optimizer_switch = 'semijoin=off'"],
};

/** Needs that hold only in a statement with such a clause. */
const clauses: Readonly<Partial<Record<Need, RegExp>>> = {
  wideRows: /\border by\b/i,
  noSemijoins: /\bleft join\b/i,
};

const mariadbSettings: Settings = { longLists, longSortKeys: sortSettings(65_536) };

export function withSettings(statement: Fragment): Fragment {
  const needs = needsOf(statement);
  if (!needs) return statement;
  const has = (clause?: RegExp): boolean =>
    !clause || statement.some((part) => typeof part === 'string' && clause.test(part));
  const wanted = needs.flatMap((need) => (has(clauses[need]) ? (mysqlSettings[need] ?? []) : []));
  const keyword = /\bselect\b/i.exec(outline(statement, { mysql: true }));
  if (wanted.length === 0 || !keyword) return statement;
  const end = keyword.index + keyword[0].length;
  const [first, ...rest] = slice(statement, end, Number.POSITIVE_INFINITY);
  if (typeof first !== 'string') return statement;
  const [comment = '', hints = ''] = /^\s*\/\*\+(.*?)\*\//s.exec(first) ?? [];
  const setVar = /set_var\((\w+ = \d+)\)/g;
  const settings = merged(
    [...hints.matchAll(setVar)].map(([, setting]) => setting as string),
    wanted,
  );
  const all = [...settings.map((setting) => `set_var(${setting})`), hints.replace(setVar, '').trim()].filter(Boolean);
  return fragment`${slice(statement, 0, end)} /*+ ${all.join(' ')} */${first.slice(comment.length)}${rest}`;
}

export function withMariadbSettings(statement: Fragment): Fragment {
  const wanted = needsOf(statement)?.flatMap((need) => mariadbSettings[need] ?? []);
  if (!wanted?.length) return statement;
  const [first, ...rest] = statement;
  if (typeof first !== 'string') return statement;
  const [prefix = '', given] = /^\/\*M! set statement (.*?) for \*\/ /.exec(first) ?? [];
  const settings = merged(given?.split(/, (?=\w+ = )/) ?? [], wanted);
  return [`/*M! set statement ${settings.join(', ')} for */ ${first.slice(prefix.length)}`, ...rest];
}

/** Each setting once, at the highest value asked for. */
function merged(given: readonly string[], wanted: readonly string[]): string[] {
  const values = new Map<string, string>();
  for (const setting of [...given, ...wanted]) {
    const [name, value] = setting.split(' = ') as [string, string];
    if (!(Number(values.get(name)) >= Number(value))) values.set(name, value);
  }
  return [...values].map(([name, value]) => `${name} = ${value}`);
}
