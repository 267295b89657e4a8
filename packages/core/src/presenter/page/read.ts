import { BoundedCache } from '../../base/bounded-cache.js';
import type { RawRow, ResultColumn } from '../../drivers/session.js';
import { dialectOf } from '../../execute/call.js';
import { type Fragment, fragment, type OrderTerm } from '../../ir/fragment.js';
import type { Model } from '../../ir/model.js';
import { countedRows } from '../../sql/count.js';
import type { Dialect } from '../../sql/dialect.js';
import { isCodec, type SortKey, type SortKeyCodec } from '../../sql/dialects/sort-key-syntax.js';
import { after, type Place, reversed } from '../../sql/keyset.js';
import { type PageRange, pageCondition } from '../../sql/page-seek.js';
import { oncePerRow, type Root, rootStatement } from '../../sql/root.js';
import { unresolved, withIndexes, writeLater } from '../../sql/subqueries.js';
import type { Context } from '../../sql/tables.js';
import { contextOf } from '../root-scope.js';
import type { RowPicker } from '../row-picker.js';
import type { CallRequest } from '../run.js';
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

export interface PageResult<T> {
  readonly output: T;
  readonly rowCount: number;
  /** The order's values in the first and the last row that was read. */
  readonly first: readonly SortKey[] | undefined;
  readonly last: readonly SortKey[] | undefined;
  /** There is a row past the last one. */
  readonly hasMore: boolean;
  /** It comes with the rows, so a page with none has no total. */
  readonly total: number | undefined;
}

/** The codecs that pages have had to change to, by the term's signature, so that it happens once. */
const learnt = new WeakMap<Model, BoundedCache<{ codec?: SortKeyCodec }>>();

/** Reads one page, in one statement as a rule. `write` runs a call and gives its output, such as objects or JSON. */
export async function readPage<T>(
  rows: OrderedRows,
  span: PageSpan,
  write: (request: CallRequest) => Promise<T>,
): Promise<PageResult<T>> {
  const { model, runtime } = rows.request.presenter;
  const known = learnt.get(model) ?? new BoundedCache(200);
  learnt.set(model, known);
  const choices = rows.terms.map(({ signature }) => known.get(signature, () => ({})));
  for (;;) {
    const dialect = dialectOf(runtime);
    const codecs = rows.terms.map(({ type }, index) => choices[index]?.codec ?? dialect.sortKeys.codecOf(type));
    const picker = new PagePicker(rows, span, codecs, dialect);
    const output = await write(Object.assign({}, rows.request, { root: picker.root, picker }));
    if (picker.better.size === 0) return picker.resultWith(output);
    for (const [index, codec] of picker.better) Object.assign(choices[index] ?? {}, { codec });
  }
}

/** The statement of one page, and what it learns from the rows as they pass. */
class PagePicker implements RowPicker {
  readonly root: Root;
  readonly leading: readonly Fragment[];
  /** By position, the terms whose codec did not read them exactly, each with one that will. */
  readonly better = new Map<number, SortKeyCodec>();
  readonly #terms: readonly PageTerm[];
  readonly #span: PageSpan;
  readonly #codecs: readonly SortKeyCodec[];
  readonly #widths: readonly number[];
  readonly #marksEarlierRows: boolean;
  #rowCount = 0;
  #first: SortKey[] | undefined;
  #last: SortKey[] | undefined;
  #hasMore = false;
  #total: number | undefined;

  constructor(rows: OrderedRows, span: PageSpan, codecs: readonly SortKeyCodec[], dialect: Dialect) {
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

    // V8 is slow to add new properties after a spread.
    this.root = Object.assign({}, root, root.once ? { once: { take: limit, skip: offset } } : { limit, offset }, {
      where: isLate
        ? root.where
        : narrowed(root, rows.request, { terms, from: span.from, depth: limit + (offset ?? 0) }),
      orderBy: isEarlier ? [{ expression: isEarlier, descending: false }, ...order] : order,
      sortLength: sortLength || undefined,
    });
    this.leading = [
      ...selected.flat(),
      ...(isEarlier ? [isEarlier] : []),
      ...(span.total ? [countOf(rows.request.root, model, dialect)] : []),
    ];
    this.#terms = terms;
    this.#span = span;
    this.#codecs = codecs;
    this.#widths = selected.map(({ length }) => length);
    this.#marksEarlierRows = isEarlier !== undefined;
  }

  open(columns: readonly ResultColumn[]): (row: RawRow) => boolean {
    const rest = [...columns];
    const readers = this.#codecs.map((codec, index) =>
      codec.reader(rest.splice(0, this.#widths[index]), this.#terms[index]?.type),
    );
    const isEarlier = this.#marksEarlierRows ? rest.shift()?.integerReader() : undefined;
    const total = rest[0]?.integerReader();
    // Each row overwrites these, which leaves the last row's.
    const keys: SortKey[] = [];
    return (row) => {
      if (total) this.#total ??= Number(total(row));
      if (this.better.size > 0 || (isEarlier && Number(isEarlier(row)) === 1)) return false;
      if (this.#rowCount === this.#span.size) {
        this.#hasMore = true;
        return false;
      }
      for (let index = 0; index < readers.length; index++) {
        const key = (readers[index] as (typeof readers)[number])(row);
        if (isCodec(key)) this.better.set(index, key);
        else keys[index] = key;
      }
      this.#first ??= [...keys];
      this.#last = keys;
      this.#rowCount++;
      return this.better.size === 0;
    };
  }

  resultWith<T>(output: T): PageResult<T> {
    const [rowCount, first, last] = [this.#rowCount, this.#first, this.#last];
    return { output, rowCount, first, last, hasMore: this.#hasMore, total: this.#total };
  }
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
