import type { ColumnType } from '../ir/column-type.js';
import type { Fragment, LatePart, Part } from '../ir/fragment.js';

/**
 * What a piece of SQL needs of the statement that it ends up in, where a server's settings could change its result.
 * `longLists` are aggregates of text, `longSortKeys` are text in an order, and `wideRows` are large values that a sort
 * would carry along. For `noSemijoins`, see outer-joins.ts.
 */
export type Need = 'longLists' | 'longSortKeys' | 'wideRows' | 'noSemijoins';

interface NeedPart extends LatePart {
  readonly need: Need;
}

/** A mark that renders as nothing. */
export function needing(need: Need): Fragment {
  const part: NeedPart = { kind: 'late', sql: () => [], need };
  return [part];
}

/** `undefined` for most statements, which need nothing. */
export function needsOf(sql: Fragment): Need[] | undefined {
  return sql.some(isNeed) ? sql.filter(isNeed).map(({ need }) => need) : undefined;
}

/** Whether a value may be longer than a sort looks by default. */
export function isLongType({ storage, kind }: ColumnType): boolean {
  return storage === 'text' || storage === 'binary' || kind === 'unknown';
}

function isNeed(part: Part): part is NeedPart {
  return typeof part !== 'string' && part.kind === 'late' && 'need' in part;
}
