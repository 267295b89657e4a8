// Takes the place of `better-sqlite3` in the suite's own connection. Bun and Deno cannot load its addon, and two builds
// of SQLite in one process do not see each other's locks.
import { createRequire } from 'node:module';

const loaded = createRequire(import.meta.url)(String(process.env.PLUCKMAP_SQLITE_MODULE));
const DatabaseSync: new (
  path: string,
) => {
  exec(sql: string): void;
  prepare(sql: string): { all(...values: unknown[]): object[] };
  close(): void;
} = loaded.DatabaseSync ?? loaded;

export default class Database {
  readonly #database: InstanceType<typeof DatabaseSync>;

  constructor(path: string) {
    this.#database = new DatabaseSync(path);
  }

  pragma(source: string): void {
    this.#database.exec(`pragma ${source}`);
  }

  prepare(sql: string): { reader: true; all(values: unknown[]): object[] } {
    const prepared = this.#database.prepare(sql);
    return {
      reader: true,
      all: (values) => prepared.all(...(loaded.DatabaseSync ? values : [values])).map((row) => ({ ...row })),
    };
  }

  close(): void {
    this.#database.close();
  }
}
