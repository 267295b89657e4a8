/**
 * `better-sqlite3` passes values to a function nearly three times as fast as it makes rows of them. So a statement is
 * wrapped in an aggregate, registered once on each connection, that does nothing but keep its arguments.
 */

interface Registrar {
  aggregate(name: string, options: object): unknown;
}

const name = 'pluckmap_collect';

/** SQLite took 127 arguments at most before version 3.48. */
const maxWidth = 120;

/** Growing one array would copy it again and again. */
const maxBlockLength = 8192;

const registered = new WeakSet<Registrar>();

/** The values of a result, row after row. A row may lie across two blocks. */
export type Blocks = unknown[][];

let blocks: Blocks = [];
let block: unknown[] = [];
let length = 0;
let mayBeRounded = false;

function step(_: null, ...values: unknown[]): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) mayBeRounded = true;
    if (length === block.length) {
      block = new Array(Math.min(maxBlockLength, Math.max(128, length * 4))).fill(null);
      blocks.push(block);
      length = 0;
    }
    block[length++] = value;
  }
}

/** The statement that collects the rows of `sql`, or `undefined` where there can be none. */
export function collecting<Prepared>(
  database: Registrar & { prepare(sql: string): Prepared },
  sql: string,
  width: number,
): Prepared | undefined {
  if (width > maxWidth) return undefined;
  try {
    if (!registered.has(database)) {
      database.aggregate(name, { start: null, step, varargs: true, directOnly: true, safeIntegers: false });
      registered.add(database);
    }
    const columns = Array.from({ length: width }, (_, index) => `c${index}`).join(', ');
    // An aggregate of the user's own sees the rows in the subquery's order.
    return database.prepare(
      `with pluckmap_rows (${columns}) as (\n${sql}\n) select ${name}(${columns}) from pluckmap_rows`,
    );
  } catch {
    // An open iterator keeps functions from being registered, and a pragma cannot be a subquery.
    return undefined;
  }
}

/** Runs a collecting statement. It gives `undefined` if the driver may have rounded an integer. */
export function collect(run: () => void): Blocks | undefined {
  try {
    run();
    block.length = length;
    return mayBeRounded ? undefined : blocks;
  } finally {
    [blocks, block, length, mayBeRounded] = [[], [], 0, false];
  }
}

/** Hands over each row in one reused array. */
export function eachRow(values: Blocks, width: number, consume: (row: readonly unknown[]) => void): void {
  const row = new Array<unknown>(width).fill(null);
  let column = 0;
  for (const each of values) {
    for (let index = 0; index < each.length; index++) {
      row[column++] = each[index];
      if (column < width) continue;
      consume(row);
      column = 0;
    }
  }
}
