import { BoundedCache } from '../base/bounded-cache.js';
import type { Fragment, Part } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import type { Catalog } from '../sql/catalog.js';
import { isUniqueKey } from '../sql/indexes.js';
import { type Root, rowBound } from '../sql/root.js';

/** A read of no more rows than this is ruled by round trips. It is a page of 200, and the row that shows there is more. */
export const maxSmallRead = 201;

/** Not public: the conformance suite's name for 'auto' with every read taken for a small one on a remote database. */
export const alwaysSmall = 'auto, always small';

/** What a plan depends on of a query's size, as in `PlanNeeds`. */
export interface ReadSize {
  readonly small: boolean;
  readonly stacks: boolean;
  readonly byKey: boolean;
}

/**
 * Whether the query gives only a few rows: it has a small limit, or its `where` pins a key. Every plan is right for any
 * number of rows, so a wrong guess costs only time.
 */
export function isSmallRead(
  root: Root,
  model: Model,
  params: Readonly<Record<string, unknown>> | undefined,
  catalog: Catalog | undefined,
): boolean {
  if (rowBound(root) <= maxSmallRead) return true;
  if (typeof root.limit === 'object') {
    const given = params?.[root.limit.name];
    if (typeof given === 'number' && ((root.limit.encode?.(given) ?? given) as number) <= maxSmallRead) return true;
  }
  return root.where !== undefined && holdsKey(pinnedColumns(root.where, root.alias).few, model, catalog);
}

/** Whether the query's `where` holds a unique key to one value. This too may be a wrong guess. */
export function isReadByKey({ where, alias, maxRows }: Root, model: Model, catalog: Catalog | undefined): boolean {
  return maxRows === 1 || (where !== undefined && holdsKey(pinnedColumns(where, alias).one, model, catalog));
}

function holdsKey(pinned: readonly string[], model: Model, catalog: Catalog | undefined): boolean {
  if (pinned.length === 0) return false;
  const { primaryKey } = model;
  if (primaryKey.length > 0 && primaryKey.every(({ name }) => pinned.includes(name))) return true;
  return isUniqueKey(model, pinned, catalog) ?? false;
}

const name = '(?:"([^"]+)"|`([^`]+)`|([\\w$]+))';
const value = String.raw`(?:\?|\d+|'[^']*')`;
const comparison = new RegExp(
  String.raw`^(?:${name}\.)*?(?:${name}\.)?${name} ?(?:(=) ?${value}(?:::\w+)?|in ?\(?${value}(?:, ?${value}){0,${maxSmallRead}}\)?)$`,
  'i',
);

function textOfPart(part: Part): string {
  if (typeof part === 'string') return part;
  if (part.kind === 'identifier') return part.names.map((each) => `"${each}"`).join('.');
  return part.kind === 'list' && part.values.length > maxSmallRead ? '…' : '?';
}

/** The columns of the query's own table that its conditions hold to one value, and those held to a few at most. */
interface Pinned {
  readonly one: string[];
  readonly few: string[];
}

function pinnedColumns(where: Fragment, alias: string): Pinned {
  let text = '';
  for (const part of where) text += textOfPart(part);
  return text.length > maxRemembered
    ? pinnedIn(text, alias)
    : remembered.get(`${alias}\0${text}`, () => pinnedIn(text, alias));
}

/** An application repeats a few conditions with other values, and parsing one costs more than the rest of planning. */
const remembered = new BoundedCache<Pinned>(500);
const maxRemembered = 1000;

function pinnedIn(where: string, alias: string): Pinned {
  const pinned: Pinned = { one: [], few: [] };
  for (const condition of conjuncts(where.trim())) {
    const match = comparison.exec(condition);
    const table = match?.[4] ?? match?.[5] ?? match?.[6] ?? alias;
    if (!match || table !== alias) continue;
    const column = (match[7] ?? match[8] ?? match[9]) as string;
    pinned.few.push(column);
    if (match[10]) pinned.one.push(column);
  }
  return pinned;
}

/** Nested deeper than this, a condition is not looked into, which keeps the time linear in its length. */
const maxDepth = 6;

/** The conditions that must all hold. What has an `or` at its top gives none. */
function conjuncts(text: string, level = 0): string[] {
  const terms: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: found, index } of text.matchAll(/'[^']*'|"[^"]*"|`[^`]*`|[()]|\b(?:and|or)\b/gi)) {
    if (found === '(') depth++;
    else if (found === ')') depth--;
    else if (depth > 0 || /^['"`]/.test(found)) continue;
    else if (found.length === 2) return [];
    else {
      terms.push(text.slice(start, index).trim());
      start = index + found.length;
    }
  }
  terms.push(text.slice(start).trim());
  return terms.flatMap((term) =>
    term.startsWith('(') && term.endsWith(')') && level < maxDepth
      ? conjuncts(term.slice(1, -1).trim(), level + 1)
      : term,
  );
}
