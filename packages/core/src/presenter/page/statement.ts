import { BoundedCache } from '../../base/bounded-cache.js';
import { identityOf } from '../../base/identity.js';
import { type Fragment, fragment, type OrderTerm } from '../../ir/fragment.js';
import type { Model } from '../../ir/model.js';
import { isPlain } from '../../sql/comparison.js';
import { countedRows } from '../../sql/count.js';
import type { Dialect } from '../../sql/dialect.js';
import type { SortKeyCodec } from '../../sql/dialects/sort-key-syntax.js';
import { after, type Place, reversed } from '../../sql/keyset.js';
import { type PageRange, pageCondition } from '../../sql/page-seek.js';
import { oncePerRow, type Root, rootStatement } from '../../sql/root.js';
import { unresolved, withIndexes, writeLater } from '../../sql/subqueries.js';
import type { Context } from '../../sql/tables.js';
import type { CompiledPresenter } from '../compiled-presenter.js';
import { PreparedQuery } from '../prepared-query.js';
import { QueryForm } from '../query-form.js';
import { contextOf } from '../root-scope.js';
import { type CallRequest, sharedRequest } from '../run.js';
import type { OrderedRows, PageTerm } from './order.js';

/** Which of the ordered rows to read. */
export interface PageSpan {
  readonly size: number;
  /** The page starts next to this place. Without it, at the first row or at `offset`. */
  readonly from?: Place | undefined;
  /** The page lies before `from`. Its rows then come nearest first. */
  readonly backward?: boolean | undefined;
  readonly offset?: number | undefined;
  /** The same statement counts the rows of all pages. */
  readonly total?: boolean | undefined;
}

/** The statement of one page. */
export interface PageStatement {
  readonly root: Root;
  /** What it selects ahead of the plan's columns: the order's values, any mark of an earlier row, and any total. */
  readonly leading: readonly Fragment[];
  /** How many of those each term of the order has. */
  readonly widths: readonly number[];
  readonly marksEarlierRows: boolean;
  /** Set where other pages share it. */
  readonly prepared?: PreparedQuery;
}

const shared = new WeakMap<CompiledPresenter, BoundedCache<PageStatement>>();

/** A page's statement, with the values of its parameters. Pages that differ only in those share one. */
export function pageStatement(
  rows: OrderedRows,
  span: PageSpan,
  codecs: readonly SortKeyCodec[],
  dialect: Dialect,
): [PageStatement, fixed: CallRequest['bindings']['fixed']] {
  const { presenter, root, bindings } = rows.request;
  const form = formOf(rows, span, codecs, dialect);
  if (!form?.key) return [statementOf(rows, span, codecs, dialect), bindings.fixed];

  const known = shared.get(presenter) ?? new BoundedCache(100);
  shared.set(presenter, known);
  const statement = known.get(form.key, () => {
    const request = sharedRequest(presenter, form.queryWithParams(root));
    const terms = rows.terms.map((term) => ({ ...term, expression: form.withParams(term.expression) }));
    const from = span.from?.map((key) => key && { sql: form.withParams(key.sql) });
    const written = statementOf({ ...rows, request, terms }, { ...span, from }, codecs, dialect);
    return { ...written, prepared: new PreparedQuery(() => sharedRequest(presenter, written.root)) };
  });
  return [statement, form.values];
}

/** `undefined` where the SQL is written from a value: an offset, or one that an index finds by a range. */
function formOf(
  { request, terms }: OrderedRows,
  { size, from, backward, offset, total }: PageSpan,
  codecs: readonly SortKeyCodec[],
  dialect: Dialect,
): QueryForm | undefined {
  if (offset || request.columns.length > 0 || terms.some(({ ranges }) => ranges)) return undefined;
  if (from?.some((key) => key && (key.range || !isPlain(key)))) return undefined;
  const form = new QueryForm(request.bindings)
    .add(`${dialect.id} ${size} ${backward} ${total} `)
    .addQuery(request.root);
  terms.forEach(({ expression, descending, nulls, nullable, column, type }, index) => {
    const facts = `${identityOf(column)} ${identityOf(type)} ${identityOf(codecs[index])}`;
    form.add(`s${descending} ${nulls} ${nullable} ${facts} `, expression);
  });
  for (const key of from ?? []) form.add(key ? 'k' : 'null', key?.sql);
  return form;
}

function statementOf(
  rows: OrderedRows,
  span: PageSpan,
  codecs: readonly SortKeyCodec[],
  dialect: Dialect,
): PageStatement {
  const { model } = rows.request.presenter;
  const { root, terms: forward } = withEachRowOnce(rows, codecs, dialect);
  const terms = span.backward ? forward.map(reversed) : forward;
  const order = sortedBy(terms, codecs);
  // A window must see every row, and `where` cannot read a group. So there the earlier rows sort last, and are dropped.
  const isLate = rows.hasWindow || Boolean((root.groupBy || root.having) && terms.some(({ column }) => !column));
  const isEarlier =
    span.from && isLate ? fragment`case when ${after(terms, span.from, dialect)} then 0 else 1 end` : undefined;
  const selected = terms.map(({ expression }, index) => (codecs[index] as SortKeyCodec).select(expression));
  const sortLength = Math.max(0, ...codecs.map((codec) => codec.sortLength ?? 0));
  // One row more than the page tells whether there is another.
  const [limit, offset] = [span.size + 1, span.offset];

  return {
    // V8 is slow to add new properties after a spread.
    root: Object.assign({}, root, root.once ? { once: { take: limit, skip: offset } } : { limit, offset }, {
      where: isLate
        ? root.where
        : narrowed(root, rows.request, { terms, from: span.from, depth: limit + (offset ?? 0) }),
      orderBy: isEarlier ? [{ expression: isEarlier, descending: false }, ...order] : order,
      sortLength: sortLength || undefined,
    }),
    leading: [
      ...selected.flat(),
      ...(isEarlier ? [isEarlier] : []),
      ...(span.total ? [countOf(rows.request.root, model, dialect)] : []),
    ],
    widths: selected.map(({ length }) => length),
    marksEarlierRows: isEarlier !== undefined,
  };
}

/** The query's `where`, with the page's. That depends on the indexes, so it is written once the call has a connection. */
function narrowed(root: Root, request: CallRequest, range: PageRange): Fragment | undefined {
  const mayBeSplit =
    range.terms.every(({ column }) => column) &&
    (range.terms.length > 1 || range.terms[0]?.type?.storage === 'temporal');
  if (!range.from && !mayBeSplit) return root.where;
  const write = (context: Context): Fragment => {
    const { dialect, catalog } = context;
    const condition = pageCondition(root, request.presenter.model, range, context);
    return condition.length === 0 ? ['true'] : catalog ? withIndexes(condition, dialect, catalog) : condition;
  };
  return writeLater(write, unresolved(root.where ?? []), contextOf(request));
}

function sortedBy(terms: readonly PageTerm[], codecs: readonly SortKeyCodec[]): OrderTerm[] {
  return terms.map(({ expression, descending, nulls }, index) => ({
    expression: codecs[index]?.sorted?.(expression) ?? expression,
    descending,
    nulls,
  }));
}

/**
 * Where a join repeats a row and the order reads the joined table, a row's place is that of its first appearance. That
 * is settled before the page is cut, or a later page would show the row again.
 */
function withEachRowOnce(
  { request: { root, presenter }, terms }: OrderedRows,
  codecs: readonly SortKeyCodec[],
  dialect: Dialect,
): { root: Root; terms: readonly PageTerm[] } {
  if (!root.once || terms.every(({ column }) => column)) return { root, terms };
  const values = terms.map(({ expression }, index) => fragment`${expression} as _k${index}`);
  return {
    root: oncePerRow({ ...root, orderBy: sortedBy(terms, codecs) }, presenter.model, dialect, values),
    terms: terms.map((term, index) => ({ ...term, expression: [`_k${index}`] })),
  };
}

function countOf(root: Root, model: Model, dialect: Dialect): Fragment {
  const selection = { select: ['count(*)'], joins: [], buildsJson: false };
  return fragment`(${rootStatement(countedRows(root.lock ? { ...root, lock: undefined } : root, model, dialect), model, selection, dialect)})`;
}
