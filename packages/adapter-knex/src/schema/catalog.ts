import { type DialectName, type Model, modelsOf, type Schema } from '@pluckmap/core/adapter';
import { type Client, defaultSchemasOf, dialectOf } from '../internals.js';
import { databaseName, databasePath } from '../names.js';

export interface Table {
  readonly model: Model;
  /** What Knex is given to read it, unless it has a name that Knex cannot write. */
  readonly written: string | undefined;
  /** Its name in the database, schema first where there is one. */
  readonly path: readonly string[];
}

/** A schema's tables as models, under the names that one Knex instance gives them. */
export class Catalog {
  readonly client: Client;
  readonly dialect: DialectName;
  readonly model: (key: unknown) => Model;
  readonly hasDefaultScopes: boolean;
  readonly tables: readonly Table[];
  readonly #byKey = new Map<string, Table>();
  readonly #byName = new Map<string, Table[]>();

  constructor(client: Client, schema: Schema) {
    this.client = client;
    this.dialect = dialectOf(client);
    this.model = modelsOf(schema, {
      table: (name) => databasePath(client, name),
      column: (name) => databaseName(client, name),
      modelAt: (path) => this.tableAt(path)?.model,
    });
    for (const [key, { table: given = key }] of Object.entries(schema)) {
      const table: Table =
        typeof given === 'string'
          ? { model: this.model(key), written: given, path: databasePath(client, given) }
          : { model: this.model(key), written: undefined, path: given };
      const name = table.path.at(-1) as string;
      this.#byKey.set(key, table);
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), table]);
    }
    this.tables = [...this.#byKey.values()];
    this.hasDefaultScopes = this.tables.some(({ model }) => model.filter !== undefined);
  }

  /** The table of a model, or of the model that a `sqlSource` extends. */
  tableOf(model: Model | undefined): Table | undefined {
    if (model === undefined) return undefined;
    const table = this.#byKey.get(model.name);
    return table?.model === model ? table : this.tableOf(model.base);
  }

  /** The table that a query names. Of several keys for one table, the one that is named after it, else the first. */
  tableAt(path: readonly string[]): Table | undefined {
    const tables = this.#byName.get(path.at(-1) as string)?.filter((table) => this.isAt(table, path));
    return tables?.find(({ model, written }) => model.name === written) ?? tables?.[0];
  }

  isAt(table: Table, path: readonly string[]): boolean {
    if (table.path.at(-1) !== path.at(-1)) return false;
    const [declared, given] = [table.path.at(-2), path.at(-2)];
    if (declared === given) return true;
    if (declared !== undefined && given !== undefined) return false;
    return defaultSchemasOf(this.client).includes((declared ?? given) as string);
  }
}
