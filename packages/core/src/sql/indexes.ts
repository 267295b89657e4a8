import type { RelatedRows } from '../ir/attribute.js';
import { type Column, type ColumnOrder, type Hop, isUnique, type Model } from '../ir/model.js';
import type { Catalog, Index, IndexColumn, TableInfo } from './catalog.js';
import { conditionsOn, conjuncts, isFixed } from './scope-columns.js';
import type { Context } from './tables.js';

/** Which indexes serve a relation. Each answer is `undefined` where the catalog has not been read, or cannot say. */

type Knowledge = Pick<Context, 'catalog' | 'dialect'>;

/** An index that finds the rows of one parent. */
export interface IndexMatch {
  readonly table: TableInfo;
  readonly index: Index;
  /** The columns of the link, in the index's order. */
  readonly link: readonly Column[];
  /** The index also starts with columns that the scope holds to one value. */
  readonly hasFixed: boolean;
  /** The index's next columns, as far as they are those of the wanted order. */
  readonly ordered: readonly IndexColumn[];
}

/** Whether an index finds one parent's rows at every hop whose table is not tiny, so that a subquery for each parent is cheap. */
export function isIndexed(rows: RelatedRows, knowledge: Knowledge): boolean | undefined {
  const answers = rows.hops.map((hop) => isTiny(hop, knowledge) || isHopIndexed(hop, rows, knowledge));
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

export function isTiny({ target }: Hop, { catalog }: Knowledge): boolean {
  return catalog?.table(target)?.isTiny ?? false;
}

export function isHopIndexed(hop: Hop, rows: RelatedRows, knowledge: Knowledge): boolean | undefined {
  if (hop.on.length === 0) return undefined;
  const table = knowledge.catalog?.table(hop.target);
  // This asks about the parent's table too, so that one look at the catalog serves both.
  const comparable = isComparable(hop, rows, knowledge);
  if (!table || hop.on.some(({ to }) => !table.columns.has(to.name))) return undefined;
  const names = hop.on.map(({ to }) => to.name);
  const starts = usableIndexes(hop, rows, table).map((index) => ({ index, start: startOf(index, hop, rows) }));
  const covers = ({ index, start }: (typeof starts)[number]): boolean =>
    names.every((name) => start.includes(name)) || (index.unique?.every((name) => start.includes(name)) ?? false);
  if (starts.some(covers)) return comparable;
  // An index on a part of the link may be nearly as good, or of no use.
  const isPartly = starts.some(({ start }) => names.some((name) => start.includes(name)));
  return table.isPlain && !isPartly ? false : undefined;
}

/** Whether the database lets only one row have given values in these columns. */
export function isUniqueKey(model: Model, names: readonly string[], catalog: Catalog | undefined): boolean | undefined {
  const table = catalog?.table(model);
  return table?.indexes.some(({ unique, predicate }) => !predicate && unique?.every((name) => names.includes(name)));
}

/**
 * Whether a parent has one of these rows at most. A primary key is taken on trust. Any other unique key may be only in
 * the model, so it holds where the catalog has it too.
 */
export function isSingular({ hops, scope }: RelatedRows, { catalog }: Pick<Knowledge, 'catalog'>): boolean {
  const isKept = (hop: Hop): boolean =>
    isUnique({ ...hop, unique: false }) ||
    (isUnique(hop) &&
      isUniqueKey(
        hop.target,
        hop.on.map(({ to }) => to.name),
        catalog,
      ) !== false);
  return !scope.query && hops.every(isKept);
}

/** The index of the first hop that has the whole link, and after it the most of `order`. */
export function bestIndex(
  rows: RelatedRows,
  order: readonly ColumnOrder[],
  knowledge: Knowledge,
): IndexMatch | undefined {
  const hop = rows.hops[0] as Hop;
  if (!isHopIndexed(hop, rows, knowledge)) return undefined;
  const table = knowledge.catalog?.table(hop.target) as TableInfo;
  let best: IndexMatch | undefined;
  for (const index of usableIndexes(hop, rows, table)) {
    const start = startOf(index, hop, rows, order);
    const link = start.flatMap((name) => hop.on.find(({ to }) => to.name === name)?.to ?? []);
    if (link.length < hop.on.length) continue;
    const rest = index.columns.slice(0, start.length).every(({ isOrdered }) => isOrdered)
      ? index.columns.slice(start.length)
      : [];
    const end = rest.findIndex(({ name, isOrdered }, at) => !isOrdered || name !== order[at]?.column.name);
    const ordered = end < 0 ? rest : rest.slice(0, end);
    const match = { table, index, link, hasFixed: link.length < start.length, ordered };
    if (!best || rank(match) > rank(best)) best = match;
  }
  return best;
}

function rank({ ordered, hasFixed }: IndexMatch): number {
  return ordered.length * 2 + Number(hasFixed);
}

/** The families of the two sides of each pair in a hop's link, the child's first. */
export function familiesOf(hop: Hop, rows: RelatedRows, { catalog }: Knowledge): (string | undefined)[][] {
  const parent = rows.hops[rows.hops.indexOf(hop) - 1]?.target ?? rows.parent.model;
  const [child, owner] = [catalog?.table(hop.target), catalog?.table(parent)];
  return hop.on.map(({ from, to }) => {
    const family = child?.columns.get(to.name)?.family;
    // A statement has no catalog, but its integers are like any others.
    const assumed = from.type.storage === 'integer' && to.type.storage === 'integer' ? family : undefined;
    return [family, from.compute ? undefined : (owner?.columns.get(from.name)?.family ?? assumed)];
  });
}

/** Whether an index on the child's side of a link could find the parent's values. */
export function isComparable(hop: Hop, rows: RelatedRows, knowledge: Knowledge): boolean | undefined {
  const answers = familiesOf(hop, rows, knowledge).map(([child, parent]) =>
    child === undefined || parent === undefined ? undefined : knowledge.dialect.indexes.finds(child, parent),
  );
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

/** A partial index serves only rows that are known to meet its condition. */
function usableIndexes(hop: Hop, rows: RelatedRows, { indexes }: TableInfo): Index[] {
  return indexes.filter(({ predicate }) => {
    if (predicate === undefined) return true;
    const known = [...conditionsOn(hop, rows), ...hop.on.map(({ to }) => `${to.name.toLowerCase()} is not null`)];
    const needed = conjuncts(predicate);
    return needed.length > 0 && needed.every((condition) => known.includes(condition));
  });
}

/** The columns at the start of an index that have one value among the rows of a parent. */
function startOf({ columns }: Index, hop: Hop, rows: RelatedRows, order: readonly ColumnOrder[] = []): string[] {
  const conditions = conditionsOn(hop, rows);
  const names = columns.map(({ name }) => name);
  const isLinked = (name: string): boolean => hop.on.some(({ to }) => to.name === name);
  const end = names.findIndex(
    (name) => !isLinked(name) && (name === order[0]?.column.name || !isFixed(name, conditions)),
  );
  return end < 0 ? names : names.slice(0, end);
}
