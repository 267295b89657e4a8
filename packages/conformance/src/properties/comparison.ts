import { grades, labels } from '../fixtures/survey.js';
import type { DatabaseName } from '../servers/index.js';
import { type Collation, folded } from './collations.js';

/** How a database compares the values of each column of the survey. */
export interface Rules {
  readonly database: DatabaseName;
  /** That of `collatedColumns`. All other text compares by code point. */
  readonly collation: Collation;
}

export const collatedColumns = ['code', 'site_code', 'a_name'];

/** As `=` and `<` do, and `min` and `max`: -1, 0 or 1. */
export function compare(a: unknown, b: unknown, column: string | undefined, rules: Rules): number {
  if (column === 'a_decimal') return Math.sign(Number(a) - Number(b));
  if (column === 'an_enum' && rules.database === 'postgres') return Math.sign(positionOf(a) - positionOf(b));
  if (typeof a === 'string' && typeof b === 'string') {
    const bytes = (text: string): Buffer =>
      Buffer.from(collatedColumns.includes(column ?? '') ? folded(text, rules.collation) : text);
    return Buffer.compare(bytes(a), bytes(b));
  }
  if (Buffer.isBuffer(a)) return Buffer.compare(a, b as Buffer);
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}

/** As `order by` does. MySQL sorts an enum or a set by its number, though it compares its text. */
export function sortOrder(a: unknown, b: unknown, column: string | undefined, rules: Rules): number {
  if (rules.database === 'mysql' || rules.database === 'mariadb') {
    if (column === 'an_enum') return Math.sign(positionOf(a) - positionOf(b));
    if (column === 'a_set') return Math.sign(bitsOf(a) - bitsOf(b));
  }
  return compare(a, b, column, rules);
}

/** Whether numbers of different types are equal, such as `2`, `2n`, `'2'` and `'2.00'`. */
export function isSameNumber(a: unknown, b: unknown): boolean {
  const spelt = (value: unknown): string => String(value).replace(/\.00$/, '');
  return spelt(a) === spelt(b);
}

function positionOf(grade: unknown): number {
  return grades.indexOf(grade as string);
}

function bitsOf(set: unknown): number {
  const members = (set as string).split(',');
  return labels.reduce((bits, label, index) => bits + (members.includes(label) ? 2 ** index : 0), 0);
}
