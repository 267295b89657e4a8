import { DefinitionError } from '../errors.js';
import type { JsonSchema, MappedAttribute } from '../ir/attribute.js';
import { isHidden } from '../ir/model.js';
import type { Facet, Reach, Ref, RelationRef, Result, Shape, Value } from './inference.js';
import { Pending, type ShapeContext } from './pending.js';
import { namesIn, type RowReference, referenceOf, refuseName } from './reference.js';
import { refuseUnknownKeys } from './scope.js';
import { requireRoot, translate } from './translate.js';

export type Defined<T> = undefined extends T ? NonNullable<T> | null : T;

type Columns<M, Via extends Reach, Except = never> = {
  [K in Exclude<keyof Facet<M, 'columns'>, Except | Facet<M, 'unlisted'>>]: Ref<M, Via>[K & keyof Ref<M, Via>];
} & {
  [K in Exclude<keyof Facet<M, 'embedded'>, Except>]: Columns<Facet<M, 'embedded'>[K], Via>;
};

export interface MapOptions {
  /** What `jsonSchema()` says of the value. */
  readonly schema?: JsonSchema;
}

/**
 * A constant. Strings, numbers, booleans and `null` need no wrapping.
 *
 * @example
 * pm.define(albums, (album) => ({ id: album.id, tags: value(['music']) }));
 */
export function value<const T>(constant: T): Value<Defined<T>> {
  return new Pending(() => ({ kind: 'constant', value: constant ?? null }));
}

/**
 * Computes a value in JavaScript from one attribute or several. `undefined` becomes `null`.
 *
 * @example
 * map([customer.firstName, customer.lastName], (first, last) => `${first} ${last}`);
 */
export function map<const Inputs extends readonly [unknown, ...unknown[]], T>(
  inputs: Inputs,
  compute: (...values: { -readonly [K in keyof Inputs]: Result<Inputs[K]> }) => T,
  options?: MapOptions,
): Value<Defined<T>>;
export function map<Input extends Shape, T>(
  input: Input,
  compute: (value: Result<Input>) => T,
  options?: MapOptions,
): Value<Defined<T>>;
export function map(input: unknown, compute: unknown, options: MapOptions = {}): Value<unknown> {
  return new Pending((context) => {
    const attribute = mappedAttribute('map', input, compute, options, context);
    if (attribute.compute.constructor?.name !== 'AsyncFunction') return attribute;
    throw new DefinitionError(
      'map() cannot wait for a promise. Use load(), which gets the inputs of all rows.',
      context,
    );
  });
}

/** What `map` and `load` share. */
export function mappedAttribute(
  helper: 'map' | 'load',
  input: unknown,
  compute: unknown,
  options: MapOptions,
  context: ShapeContext,
): MappedAttribute {
  const inputs = Array.isArray(input) ? input : [input];
  if (inputs.length === 0 || input === undefined || typeof input === 'function') {
    const advice = `as in ${helper}(row.id, fn). For a constant, use value().`;
    throw new DefinitionError(`${helper}() needs an input, ${advice}`, context);
  }
  if (typeof compute !== 'function')
    throw new DefinitionError(`${helper}() takes a function after its input.`, context);
  refuseUnknownKeys(options, ['schema'], `the options of ${helper}()`, context.path);
  return {
    kind: 'mapped',
    inputs: inputs.map((each) => translate(each, context)),
    compute: compute as MappedAttribute['compute'],
    schema: options.schema,
    path: context.path,
  };
}

/**
 * Every column of a row, to spread beside other attributes.
 *
 * @example
 * pm.define(users, (user) => ({ ...columns(user, { except: ['passwordHash'] }), posts: count(user.posts) }));
 */
export function columns<
  M,
  Via extends 'one' | 'optional',
  const Except extends keyof Facet<M, 'columns'> | keyof Facet<M, 'embedded'> = never,
>(row: RelationRef<M, Via>, options?: { readonly except?: readonly Except[] }): Columns<M, Via, Except>;
export function columns(row: object, options: { readonly except?: readonly PropertyKey[] } = {}): object {
  const given = referenceOf(row);
  const reference = given?.kind === 'column' ? (given.relation ?? given) : given;
  if (reference?.kind !== 'row') throw new DefinitionError('columns() takes a row.', { path: reference?.path });
  refuseUnknownKeys(options, ['except'], 'the options of columns()', reference.path);
  const except = [options.except ?? []].flat().map(String);
  const names = namesIn(reference);
  for (const name of except) if (!names.includes(name)) refuseName(reference, name);
  const shown = names.filter((name) => !except.includes(name) && hasVisibleColumn(reference, name));
  return Object.fromEntries(
    shown.map((name) => {
      const member = Reflect.get(row, name);
      return [name, referenceOf(member)?.kind === 'row' ? columns(member) : member];
    }),
  );
}

function hasVisibleColumn({ model, prefix, hidden }: RowReference, name: string): boolean {
  const property = prefix + name;
  if (model.derived?.has(property)) return !hidden?.({ model: model.name, property });
  const isWithin = (key: string): boolean => key === property || (!model.flat && key.startsWith(`${property}.`));
  return [...model.columns].some(([key, column]) => isWithin(key) && !isHidden(model, column, hidden));
}

/**
 * A column of a table that the query joins, by the name that the table has there.
 *
 * @example
 * pm.define(posts, (post) => ({ title: post.title, author: column<string>('authors.name') }));
 */
export function column<T = unknown>(name: string): Value<T> {
  return new Pending((context) => {
    if (typeof name !== 'string' || name === '')
      throw new DefinitionError("column() takes a name, as in column('authors.name').", context);
    requireRoot(context);
    const dot = name.indexOf('.');
    return { kind: 'joined', table: dot < 0 ? undefined : name.slice(0, dot), property: name.slice(dot + 1) };
  });
}

/**
 * The shape that is listed for an attribute's value, else `null`.
 *
 * @example
 * oneOf(comment.subjectType, {
 *   Post: one(pm.related(posts, { id: comment.subjectId }), (post) => ({ title: post.title })),
 *   Author: one(pm.related(authors, { id: comment.subjectId }), authorCard),
 * });
 */
export function oneOf<Cases extends Readonly<Record<string, Shape>>>(
  selector: Shape,
  cases: Cases,
): Value<Exclude<Result<Cases[keyof Cases]>, undefined> | null> {
  return new Pending((context) => {
    const listed = typeof cases === 'object' && cases !== null ? Object.entries(cases) : [];
    if (listed.length === 0) throw new DefinitionError('oneOf() takes an object with a shape for each value.', context);
    const shapes = listed.filter(([, shape]) => shape !== undefined);
    return {
      kind: 'choice',
      selector: translate(selector, context),
      cases: new Map(shapes.map(([key, shape]) => [key, translate(shape, context)])),
    };
  });
}
