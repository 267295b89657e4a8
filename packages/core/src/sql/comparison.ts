import { type Fragment, fragment, joinFragments, type ValuePart } from '../ir/fragment.js';
import { allOf } from './clauses.js';

/** Conditions that compare a value in the database with one from outside: a key, a filter's, a page token's. */

export type Operator = '=' | '<' | '<=' | '>' | '>=';

/** The right side of a comparison. Most are only `sql`; the rest is for types that the database compares inexactly. */
export interface Comparand {
  readonly sql: Fragment;
  /** The left side, where it is not the value itself. */
  readonly subject?: ((value: Fragment) => Fragment) | undefined;
  /** Stands in for `=`. */
  readonly equal?: ((value: Fragment) => Fragment) | undefined;
  /** Every value from `sql` up to this one, which is left out, counts as equal: the microseconds of one millisecond. */
  readonly upTo?: Fragment | undefined;
  /** It lies between `sql` and the next value that the column can hold, so it equals none. */
  readonly isBetween?: boolean | undefined;
  /** No index can serve `subject`, so a looser condition on the value itself goes with it. */
  readonly range?: IndexRange | undefined;
}

export interface IndexRange {
  /** Where the comparand lies, on the scale that `within` takes. */
  readonly at: number;
  /** Ranges of an index that hold at least the values between two ends, and share none. An open end is infinite. */
  within(value: Fragment, from: number, to: number): readonly Fragment[];
}

export type Comparison = readonly [Operator, Comparand];

/** All the comparisons hold. They are written together so that an index gets one range with both its ends. */
export function compare(value: Fragment, ...comparisons: readonly Comparison[]): Fragment {
  const exact = comparisons.map((comparison) => exactly(value, ...comparison));
  return allOf([inAny(indexRanges(value, comparisons)), ...exact]);
}

/** The looser conditions that go with the comparisons, of which one holds for each row that passes them. */
export function indexRanges(value: Fragment, comparisons: readonly Comparison[]): readonly Fragment[] {
  let from = Number.NEGATIVE_INFINITY;
  let to = Number.POSITIVE_INFINITY;
  let within: IndexRange['within'] | undefined;
  for (const [operator, { range }] of comparisons) {
    if (!range) continue;
    within = range.within;
    if (operator[0] !== '<') from = Math.max(from, range.at);
    if (operator[0] !== '>') to = Math.min(to, range.at);
  }
  return within?.(value, from, to) ?? [];
}

function inAny(ranges: readonly Fragment[] = []): Fragment | undefined {
  return ranges.length > 0 ? anyOf(ranges) : undefined;
}

function exactly(value: Fragment, operator: Operator, { sql, subject, equal, upTo, isBetween }: Comparand): Fragment {
  if (operator === '=' && equal) return equal(value);
  const left = subject?.(value) ?? value;
  if (isBetween) return operator === '=' ? ['false'] : fragment`${left} ${operator[0] === '>' ? '>' : '<='} ${sql}`;
  if (!upTo || operator === '<' || operator === '>=') return fragment`${left} ${operator} ${sql}`;
  if (operator === '=') return fragment`${left} >= ${sql} and ${left} < ${upTo}`;
  return fragment`${left} ${operator === '>' ? '>=' : '<'} ${upTo}`;
}

/** Past this many values an index gets one range around them all, since SQLite plans separate ones in quadratic time. */
const maxRanges = 16;

/** The value equals one of the comparands, which are of one type. */
export function among(value: Fragment, comparands: readonly Comparand[]): Fragment {
  const { subject, range } = comparands[0] ?? {};
  const isLong = comparands.length > (range ? maxRanges : 1);
  if (subject && isLong && !comparands.some(({ upTo, isBetween }) => upTo || isBetween)) {
    const places = comparands.map((comparand) => comparand.range?.at ?? 0);
    const plain = comparands.map(({ sql }) => ({ sql }));
    return allOf([inAny(range?.within(value, Math.min(...places), Math.max(...places))), among(subject(value), plain)]);
  }
  if (comparands.length < 2 || !comparands.every(isPlain))
    return anyOf(comparands.map((comparand) => compare(value, ['=', comparand])));
  if (!comparands.every(({ sql }) => sql.length === 1 && typeof sql[0] !== 'string' && !(sql[0] as ValuePart).verbatim))
    return fragment`${value} in (${joinFragments(comparands.map(({ sql }) => sql))})`;
  const values = comparands.map(({ sql }) => (sql[0] as ValuePart).value);
  return fragment`${value} in (${[{ kind: 'list', values, encoded: true }]})`;
}

/** Whether the value itself is compared with `sql`, and that is all. */
export function isPlain({ subject, equal, upTo, isBetween }: Comparand): boolean {
  return !subject && !equal && !upTo && !isBetween;
}

/** One of the conditions holds. The result can stand beside `and` as it is. */
export function anyOf(conditions: readonly (Fragment | undefined)[]): Fragment {
  const present = conditions.filter((condition) => condition !== undefined);
  if (present.length < 2) return present[0] ?? ['false'];
  if (present.length <= 16) return fragment`(${joinFragments(present, ' or ')})`;
  // SQLite limits the depth of an expression, and each `or` in a row adds a level.
  const half = present.length >> 1;
  return anyOf([anyOf(present.slice(0, half)), anyOf(present.slice(half))]);
}

/** An expression as one side of an operator: in brackets, unless it is a name. */
export function operand(sql: Fragment): Fragment {
  return isName(sql) ? sql : fragment`(${sql})`;
}

function isName(sql: Fragment): boolean {
  const [part] = sql;
  return sql.length === 1 && (typeof part === 'string' ? /^[\w."`]+$/.test(part) : part?.kind === 'identifier');
}
