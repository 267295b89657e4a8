import type { Fragment, Part } from '../../ir/fragment.js';
import type { Column, Model } from '../../ir/model.js';
import { codeOf } from '../../ir/sql-text.js';

/** What can be told of an order term from its SQL. */

const name = String.raw`"(?:[^"]|"")+"|\x60(?:[^\x60]|\x60\x60)+\x60|[\p{L}_][\p{L}\p{N}_$]*`;
const dottedName = new RegExp(`^(?:(?:${name})\\.)*?(?:(${name})\\.)?(${name})$`, 'u');
// It takes each name whole, with its dot or without, so that a long one is not scanned again from each of its letters.
const names = new RegExp(`(${name})(\\.)?`, 'gu');

/** The model's column, if the text is its name and nothing else. */
export function columnNamed(text: string | undefined, alias: string, { columns }: Model): Column | undefined {
  const [, table, column] = dottedName.exec(text ?? '') ?? [];
  if (column === undefined || (table !== undefined && unquoted(table) !== alias)) return undefined;
  return [...columns.values()].find((each) => each.name === unquoted(column));
}

export function readsTable(sql: Fragment, alias: string): boolean {
  return sql.some(
    (part) =>
      typeof part === 'string' &&
      [...part.matchAll(names)].some(([, table, dot]) => dot && unquoted(table as string) === alias),
  );
}

export function hasWindow(sql: Fragment): boolean {
  return /\)\s*over\b/i.test(codeIn(sql));
}

/** `rand(7)` has a seed, but goes by the order in which rows are read. */
export function isRandom(sql: Fragment): boolean {
  return /\b(random|rand|uuid|gen_random_uuid)\s*\(/i.test(codeIn(sql));
}

function codeIn(sql: Fragment): string {
  return codeOf(sql.map((part) => (typeof part === 'string' ? part : '?')).join(''));
}

/** Tells one expression from another in a token's checksum. It holds no generated SQL, which a release may change. */
export function signatureOf(sql: Fragment): string {
  return sql
    .map(wordsOf)
    .join('')
    .replace(/[\s"`()]/g, '')
    .toLowerCase();
}

function wordsOf(part: Part): string {
  if (typeof part === 'string') return part;
  switch (part.kind) {
    case 'identifier':
      return part.names.join('.');
    case 'column':
      return [...part.hops.map(({ target }) => target.name), part.column.property].join('.');
    case 'aggregate': {
      const { fn, rows, column } = part.attribute;
      return [fn, rows.row.model.name, column?.property].join('.');
    }
    case 'joined':
      return [part.table, part.property].join('.');
    default:
      return '?';
  }
}

function unquoted(text: string): string {
  const mark = text[0] as string;
  return mark === '"' || mark === '`' ? text.slice(1, -1).replaceAll(mark + mark, mark) : text;
}
