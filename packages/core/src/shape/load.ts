import type { Load, LoadContext } from '../ir/attribute.js';
import { type Defined, type MapOptions, mappedAttribute } from './attributes.js';
import type { Result, Shape, Value } from './inference.js';
import { Pending } from './pending.js';

type Loader<Input, T> = (values: Input[], context: LoadContext) => readonly T[] | PromiseLike<readonly T[]>;

/**
 * A value from elsewhere: a signed URL, a cache, another service. The function gets the inputs of all rows of a call,
 * or of a stream's batch, and returns their values in the same order. `undefined` becomes `null`.
 *
 * @example
 * load(album.coverKey, (keys, { signal }) => storage.signAll(keys, signal));
 */
export function load<const Inputs extends readonly [unknown, ...unknown[]], T>(
  inputs: Inputs,
  loader: Loader<{ -readonly [K in keyof Inputs]: Result<Inputs[K]> }, T>,
  options?: MapOptions,
): Value<Defined<Awaited<T>>>;
export function load<Input extends Shape, T>(
  input: Input,
  loader: Loader<Result<Input>, T>,
  options?: MapOptions,
): Value<Defined<Awaited<T>>>;
export function load(input: unknown, loader: unknown, options: MapOptions = {}): Value<unknown> {
  return new Pending((context) => ({
    ...mappedAttribute('load', input, loader, options, context),
    compute: Array.isArray(input) ? (...values) => values : (value) => value,
    load: loader as Load,
  }));
}
