import type { ResultColumn } from '../drivers/session.js';
import { UnsupportedError } from '../errors.js';
import { dialectOf, type Feed } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { type Fragment, fragment, type OrderTerm } from '../ir/fragment.js';
import type { Column } from '../ir/model.js';
import { outline } from '../ir/sql-text.js';
import { translateOrder } from '../shape/scope.js';
import { allOf, bracketed } from '../sql/clauses.js';
import type { Dialect } from '../sql/dialect.js';
import { after, placeOf, type SortTerm } from '../sql/keyset.js';
import { limitedTo, type Root, rootTable, withSettledRows } from '../sql/root.js';
import { resolve } from '../sql/subqueries.js';
import { Aliases, type Context, textOf } from '../sql/tables.js';
import type { Page, PageOptions } from './api.js';
import type { CompiledPresenter } from './compiled-presenter.js';
import { checkCount, runOptionNames } from './options.js';
import { columnNamed, readsTable, signatureOf } from './page-order.js';
import { placeIn, tokenOf } from './page-token.js';
import { type CallRequest, readRequest, run } from './run.js';
import { expressionOf, findColumn } from './usage.js';
import { withLoads } from './whole.js';

const optionNames = [...runOptionNames, 'size', 'after', 'orderBy'];

interface PageTerm extends SortTerm {
  readonly column: Column | undefined;
  /** What a token's checksum knows the term by. */
  readonly signature: string;
}

export async function pageOf(
  compiled: CompiledPresenter,
  query: unknown,
  options: PageOptions,
): Promise<Page<unknown>> {
  checkCount(options?.size, 'size');
  const { size } = options;
  const dialect = dialectOf(compiled.runtime);
  const asked = readRequest(compiled, query, { ...options, orderBy: undefined } as PageOptions, optionNames);
  // Pages lie within the query's own limit and offset.
  const given = { ...asked, root: withSettledRows(asked.root, compiled.model, dialect) };
  const terms = orderOf(compiled, given, options.orderBy, dialect);
  if (given.root !== asked.root) checkOwnTable(compiled, asked, terms);
  const order = JSON.stringify([
    compiled.model.name,
    ...terms.map((term) => [term.signature, term.descending, term.nulls ?? null]),
  ]);
  const start = options.after ?? undefined;
  const condition = start === undefined ? undefined : after(terms, placeIn(start, order, terms.length), dialect);
  // One row more than the page tells whether there is another.
  const request = { ...given, root: limitedTo({ ...narrowed(given.root, condition), orderBy: terms }, size + 1) };

  const page = await run(request, {
    json: false,
    leading: (server) => fragment`${placeOf(terms, server)} as _place`,
    async write(plan, call, feed) {
      let count = 0;
      let place = '';
      const withinPage: Feed = (sink) =>
        feed((columns) => {
          const readPlace = (columns.at(-plan.root.width - 1) as ResultColumn).textReader();
          const consume = sink(columns);
          return (row) => {
            if (++count === size) place = readPlace(row) as string;
            if (count <= size) consume(row);
          };
        });
      const rows = await loadObjects(plan.root, call, withinPage);
      options.onProgress?.(rows.length);
      return { rows, next: count > size ? tokenOf(place, order) : null };
    },
  });
  return { ...page, rows: await withLoads(request, page.rows) };
}

function narrowed(root: Root, condition: Fragment | undefined): Root {
  if (!condition) return root;
  return root.groupBy
    ? { ...root, having: allOf([bracketed(root.having), condition]) }
    : { ...root, where: allOf([bracketed(root.where), condition]) };
}

function orderOf(
  { model, definition: { row }, runtime }: CompiledPresenter,
  request: CallRequest,
  orderBy: unknown,
  dialect: Dialect,
): PageTerm[] {
  const { root } = request;
  checkPageable(request, model.primaryKey.length > 0);
  const table = rootTable(root, model, dialect);
  const joined: Context['joined'] = (attribute) =>
    expressionOf(findColumn(attribute, 'root', request.query, model), row);
  const context: Context = { dialect, joined, aliases: new Aliases(), tables: new Map([[row, table]]), path: 'root' };
  const shapeContext = { adapter: runtime.adapter, path: 'root', rows: [row], ancestors: [], helpers: {} };
  const given = orderBy === undefined ? ownOrder(request, dialect) : translateOrder(orderBy, row, shapeContext);

  const terms = given.map((term): PageTerm => {
    const expression = resolve(term.expression, context);
    const text = textOf(expression)?.trim();
    if (text !== undefined && /^\d+$/.test(text)) throw cannotPage('ordered by position', 'Pass orderBy.');
    const column = columnNamed(text, root.alias, model);
    // Under a subquery a column may go by another name.
    const sql = column && root.wrapped && orderBy === undefined ? table.column(column, 'root') : expression;
    const signature = column?.property ?? signatureOf(term.expression);
    return {
      ...term,
      expression: sql,
      column,
      signature,
      storage: column?.type.storage,
      nullable: column?.nullable ?? true,
    };
  });
  const keys = model.primaryKey.filter((key) => !terms.some(({ column }) => column?.name === key.name));
  return [
    ...terms,
    ...keys.map((column) => ({
      expression: table.column(column, 'root'),
      descending: false,
      column,
      signature: column.property,
      storage: column.type.storage,
      nullable: false,
    })),
  ];
}

function ownOrder({ query }: CallRequest, dialect: Dialect): readonly OrderTerm[] {
  if (query.kind === 'clauses') return query.orderBy ?? [];
  if (!/\border\s+by\b/i.test(outline(query.sql, dialect.lexicon))) return [];
  throw cannotPage('whose order is inside hand-written SQL or a set operation', 'Pass that order as orderBy.');
}

function checkPageable({ root }: CallRequest, hasKey: boolean): void {
  if (!hasKey)
    throw new UnsupportedError('page() needs a model with a primary key, to tell equal rows apart.', { path: 'root' });
  if (root.distinct || root.modifier)
    throw cannotPage('that picks its rows with distinct', 'Page over a presenter of a subquery.');
}

/** A limited query becomes a subquery of the model's columns, which hides the tables that it joins. */
function checkOwnTable({ usage }: CompiledPresenter, { root }: CallRequest, terms: readonly PageTerm[]): void {
  const read = root.joined?.find(
    (table) => usage.reads(table) || terms.some(({ expression }) => readsTable(expression, table.alias)),
  );
  if (read) throw cannotPage(`with a limit or an offset, and read "${read.alias}", which it joins`, 'Use a relation.');
}

function cannotPage(query: string, advice: string): UnsupportedError {
  return new UnsupportedError(`page() cannot follow a query ${query}. ${advice}`, { path: 'root' });
}
