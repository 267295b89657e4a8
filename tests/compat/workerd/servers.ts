// Stands in for `@pluckmap/conformance/servers` inside workerd, where the only database is the one that is bound.
import type { TestDatabase } from '@pluckmap/conformance';

type Execute = TestDatabase['execute'];

/** A statement is 100 KB at most, and binds 100 values. So rows go in as literals. */
const maxLength = 30_000;

/** The platform picks the journal mode, and a table has 100 columns at most. */
const impossible = /^(?:pragma journal_mode|(?:create table|insert into) "wide")/;

let bound: Execute;

/** Set while a case runs. The suites share the database, since their tables have different names. */
export const state = { inCase: false };

export function bindDatabase(execute: Execute): void {
  bound = execute;
}

export const selectedDatabases = () => ['sqlite'];

export async function createDatabase(): Promise<TestDatabase> {
  if (state.inCase) throw Object.assign(new Error(), { skipped: 'The case needs a second database' });
  const execute: Execute = async (sql, params = []) => (impossible.test(sql) ? [] : bound(sql, params));
  return {
    name: 'sqlite',
    url: '',
    execute,
    async insert(table, rows) {
      const columns = [...new Set(rows.flatMap(Object.keys))];
      const start = `insert into "${table}" ("${columns.join('", "')}") values `;
      let tuples = '';
      // This SQLite parses very large and very small reals inexactly, so those are bound.
      const reals: number[] = [];
      const sqlOf = (value: unknown) =>
        typeof value === 'number' && /e/.test(String(value)) ? `?${reals.push(value)}` : literal(value);
      for (const [index, row] of rows.entries()) {
        tuples += `,(${columns.map((column) => sqlOf(row[column])).join()})`;
        if (tuples.length < maxLength && index < rows.length - 1) continue;
        await execute(start + tuples.slice(1), reals.splice(0));
        tuples = '';
      }
    },
    drop: async () => {},
  };
}

function literal(value: unknown): string {
  if (value instanceof Uint8Array) return `x'${Buffer.from(value).toString('hex')}'`;
  if (typeof value !== 'string') return String(value ?? null);
  return value.includes('\0') ? `cast(${literal(Buffer.from(value))} as text)` : `'${value.replaceAll("'", "''")}'`;
}
