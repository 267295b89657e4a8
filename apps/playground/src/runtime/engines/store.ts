import { generateStore, storeStatements } from '@pluckmap/conformance/store';

/** The music store has no polymorphic table, so the playground adds one. */
const reviews = [
  ['Album', 3, 5, 'Not one weak song.'],
  ['Artist', 2, 4, 'Even better on stage.'],
  ['Track', 14, 5, 'On repeat all week.'],
  ['Album', 1, 3, 'A slow start, then it soars.'],
  ['Track', 120, 2, 'Two minutes too long.'],
  ['Album', 3, 4, 'It grows on you.'],
].map(([subject_type, subject_id, stars, body], index) => ({ id: index + 1, subject_type, subject_id, stars, body }));

const createReviews = `CREATE TABLE review (
  id INTEGER PRIMARY KEY, subject_type TEXT NOT NULL, subject_id INTEGER NOT NULL, stars INTEGER NOT NULL, body TEXT NOT NULL
)`;

/** A script that creates and fills every table. */
export function storeScript(database: 'sqlite' | 'postgres'): string {
  const inserts = Object.entries<object[]>({ ...generateStore(), review: reviews }).map(([table, rows]) => {
    const columns = Object.keys(rows[0] ?? {});
    const values = rows.map((row) => `(${columns.map((column) => literal(Reflect.get(row, column)))})`);
    return `INSERT INTO ${table} (${columns}) VALUES ${values}`;
  });
  return [...storeStatements(database), createReviews, ...inserts, 'ANALYZE'].join(';\n');
}

function literal(value: unknown): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
}
