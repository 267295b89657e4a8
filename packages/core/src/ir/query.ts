import type { Fragment, OrderTerm, ParamPart } from './fragment.js';
import type { Column, Model } from './model.js';

/**
 * The rows that a presenter starts from, as an adapter translates them from its ORM's query object.
 *
 * @example
 * const query: Query = { kind: 'statement', alias: 'album', sql: fragment`${newest} union ${longest}` };
 */
export type Query = ClauseQuery | StatementQuery;

interface QueryFacts {
  /** The name of the model's rows in the query, not quoted. */
  readonly alias: string;
  /** What the user calls `alias`, where the ORM maps names. */
  readonly label?: string | undefined;
  /** Where this call reads each table that names no schema, those of relations too. */
  readonly schema?: string | undefined;
  /** Aborts a call that is not a stream, with `error()`, once it has taken `ms`. */
  readonly timeout?: { readonly ms: number; error(): unknown } | undefined;
  /** Values for the parameters that the run option `params` leaves out. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** The ORM refuses this query outside a transaction, where its locks would be gone before the rows are used. */
  readonly needsTransaction?: boolean | undefined;
  /** The ORM instance or transaction that the query was built on. It comes back in `Adapter.lease`. */
  readonly connection?: unknown;
  /** Where the query's own select list is kept: the name it gives each column. Left out, it has them all. */
  readonly outputs?: ReadonlyMap<Column, string> | undefined;
}

/**
 * A `select`, clause by clause. A fragment has no leading keyword unless its comment shows one.
 *
 * @example
 * const query: ClauseQuery = { kind: 'clauses', alias: 'album', from: identifier('album'), limit: 20 };
 */
export interface ClauseQuery extends QueryFacts {
  readonly kind: 'clauses';
  /** `with [recursive] a as (…), …` */
  readonly with?: Fragment | undefined;
  /** The query's own select list. Give it only under `distinct`, or when other clauses may name its aliases or positions. */
  readonly select?: Fragment | undefined;
  readonly distinct?: boolean | undefined;
  /** What stands between `select` and the list: `distinct on (…)`, a hint. */
  readonly modifier?: Fragment | undefined;
  /** The source with its alias, then the joins. */
  readonly from: Fragment;
  /** The tables that `from` joins. */
  readonly joined?: readonly JoinedTable[] | undefined;
  readonly where?: Fragment | undefined;
  /** The model's default scope is already in `where`, or was lifted on purpose. Otherwise core adds it. */
  readonly filtered?: boolean | undefined;
  readonly groupBy?: Fragment | undefined;
  readonly having?: Fragment | undefined;
  /** A term that names a select alias should hold the aliased expression, where the adapter knows it. */
  readonly orderBy?: readonly OrderTerm[] | undefined;
  /** A term still names an item of `select`, so it has a meaning only in this statement's own `order by`. */
  readonly ordersByList?: boolean | undefined;
  /** The select items that the shape reads by their aliases, as virtual columns. One may replace a model's own. */
  readonly selected?: ReadonlyMap<string, Column> | undefined;
  readonly limit?: number | ParamPart | undefined;
  readonly offset?: number | ParamPart | undefined;
  /** `for update …` */
  readonly lock?: Fragment | undefined;
  /** Each row of the model comes once, where it first appears; `skip` and `take` then count those rows. */
  readonly once?: Once | undefined;
}

interface Once {
  readonly skip?: number | undefined;
  readonly take?: number | undefined;
  /** Joins to one row each, which are made again on those rows so that the shape can read them. */
  readonly joins?: Fragment | undefined;
}

/** A whole statement that becomes a subquery: a set operation, or hand-written SQL. */
export interface StatementQuery extends QueryFacts {
  readonly kind: 'statement';
  readonly sql: Fragment;
}

/**
 * A table that a `ClauseQuery` joins.
 *
 * @example
 * const joined: JoinedTable[] = [{ alias: 'a', model: artist }];
 */
export interface JoinedTable {
  /** Not quoted. */
  readonly alias: string;
  /** What the user calls `alias`, where the ORM maps names. */
  readonly label?: string | undefined;
  /** Left out for a subquery, a CTE or a table that the ORM does not know. */
  readonly model?: Model | undefined;
}
