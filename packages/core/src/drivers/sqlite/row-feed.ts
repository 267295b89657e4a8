import { outline } from '../../ir/sql-text.js';

/**
 * `better-sqlite3` passes values to a function nearly three times as fast as it makes rows of them. So a statement is
 * wrapped in calls of two functions, registered once on each connection, that hand their arguments on as a row.
 */

interface Registrar<Prepared> {
  function(name: string, options: object, body: (...values: unknown[]) => unknown): unknown;
  prepare(sql: string): Prepared;
}

type Consumer = (row: readonly unknown[]) => void;

export const feedTable = 'pluckmap_rows';

/** SQLite took 127 arguments at most before version 3.48. */
const maxWidth = 120;

const registered = new WeakSet<object>();

/** Functions belong to a connection, and another copy of this library may share it. */
const suffix = Math.random().toString(36).slice(2, 10);
const [quickName, exactName] = [`pluckmap_row_${suffix}`, `pluckmap_exact_row_${suffix}`];

/** The statement that is running. A consumer may run one on another connection, so `feed` puts the outer one back. */
let current: { readonly row: unknown[]; readonly consume: Consumer } | undefined;

/** Making a bigint of every integer is slow. This takes numbers, and asks for the row again if one may be rounded. */
function takeQuickly(...values: unknown[]): 1 | undefined {
  if (!current) return undefined;
  const { row, consume } = current;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return 1;
    row[index] = value;
  }
  consume(row);
  return undefined;
}

function takeExactly(...values: unknown[]): void {
  current?.consume(values);
}

/** The statement that feeds the rows of `sql`, or `undefined` where there can be none. */
export function feeding<Prepared>(database: Registrar<Prepared>, sql: string, width: number): Prepared | undefined {
  if (width > maxWidth) return undefined;
  try {
    if (!registered.has(database)) {
      database.function(quickName, { varargs: true, directOnly: true, safeIntegers: false }, takeQuickly);
      database.function(exactName, { varargs: true, directOnly: true, safeIntegers: true }, takeExactly);
      registered.add(database);
    }
    const columns = Array.from({ length: width }, (_, index) => `c${index}`).join(', ');
    const calls = `iif(${quickName}(${columns}), ${exactName}(${columns}), null)`;
    // SQLite keeps a subquery's order for group_concat, and would drop it for count. A subquery with no order needs a
    // limit, or it is merged into the aggregate, where a virtual table's functions, such as FTS5's, cannot be used.
    // Beside an order, a limit makes the sort a quarter slower.
    const rows = /\border\s+by\b/i.test(outline([sql])) ? feedTable : `(select * from ${feedTable} limit -1)`;
    return database.prepare(
      `with ${feedTable} (${columns}) as (\n${sql}\n) select group_concat(${calls}) from ${rows}`,
    );
  } catch {
    // An open iterator keeps functions from being registered, and a pragma cannot be a subquery.
    return undefined;
  }
}

/** Runs a feeding statement. Until it ends, its connection refuses any other. */
export function feed(run: () => void, width: number, consume: Consumer): void {
  const outer = current;
  current = { row: new Array<unknown>(width).fill(null), consume };
  try {
    run();
  } finally {
    current = outer;
  }
}
