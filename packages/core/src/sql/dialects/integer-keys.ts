import { type Fragment, fragment, type Key } from '../../ir/fragment.js';

/** Keys from a counter often lie side by side, and a server reads a range faster than it looks up a long list. */

/** Up to this many keys, a list is as fast, and keeps the statement's text the same from call to call. */
export const fewKeys = 128;

const maxGaps = 10_000;

export interface DenseRange {
  readonly first: number;
  readonly last: number;
  /** The numbers between those two that are no key. */
  readonly gaps: readonly number[];
}

/** The keys, which are distinct, as a range; `undefined` if they are few, or miss more than a tenth of it. */
export function denseRange(keys: readonly Key[]): DenseRange | undefined {
  if (keys.length <= fewKeys) return undefined;
  let first = Number.POSITIVE_INFINITY;
  let last = Number.NEGATIVE_INFINITY;
  for (const key of keys) {
    if (typeof key !== 'number') return undefined;
    if (key < first) first = key;
    if (key > last) last = key;
  }
  const span = last - first + 1;
  if (span - keys.length > Math.min(span / 10, maxGaps)) return undefined;
  const gaps: number[] = [];
  if (span > keys.length) {
    const isKey = new Uint8Array(span);
    for (const key of keys) isKey[(key as number) - first] = 1;
    for (let offset = 0; offset < span; offset++) if (isKey[offset] === 0) gaps.push(first + offset);
  }
  return { first, last, gaps };
}

/** `bound` writes one end of the range, and `list` the inside of `in (…)`. */
export function withinRange(
  child: Fragment,
  { first, last, gaps }: DenseRange,
  bound: (key: number) => Fragment,
  list: (keys: readonly number[]) => Fragment,
): Fragment {
  const range = fragment`${child} between ${bound(first)} and ${bound(last)}`;
  return gaps.length === 0 ? range : fragment`${range} and ${child} not in (${list(gaps)})`;
}
