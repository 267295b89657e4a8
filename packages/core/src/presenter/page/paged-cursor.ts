import { forwardCursor } from '../../drivers/cursor.js';
import { GuardedSink } from '../../drivers/guarded-sink.js';
import type { Cursor, RawRow, ResultColumn } from '../../drivers/session.js';
import { QueryError, UnsupportedError } from '../../errors.js';
import type { RowSource } from '../../execute/call.js';
import type { Plan } from '../../plan/plan.js';
import type { Place } from '../../sql/keyset.js';
import { rowBound } from '../../sql/root.js';
import type { RowPicker } from '../row-picker.js';
import type { CallRequest } from '../run.js';
import { type OrderedRows, orderRows, ownOrder, writtenTerm } from './order.js';
import { readPage } from './read.js';
import { placeOf } from './token.js';

/** The root statement of a request, under the plan of the pages before it if there were any. */
export type RootOf = (request: CallRequest, plan: Plan | undefined) => Promise<{ plan: Plan; readRows: RowSource }>;

/** Root rows that have been read. Every driver that holds no snapshot gives rows which outlive their statement. */
interface Rows {
  readonly plan: Plan;
  readonly columns: readonly ResultColumn[];
  readonly rows: readonly RawRow[];
  /** Reads those that follow. */
  readonly next: (() => Promise<Rows>) | undefined;
}

/**
 * A stream's root rows where there is no snapshot: a statement for each page, by the query's order and then the
 * primary key. Rows that have no such order are read in one statement.
 */
export async function openPagedCursor(
  request: CallRequest,
  size: number,
  rootOf: RootOf,
): Promise<{ plan: Plan; cursor: Cursor }> {
  let page = await firstPage(request, size, rootOf);
  let position = 0;
  const cursor = forwardCursor(async (count, sink) => {
    let batch: RawRow[] = [];
    let { columns } = page;
    while (batch.length < count && (position < page.rows.length || page.next)) {
      if (position === page.rows.length) [page, position] = [await (page.next as () => Promise<Rows>)(), 0];
      const rows = page.rows.slice(position, position + count - batch.length);
      position += rows.length;
      if (rows.length > 0) [batch, columns] = [batch.concat(rows), page.columns];
    }
    const guarded = new GuardedSink(sink);
    if (batch.length > 0) guarded.deliverAll(columns, batch);
    return guarded.result();
  });
  return { plan: page.plan, cursor };
}

async function firstPage(request: CallRequest, size: number, rootOf: RootOf): Promise<Rows> {
  const { root } = request;
  // The rows of a group or a subquery may have no primary key to select.
  if (root.groupBy || rowBound(root) <= size) return readAll(request, undefined, rootOf);
  try {
    const ordered = orderRows(request, (context) =>
      (root.orderBy ?? ownOrder(request, context)).map((term) => writtenTerm(term, request, context)),
    );
    return await pageAfter(ordered, undefined, size, undefined, rootOf);
  } catch (error) {
    const lacksKey = error instanceof QueryError && root.wrapped && /\bcolumn\b/i.test(error.message);
    if (lacksKey || error instanceof UnsupportedError) return readAll(request, undefined, rootOf);
    throw error;
  }
}

async function readAll(request: CallRequest, known: Plan | undefined, rootOf: RootOf): Promise<Rows> {
  const { plan, readRows } = await rootOf(request, known);
  const rows: RawRow[] = [];
  let columns: readonly ResultColumn[] = [];
  await readRows((described) => {
    columns = described;
    return (row) => void rows.push(row);
  });
  return { plan, columns, rows, next: undefined };
}

async function pageAfter(
  ordered: OrderedRows,
  from: Place | undefined,
  size: number,
  known: Plan | undefined,
  rootOf: RootOf,
): Promise<Rows> {
  const { output, last } = await readPage(ordered, { size, from }, async (request) => {
    const read = await readAll(request, known, rootOf);
    const picker = request.picker as RowPicker;
    const { width } = read.plan.root;
    const leading = read.columns.slice(-width - picker.leading.length, -width);
    const isFull = read.rows.length > size;
    const whole = isFull ? withoutLastPlace(read.rows, leading) : read.rows;
    const rows = whole.length > 0 ? whole.filter(picker.open(leading)) : [];
    // The picker drops only rows of earlier pages, which come last.
    return { ...read, rows, hasMore: isFull && rows.length === whole.length };
  });
  if (!output.hasMore) return output;
  // One row is repeated more often than a page is long.
  if (!last) return pageAfter(ordered, from, size * 2, output.plan, rootOf);
  const place = placeOf(ordered, last);
  if (!place) throw new UnsupportedError('A value that the rows are ordered by is not of its type.', { path: 'root' });
  return { ...output, next: () => pageAfter(ordered, place, size, output.plan, rootOf) };
}

/** A join can repeat a row. Its repeats must not be split, since the next page starts after their place. */
function withoutLastPlace(rows: readonly RawRow[], leading: readonly ResultColumn[]): readonly RawRow[] {
  const readers = leading.map((column) => column.textReader());
  const placeAt = (index: number): string => JSON.stringify(readers.map((read) => String(read(rows[index]))));
  const lastPlace = placeAt(rows.length - 1);
  let end = rows.length - 1;
  while (end > 0 && placeAt(end - 1) === lastPlace) end--;
  return rows.slice(0, end);
}
