import { type Model, modelsOf, type Schema } from '@pluckmap/core/adapter';
import type { OperationNode } from 'kysely';
import { pathOf } from './nodes.js';
import type { Renderer } from './renderer.js';

/** A schema's tables as models, under the names that one Kysely instance gives them. */
export class Catalog {
  readonly renderer: Renderer;
  readonly model: (key: unknown) => Model;
  readonly hasDefaultScopes: boolean;
  readonly #byName = new Map<string, Model[]>();

  constructor(renderer: Renderer, schema: Schema) {
    this.renderer = renderer;
    const sourceOf = (name: string): OperationNode =>
      renderer.db.selectFrom(name).toOperationNode().from?.froms[0] as OperationNode;
    this.model = modelsOf(schema, {
      table: (name) => pathOf(sourceOf(name)) ?? [name],
      column: (name) => renderer.databaseName(name),
      modelAt: (path) => this.modelAt(path),
    });
    const models = Object.keys(schema).map(this.model);
    // Of several keys for one table, a query that names it means the one that is named after it.
    const isNamesake = ({ name }: Model): number => Number((schema[name]?.table ?? name) === name);
    for (const model of models.toSorted((a, b) => isNamesake(b) - isNamesake(a))) {
      const name = tableOf(model)?.at(-1) as string;
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), model]);
    }
    this.hasDefaultScopes = models.some((model) => model.filter !== undefined);
  }

  /** The model of the table that a query names. `schema` is where this call reads the tables that name none. */
  modelAt(path: readonly string[], schema?: string): Model | undefined {
    return this.#byName.get(path.at(-1) as string)?.find((model) => this.isAt(model, path, schema));
  }

  isAt(model: Model, path: readonly string[], schema?: string): boolean {
    const own = tableOf(model);
    if (own === undefined || own.at(-1) !== path.at(-1)) return false;
    const usual = this.renderer.dialect === 'sqlite' ? 'main' : 'public';
    return (own.at(-2) ?? schema ?? usual) === (path.at(-2) ?? schema ?? usual);
  }
}

/** The table of a model, or of the model that a `sqlSource` extends. */
export function tableOf({ source, base }: Model): readonly string[] | undefined {
  return source.kind === 'table' ? source.name : base && tableOf(base);
}
