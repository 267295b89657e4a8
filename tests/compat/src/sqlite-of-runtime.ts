// Takes the place of `better-sqlite3` in the suite's own connection, on runtimes that cannot load its addon.
const { DatabaseSync } = process.getBuiltinModule('node:sqlite') as {
  DatabaseSync: new (path: string) => { exec(sql: string): void; prepare(sql: string): Prepared; close(): void };
};

interface Prepared {
  all(...values: unknown[]): object[];
}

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
    return { reader: true, all: (values) => prepared.all(...values).map((row) => ({ ...row })) };
  }

  close(): void {
    this.#database.close();
  }
}
