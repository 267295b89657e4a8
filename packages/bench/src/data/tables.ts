import { createDatabase, type DatabaseName, type TestDatabase } from '@pluckmap/conformance/servers';

/** Where a contestant connects. */
export interface Target {
  readonly name: DatabaseName;
  readonly url: string;
  /** The size of the data, from which a small read picks its keys. */
  readonly scale?: number | undefined;
}

/** Turns an ISO time into what the database takes. */
export function storedTime(name: DatabaseName): (iso: string) => string {
  return name === 'mysql' || name === 'mariadb' ? (iso) => iso.slice(0, 19).replace('T', ' ') : (iso) => iso;
}

const text = 'VARCHAR(220)';

// SQLite holds money as text, the one form in which every ORM gives it exactly and alike.
const typeNames = {
  postgres: { money: 'DECIMAL(10, 2)', time: 'TIMESTAMPTZ', json: 'JSONB' },
  mysql: { money: 'DECIMAL(10, 2)', time: 'DATETIME', json: 'JSON' },
  mariadb: { money: 'DECIMAL(10, 2)', time: 'DATETIME', json: 'JSON' },
  sqlite: { money: 'TEXT', time: 'TEXT', json: 'TEXT' },
};

function columnsByTable(name: DatabaseName): Record<string, string> {
  const { money, time, json } = typeNames[name];
  return {
    genre: `name ${text} NOT NULL`,
    artist: `name ${text} NOT NULL`,
    album: `title ${text} NOT NULL, artist_id INTEGER NOT NULL`,
    track: `name ${text} NOT NULL, composer ${text}, milliseconds INTEGER NOT NULL, bytes INTEGER NOT NULL,
      unit_price ${money} NOT NULL, album_id INTEGER NOT NULL, genre_id INTEGER NOT NULL`,
    sale: `invoice_id INTEGER NOT NULL, sold_at ${time} NOT NULL, due_at ${time} NOT NULL, quantity INTEGER NOT NULL,
      unit_price ${money} NOT NULL, total ${money} NOT NULL, customer ${text} NOT NULL, email ${text} NOT NULL,
      address ${text} NOT NULL, city ${text} NOT NULL, state ${text}, country ${text} NOT NULL, postal_code ${text},
      details ${json} NOT NULL`,
    product: `name ${text} NOT NULL`,
    customer: `name ${text} NOT NULL, email ${text} NOT NULL, phone ${text}, city ${text} NOT NULL,
      country ${text} NOT NULL, points INTEGER NOT NULL, joined_at ${time} NOT NULL`,
    purchase: `total ${money} NOT NULL, status ${text} NOT NULL, placed_at ${time} NOT NULL, customer_id INTEGER NOT NULL`,
    line: `price ${money} NOT NULL, units INTEGER NOT NULL, purchase_id INTEGER NOT NULL, product_id INTEGER NOT NULL`,
    channel: `name ${text} NOT NULL`,
    message: `channel_id INTEGER NOT NULL, body ${text} NOT NULL, sent ${time} NULL`,
    digit: 'value INTEGER NOT NULL',
  };
}

/** Creates the benchmark's tables in a new database, which lasts as long as `use` runs. */
export async function withTables<Result>(
  name: DatabaseName,
  use: (database: TestDatabase) => Promise<Result>,
): Promise<Result> {
  const database = await createDatabase(name);
  const dropAndExit = (): void => void database.drop().finally(() => process.exit(130));
  process.once('SIGINT', dropAndExit);
  try {
    for (const [table, columns] of Object.entries(columnsByTable(name))) {
      await database.execute(`CREATE TABLE ${table} (id INTEGER NOT NULL PRIMARY KEY, ${columns})`);
    }
    await database.insert(
      'digit',
      Array.from({ length: 1000 }, (_, value) => ({ id: value + 1, value })),
    );
    return await use(database);
  } finally {
    process.off('SIGINT', dropAndExit);
    await database.drop();
  }
}

/** A derived table `series` whose column `n` counts from 1 to `count`, so that the server can generate rows. */
export function series(count: number): string {
  const [thousands, millions] = [Math.ceil(count / 1e3), Math.ceil(count / 1e6)];
  const n = 'm.value * 1000000 + t.value * 1000 + u.id';
  return `(SELECT ${n} AS n FROM digit m CROSS JOIN digit t CROSS JOIN digit u
    WHERE m.id <= ${millions} AND t.id <= ${thousands} AND u.id <= ${count} AND ${n} <= ${count}) series`;
}

/** Inserts `count` rows, whose values are SQL over the row's number `n`. */
export async function generate(
  database: TestDatabase,
  table: string,
  count: number,
  values: Record<string, string>,
): Promise<void> {
  const [columns, expressions] = [Object.keys(values), Object.values(values)];
  await database.execute(
    `INSERT INTO ${table} (id, ${columns}) SELECT n, ${expressions} FROM ${series(count)} ORDER BY n`,
  );
}

/** For `generate`: the columns of a track that its user does not read. */
export const trackFiller = { milliseconds: 'n', bytes: 'n', unit_price: '1', genre_id: '1' };

export const musicIndexes = ['album (artist_id)', 'track (album_id)'];

/** Indexes the filled tables and gives the planner its statistics. */
export async function finishTables(database: TestDatabase, indexes: readonly string[]): Promise<void> {
  for (const [number, index] of indexes.entries()) await database.execute(`CREATE INDEX index_${number} ON ${index}`);
  // Without VACUUM, PostgreSQL would run its own in the middle of the rounds.
  const analyze = { postgres: 'VACUUM ANALYZE', mysql: 'ANALYZE TABLE', mariadb: 'ANALYZE TABLE', sqlite: 'ANALYZE' };
  for (const table of Object.keys(columnsByTable(database.name))) {
    await database.execute(`${analyze[database.name]} ${table}`);
  }
}
