import { BoundedCache } from '../../base/bounded-cache.js';
import type { RawRow, ResultColumn } from '../../drivers/session.js';
import { dialectOf } from '../../execute/call.js';
import type { Fragment } from '../../ir/fragment.js';
import type { Model } from '../../ir/model.js';
import { isCodec, type SortKey, type SortKeyCodec } from '../../sql/dialects/sort-key-syntax.js';
import type { RowPicker } from '../row-picker.js';
import type { CallRequest } from '../run.js';
import type { OrderedRows, PageTerm } from './order.js';
import { type PageSpan, type PageStatement, pageStatement } from './statement.js';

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
    const [statement, fixed] = pageStatement(rows, span, codecs, dialect);
    const { root, prepared } = statement;
    const picker = new PagePicker(statement, rows.terms, codecs, span.size);
    const bindings = Object.assign({}, rows.request.bindings, { fixed });
    const output = await write(Object.assign({}, rows.request, { root, bindings, prepared, picker }));
    if (picker.better.size === 0) return picker.resultWith(output);
    for (const [index, codec] of picker.better) Object.assign(choices[index] ?? {}, { codec });
  }
}

/** What a page learns from the rows of its statement as they pass. */
class PagePicker implements RowPicker {
  readonly leading: readonly Fragment[];
  /** By position, the terms whose codec did not read them exactly, each with one that will. */
  readonly better = new Map<number, SortKeyCodec>();
  readonly #terms: readonly PageTerm[];
  readonly #size: number;
  readonly #codecs: readonly SortKeyCodec[];
  readonly #widths: readonly number[];
  readonly #marksEarlierRows: boolean;
  #rowCount = 0;
  #first: SortKey[] | undefined;
  #last: SortKey[] | undefined;
  #hasMore = false;
  #total: number | undefined;

  constructor(statement: PageStatement, terms: readonly PageTerm[], codecs: readonly SortKeyCodec[], size: number) {
    this.leading = statement.leading;
    this.#widths = statement.widths;
    this.#marksEarlierRows = statement.marksEarlierRows;
    this.#terms = terms;
    this.#codecs = codecs;
    this.#size = size;
  }

  reset(): void {
    this.better.clear();
    this.#rowCount = 0;
    this.#hasMore = false;
    this.#first = this.#last = this.#total = undefined;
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
      if (this.#rowCount === this.#size) {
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
