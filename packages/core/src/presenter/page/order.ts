import { UnsupportedError } from '../../errors.js';
import { dialectOf } from '../../execute/call.js';
import { type Attribute, childrenOf } from '../../ir/attribute.js';
import { type ColumnType, declaredType } from '../../ir/column-type.js';
import type { Fragment, OrderTerm } from '../../ir/fragment.js';
import type { Column } from '../../ir/model.js';
import { outline } from '../../ir/sql-text.js';
import { operand } from '../../sql/comparison.js';
import type { SortTerm } from '../../sql/keyset.js';
import type { ColumnTerm } from '../../sql/page-seek.js';
import { asSubquery, isLimited, rootTable } from '../../sql/root.js';
import { resolveLater, unresolved } from '../../sql/subqueries.js';
import { type Context, textOf } from '../../sql/tables.js';
import { contextOf } from '../root-scope.js';
import type { CallRequest } from '../run.js';
import { columnNamed, hasWindow, isRandom, readsTable, signatureOf } from './order-text.js';

export interface PageTerm extends ColumnTerm {
  /** What a token's checksum knows the term by. */
  readonly signature: string;
  /** A token may hold a value of another type for it. */
  readonly isLoose?: boolean | undefined;
}

/** A call's rows in a total order, from which pages are read. */
export interface OrderedRows {
  readonly request: CallRequest;
  /** They end with the primary key. */
  readonly terms: readonly PageTerm[];
  /** The shape or the order has a window function, which must see the rows of every page. */
  readonly hasWindow: boolean;
}

/** Orders a call's rows by the terms that `termsOf` writes, and then by the primary key. */
export function orderRows(given: CallRequest, termsOf: (context: Context) => readonly PageTerm[]): OrderedRows {
  const { model, definition, runtime } = given.presenter;
  const dialect = dialectOf(runtime);
  if (model.primaryKey.length === 0)
    throw new UnsupportedError('page() needs a model with a primary key, to tell equal rows apart.', { path: 'root' });
  if (given.root.distinct)
    throw cannotPage('that picks its rows with distinct', 'Page over a presenter of a subquery.');
  // Pages lie within the rows that the query's own limit, offset and `distinct on` leave.
  const picksRows = isLimited(given.root) || /\bdistinct\b/i.test(outline(given.root.modifier ?? []));
  const request = picksRows ? { ...given, root: asSubquery(given.root, model, dialect) } : given;

  const first = termsOf(contextOf(request));
  const table = rootTable(request.root, model, dialect);
  const keys = model.primaryKey.filter((key) => !first.some(({ column }) => column?.name === key.name));
  const terms = [
    ...first,
    ...keys.map((key) => ({ descending: false, ...columnTerm(key, table.column(key, 'root')), nullable: false })),
  ];
  const rows = { request, terms, hasWindow: showsWindow(definition.shape) || first.some(isWindowTerm) };
  if (request.root.wrapped) checkSubquery(rows);
  return rows;
}

export function columnTerm(column: Column, sql: Fragment): Omit<PageTerm, 'descending'> {
  const { type, nullable, property } = column;
  return { expression: operand(sql), column, signature: property, type, nullable };
}

/** The query's own order. */
export function ownOrder({ query }: CallRequest, { dialect }: Context): readonly OrderTerm[] {
  if (query.kind === 'clauses' && query.ordersByList)
    throw cannotPage('ordered by a name or position in its select list', 'Order by the expression, or pass orderBy.');
  if (query.kind === 'clauses') return query.orderBy ?? [];
  if (!/\border\s+by\b/i.test(outline(query.sql, dialect.lexicon))) return [];
  throw cannotPage('whose order is inside hand-written SQL or a set operation', 'Pass that order as orderBy.');
}

/** A term of an order that a programmer wrote, in the query or in `orderBy`. */
export function writtenTerm(term: OrderTerm, { root, presenter }: CallRequest, context: Context): PageTerm {
  const expression = resolveLater(term.expression, context);
  const text = textOf(expression)?.trim();
  if (text !== undefined && /^\d+$/.test(text)) throw cannotPage('ordered by position', 'Pass orderBy.');
  if (isRandom(term.expression))
    throw cannotPage('in random order, which changes from page to page', 'Order by a hash of the key and a seed.');
  const column = columnNamed(text, root.alias, presenter.model);
  // In SQLite any column can hold any value, and released tokens do not mark one that is out of place.
  const isLoose = context.dialect.embedded && !presenter.model.primaryKey.includes(column as Column);
  if (!column) {
    const facts = { column, signature: signatureOf(term.expression), ...factsOf(term.expression) };
    return { ...term, ...facts, isLoose, expression: operand(expression) };
  }
  // Under a subquery a column may go by another name.
  const isReference = term.expression.some((part) => typeof part !== 'string' && part.kind === 'column');
  const own = isReference ? expression : rootTable(root, presenter.model, context.dialect).column(column, 'root');
  return { ...term, ...columnTerm(column, own), isLoose };
}

/** What is known of a term that is one reference or one aggregate. */
function factsOf(sql: Fragment): Pick<SortTerm, 'type' | 'nullable'> {
  const [part] = sql;
  if (sql.length !== 1 || typeof part !== 'object') return { type: undefined, nullable: true };
  if (part.kind === 'aggregate') return aggregateFacts(part.attribute);
  return { type: part.kind === 'column' ? part.column.type : undefined, nullable: true };
}

const counted = declaredType('integer');

export function aggregateFacts({ fn, column }: Extract<Attribute, { kind: 'aggregate' }>): {
  type: ColumnType | undefined;
  nullable: boolean;
} {
  if (fn === 'count' || fn === 'exists') return { type: fn === 'count' ? counted : undefined, nullable: false };
  if (fn === 'min' || fn === 'max') return { type: column?.type, nullable: true };
  // A database widens a sum, and its result is what a token holds.
  return { type: declaredType(fn === 'avg' || column?.type.storage === 'float' ? 'float' : 'decimal'), nullable: true };
}

const windowedShapes = new WeakMap<Attribute, boolean>();

function showsWindow(shape: Attribute): boolean {
  const isWindowed = (attribute: Attribute): boolean =>
    attribute.kind === 'expression'
      ? hasWindow(attribute.sql)
      : attribute.kind !== 'relation' && childrenOf(attribute).some(([, child]) => isWindowed(child));
  if (!windowedShapes.has(shape)) windowedShapes.set(shape, isWindowed(shape));
  return windowedShapes.get(shape) as boolean;
}

function isWindowTerm({ column, expression }: PageTerm): boolean {
  return column === undefined && hasWindow(unresolved(expression));
}

/** A subquery of the model's columns hides the tables that the query joins, and the rows past its limit. */
function checkSubquery({ request: { query, presenter }, terms, hasWindow }: OrderedRows): void {
  if (query.kind !== 'clauses') return;
  const picks = isLimited(query) ? 'with a limit or an offset' : 'that picks its rows with distinct';
  const read = query.joined?.find(
    (table) =>
      presenter.usage.reads(table) || terms.some(({ expression }) => readsTable(unresolved(expression), table.alias)),
  );
  if (read) throw cannotPage(`${picks}, and read "${read.alias}", which it joins`, 'Use a relation.');
  if (hasWindow && isLimited(query))
    throw cannotPage(`${picks} under a window function, which would miss the other rows`, 'Leave the limit out.');
}

export function cannotPage(query: string, advice: string): UnsupportedError {
  return new UnsupportedError(`page() cannot follow a query ${query}. ${advice}`, { path: 'root' });
}
