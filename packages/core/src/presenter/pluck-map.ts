import { BoundedCache } from '../base/bounded-cache.js';
import type { Adapter } from '../contract/adapter.js';
import { Builders } from '../decode/builders.js';
import { DefinitionError, InvalidInputError } from '../errors.js';
import type { Runtime } from '../execute/call.js';
import { Catalogs } from '../execute/catalog.js';
import { checkOptions } from '../formats/format.js';
import type { Definition } from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import { modelOf, relatedTo, type SourceOptions, StatementSource, statementModel } from '../shape/ad-hoc.js';
import { withBehaviour } from '../shape/derive.js';
import type { OrmTypes } from '../shape/inference.js';
import { refuseUnknownKeys } from '../shape/scope.js';
import { translateCallback } from '../shape/translate.js';
import type { PluckMapOptions, RunOptions } from './api.js';
import { checkStrategy } from './options.js';
import { isStar, pluckDefinition, pluckStatement } from './pluck.js';
import type { PluckMap } from './pluck-map-api.js';
import { ShapePresenter } from './presenter.js';
import { handWritten, rootContext } from './query.js';
import { traced } from './tracing.js';

/**
 * Makes the `pm` of an adapter.
 *
 * @example
 * export function pluckMap<S extends Schema>(schema: S, options?: PluckMapOptions) {
 *   const adapter: Adapter = { dialect: 'postgres', model: modelsOf(schema, names), query, scope, lease };
 *   return createPluckMap<SchemaTypes<S, BuilderTypes>>(adapter, options);
 * }
 */
export function createPluckMap<Orm extends OrmTypes>(adapter: Adapter, options: PluckMapOptions = {}): PluckMap<Orm> {
  checkOptions(
    options,
    ['onQuery', 'strategy', 'strict', 'codegen', 'prepare', 'plainDrivers', 'hidden', 'tracer'],
    'pluckMap()',
  );
  checkStrategy(options.strategy);
  if (options.hidden !== undefined && typeof options.hidden !== 'function')
    throw new InvalidInputError('The option hidden is a function: ({ model, property }) => boolean.');
  if (options.tracer !== undefined && typeof options.tracer?.startActiveSpan !== 'function')
    throw new InvalidInputError("The option tracer is an OpenTelemetry tracer, as trace.getTracer('name') gives.");
  const { hidden, tracer, onQuery, strategy = 'auto', strict = false, codegen = true, prepare = false } = options;
  const runtime: Runtime = {
    adapter,
    builders: new Builders(codegen),
    prepare,
    plainDrivers: options.plainDrivers,
    onQuery,
    strategy,
    strict,
    hidden,
    tracer,
    dialect: undefined,
    catalogs: new Catalogs(),
  };
  const plucks = new WeakMap<Model, BoundedCache<ShapePresenter>>();

  const plucking = (definition: () => Definition, defaultQuery?: unknown): ShapePresenter =>
    new ShapePresenter(runtime, () => {
      const made = definition();
      return [made, { defaultQuery, distinctOver: made.shape }];
    });

  /** Plucks of plain names are compiled once, like presenters. */
  const pluck = (
    given: unknown,
    query: unknown,
    columns: readonly unknown[],
    as: 'values' | 'objects',
  ): Promise<unknown[]> => {
    const model = modelOf(given, adapter);
    const make = (): ShapePresenter => plucking(() => pluckDefinition(runtime, model, query, columns, as));
    if (!columns.every((each) => typeof each === 'string' && (each === '*' || !isStar(each))))
      return make().toObjects(query);
    const cache = plucks.get(model) ?? new BoundedCache(100);
    plucks.set(model, cache);
    return cache.get(JSON.stringify([as, columns]), make).toObjects(query);
  };

  const statementRows = (sql: unknown, given: unknown): unknown =>
    pluckStatement(runtime, sql as Fragment, given as RunOptions | undefined);
  const rowsOfStatement = tracer
    ? traced(statementRows, 'pluckAll', ['promise', 1], tracer, () => ({ name: 'sql', tables: new Map() }))
    : statementRows;

  const pm = {
    define(
      model: unknown,
      shape: unknown,
      given: { methods?: unknown; strict?: boolean; name?: string } = {},
    ): ShapePresenter {
      refuseUnknownKeys(given, ['methods', 'strict', 'name'], 'the options of define()', 'root');
      if (given.name !== undefined && (typeof given.name !== 'string' || given.name === ''))
        throw new DefinitionError('The name of a presenter is text.', { path: 'root' });
      return new ShapePresenter(runtime, () => {
        const [row, context] = [{ model: modelOf(model, adapter) }, rootContext(runtime)];
        const definition = { row, shape: translateCallback(shape, row, context) };
        return [
          withBehaviour(definition, given.methods, given.strict, context),
          { strict: given.strict, name: given.name },
        ];
      });
    },

    related: (target: unknown, mapping: unknown): object =>
      relatedTo(modelOf(target, adapter), mapping, rootContext(runtime)),

    sqlSource(given: SourceOptions, statement: unknown): StatementSource {
      const source = new StatementSource(() => statementModel(given, statement, adapter));
      if (adapter.ready?.() ?? true) modelOf(source, adapter);
      return source;
    },

    pluck: async (model: unknown, query: unknown, ...columns: unknown[]): Promise<unknown[]> =>
      pluck(model, query, columns, 'values'),

    async pluckAll(model: unknown, query?: unknown, ...columns: unknown[]): Promise<unknown[]> {
      const statement = handWritten(model, runtime);
      return statement
        ? (rowsOfStatement(statement, query) as Promise<unknown[]>)
        : pluck(model, query, columns, 'objects');
    },

    projection: (model: unknown, query?: unknown, ...columns: unknown[]): ShapePresenter =>
      plucking(() => pluckDefinition(runtime, modelOf(model, adapter), query, columns, 'objects'), query),
  };
  // The types of results exist only for the compiler.
  return pm as unknown as PluckMap<Orm>;
}
