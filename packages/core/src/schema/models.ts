import { didYouMean } from '../base/nearest-name.js';
import { DefinitionError } from '../errors.js';
import type { Column, Hop, Model, Relation } from '../ir/model.js';
import { columnOf } from '../shape/types.js';
import { checkSchema, namesOf } from './check.js';
import { defaultScopeOf } from './default-scope.js';
import type { Junction, Key, RelationDefinition, Schema, TableDefinition } from './definition.js';

/** How an ORM turns the names that its users write into the database's. */
interface Naming {
  /** Schema first, where there is one. */
  table(name: string): readonly string[];
  column(name: string): string;
  /** The model that a table's name means. By default, the first that has exactly this one. */
  modelAt?(path: readonly string[]): Model | undefined;
}

type ModelByKey = (key: unknown) => Model;

/**
 * Checks a schema and makes its models. The result serves as `Adapter.model`.
 *
 * @example
 * const model = modelsOf(schema, { table: (name) => name.split('.'), column: (name) => name });
 * model('album').primaryKey;
 */
export function modelsOf(schema: Schema, naming: Naming): ModelByKey {
  checkSchema(schema);
  return new SchemaModels(schema, naming).byKey;
}

class SchemaModels {
  readonly #naming: Naming;
  readonly #models: ReadonlyMap<string, Model>;

  constructor(schema: Schema, naming: Naming) {
    this.#naming = naming;
    this.#models = new Map(Object.entries(schema).map(([key, table]) => [key, this.#translate(key, table)]));
  }

  readonly byKey: ModelByKey = (key) => {
    if (typeof key !== 'string') throw new DefinitionError("A model is a table's key in the schema, such as 'album'.");
    const model = this.#models.get(key);
    if (model) return model;
    throw new DefinitionError(`The schema has no table "${key}".${didYouMean(key, [...this.#models.keys()])}`);
  };

  #translate(key: string, definition: TableDefinition): Model {
    const { table = key, columns, columnNames = {}, primaryKey, relations = {}, where } = definition;
    const path = typeof table === 'string' ? this.#naming.table(table) : table;
    const nameOf = (property: string): string =>
      Object.hasOwn(columnNames, property) ? (columnNames[property] as string) : this.#naming.column(property);
    const byProperty = new Map(
      Object.entries(columns).map(([name, type]) => [name, columnOf(name, nameOf(name), type)]),
    );
    const model: Model & { filter?: Model['filter'] } = {
      name: key,
      source: { kind: 'table', name: path },
      columns: byProperty,
      flat: true,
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
    return model;
  }

  #relation(source: Model, { kind, target: key, from, to, through }: RelationDefinition): Relation {
    const target = this.byKey(key);
    const [leaving, arriving] = [columnsAt(source, from), columnsAt(target, to)];
    const nullable = kind !== 'belongsTo' || target.filter !== undefined || leaving.some((column) => column.nullable);
    const many = kind === 'hasMany';
    if (through === undefined) return { many, nullable, hops: [hop(target, leaving, arriving)] };

    const junction = this.#models.get(through.table) ?? this.#undeclaredJunction(through, leaving, arriving);
    const hops = [
      hop(junction, leaving, columnsAt(junction, through.from)),
      hop(target, columnsAt(junction, through.to), arriving),
    ];
    return { many, nullable, hops };
  }

  /** Its columns have the types of those that they point to. */
  #undeclaredJunction({ table, from, to }: Junction, leaving: readonly Column[], arriving: readonly Column[]): Model {
    const path = this.#naming.table(table);
    const pointedTo = [...leaving, ...arriving];
    const columns = [...namesOf(from), ...namesOf(to)].map((property, index): [string, Column] => {
      const { type } = pointedTo[index] as Column;
      return [property, { property, name: this.#naming.column(property), type, nullable: true }];
    });
    return {
      name: table,
      source: { kind: 'table', name: path },
      columns: new Map(columns),
      relations: new Map(),
      primaryKey: [],
      // The schema may have the table under another key.
      filter: this.#modelAt(path)?.filter,
    };
  }

  #modelAt(path: readonly string[]): Model | undefined {
    if (this.#naming.modelAt) return this.#naming.modelAt(path);
    const isAtPath = ({ source }: Model): boolean =>
      source.kind === 'table' && source.name.join('.') === path.join('.');
    return [...this.#models.values()].find(isAtPath);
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
