import { DefinitionError } from '@pluckmap/core';
import {
  type Column,
  columnOf,
  type DialectName,
  didYouMean,
  type Hop,
  type Model,
  type Relation,
} from '@pluckmap/core/adapter';
import { type Client, defaultSchemasOf, dialectOf } from '../internals.js';
import { databaseName, databasePath } from '../names.js';
import { namesOf } from './check.js';
import { defaultScopeOf } from './default-scope.js';
import type { Junction, Key, RelationDefinition, Schema, TableDefinition } from './definition.js';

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
  readonly hasDefaultScopes: boolean;
  readonly tables: readonly Table[];
  readonly #byKey = new Map<string, Table>();
  readonly #byName = new Map<string, Table[]>();

  constructor(client: Client, schema: Schema) {
    this.client = client;
    this.dialect = dialectOf(client);
    for (const [key, definition] of Object.entries(schema)) {
      const table = this.#translate(key, definition);
      const name = table.path.at(-1) as string;
      this.#byKey.set(key, table);
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), table]);
    }
    this.tables = [...this.#byKey.values()];
    this.hasDefaultScopes = this.tables.some(({ model }) => model.filter !== undefined);
  }

  model(key: unknown): Model {
    const table = typeof key === 'string' ? this.#byKey.get(key) : undefined;
    if (table) return table.model;
    if (typeof key !== 'string') throw new DefinitionError("A model is a table's key in the schema, such as 'album'.");
    throw new DefinitionError(`The schema has no table "${key}".${didYouMean(key, [...this.#byKey.keys()])}`);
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

  #translate(key: string, definition: TableDefinition): Table {
    const { table = key, columns, columnNames = {}, primaryKey, relations = {}, where } = definition;
    const path = typeof table === 'string' ? databasePath(this.client, table) : table;
    const nameOf = (property: string): string =>
      Object.hasOwn(columnNames, property) ? (columnNames[property] as string) : databaseName(this.client, property);
    const byProperty = new Map(
      Object.entries(columns).map(([name, type]) => [name, columnOf(name, nameOf(name), type)]),
    );
    const model: Model & { filter?: Model['filter'] } = {
      name: key,
      source: { kind: 'table', name: path },
      columns: byProperty,
      primaryKey: namesOf(primaryKey).map((name) => byProperty.get(name) as Column),
      relations: new Map(
        Object.entries(relations).map(([name, relation]) => [name, once(() => this.#relation(model, relation))]),
      ),
    };
    if (where !== undefined) {
      // A callback may follow relations, which need every model to exist.
      const scope = once(() => defaultScopeOf(model, path, where));
      model.filter = (alias) => scope()(alias);
    }
    return { model, written: typeof table === 'string' ? table : undefined, path };
  }

  #relation(source: Model, { kind, target: key, from, to, through }: RelationDefinition): Relation {
    const target = this.model(key);
    const [leaving, arriving] = [columnsAt(source, from), columnsAt(target, to)];
    const nullable = kind !== 'belongsTo' || target.filter !== undefined || leaving.some((column) => column.nullable);
    const many = kind === 'hasMany';
    if (through === undefined) return { many, nullable, hops: [hop(target, leaving, arriving)] };

    const junction = this.#byKey.get(through.table)?.model ?? this.#undeclaredJunction(through, leaving, arriving);
    const hops = [
      hop(junction, leaving, columnsAt(junction, through.from)),
      hop(target, columnsAt(junction, through.to), arriving),
    ];
    return { many, nullable, hops };
  }

  /** Its columns have the types of those that they point to. */
  #undeclaredJunction({ table, from, to }: Junction, leaving: readonly Column[], arriving: readonly Column[]): Model {
    const path = databasePath(this.client, table);
    const pointedTo = [...leaving, ...arriving];
    const columns = [...namesOf(from), ...namesOf(to)].map((property, index): [string, Column] => {
      const { type } = pointedTo[index] as Column;
      return [property, { property, name: databaseName(this.client, property), type, nullable: true }];
    });
    return {
      name: table,
      source: { kind: 'table', name: path },
      columns: new Map(columns),
      relations: new Map(),
      primaryKey: [],
      filter: this.tableAt(path)?.model.filter,
    };
  }
}

function columnsAt(model: Model, key: Key): readonly Column[] {
  return namesOf(key).map((name) => model.columns.get(name) as Column);
}

function hop(target: Model, from: readonly Column[], to: readonly Column[]): Hop {
  return { target, on: from.map((column, index) => ({ from: column, to: to[index] as Column })) };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
