import { caseOf, mappedValue } from '../decode/builder.js';
import { DefinitionError } from '../errors.js';
import type { Attribute, ChoiceAttribute, Load, LoadContext, MappedAttribute } from '../ir/attribute.js';
import { type Deferred, hasLoad } from './deferred.js';
import { replacerOf } from './replace.js';

/** Runs loads: each once for all rows, and each as soon as its own inputs are there. */

/** The run options that loads depend on. */
export type LoadOptions = { readonly [Name in keyof LoadContext]?: LoadContext[Name] | undefined };

/** Gives the results of a shape with their deferred values filled in. */
export function loadResults(shape: Attribute, results: readonly unknown[], options: LoadOptions): Promise<unknown[]> {
  return withContext(options, (context) => resolveResults(shape, results, context));
}

/** Sets the `value` of each. */
export function loadValues(all: readonly Deferred[], options: LoadOptions): Promise<void> {
  return withContext(options, (context) => resolveDeferred(all, context));
}

/** An abort ends the call at once, even if a load ignores its signal. A load that fails aborts the others. */
async function withContext<T>(
  { params = {}, signal }: LoadOptions,
  work: (context: LoadContext) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal?.reason);
  signal?.addEventListener('abort', abort);
  try {
    return await new Promise((resolve, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
      work({ params, signal: controller.signal }).then(resolve, reject);
    });
  } catch (error) {
    controller.abort(error);
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

async function resolveResults(
  attribute: Attribute,
  results: readonly unknown[],
  context: LoadContext,
): Promise<unknown[]> {
  const replacer = replacerOf(attribute);
  const found: Deferred[] = [];
  const note = (deferred: Deferred): Deferred => {
    found.push(deferred);
    return deferred;
  };
  for (const result of results) replacer(result, note);
  await resolveDeferred(found, context);
  return results.map((result) => replacer(result, (deferred) => deferred.value));
}

async function resolveDeferred(all: readonly Deferred[], context: LoadContext): Promise<void> {
  const groups = groupBy(all, ({ attribute }) => attribute);
  await Promise.all(
    [...groups].map(([attribute, group]) =>
      attribute.kind === 'choice' ? resolveChoice(attribute, group, context) : resolveMapped(attribute, group, context),
    ),
  );
}

async function resolveMapped(attribute: MappedAttribute, group: Deferred[], context: LoadContext): Promise<void> {
  const { inputs, compute, load, path = 'root' } = attribute;
  const columns = await Promise.all(inputs.map((input, index) => resolveInput(input, index, group, context)));
  const computed = group.map((_, row) => {
    if (columns.length === 1) return compute(columns[0]?.[row]);
    return compute(...columns.map((column) => column[row]));
  });
  const values = load ? await runLoad(load, computed, path, context) : computed;
  group.forEach((deferred, row) => {
    deferred.value = mappedValue(values[row], path, load ? 'load' : 'map');
  });
}

async function resolveChoice(attribute: ChoiceAttribute, group: Deferred[], context: LoadContext): Promise<void> {
  const selected = await resolveInput(attribute.selector, 0, group, context);
  const byCase = groupBy(group, (_, row) => caseOf(selected[row]));
  await Promise.all(
    [...attribute.cases].map(async ([key, shape], index) => {
      const chosen = byCase.get(key) ?? [];
      const values = await resolveInput(shape, index + 1, chosen, context);
      for (const [row, deferred] of chosen.entries()) deferred.value = values[row];
    }),
  );
}

function resolveInput(
  input: Attribute,
  index: number,
  group: Deferred[],
  context: LoadContext,
): Promise<unknown[]> | unknown[] {
  const values = group.map(({ inputs }) => inputs[index]);
  return hasLoad(input) ? resolveResults(input, values, context) : values;
}

async function runLoad(load: Load, inputs: unknown[], path: string, context: LoadContext): Promise<readonly unknown[]> {
  context.signal.throwIfAborted();
  // The function may empty the array that it is given.
  const count = inputs.length;
  const values = await load(inputs, context);
  if (Array.isArray(values) && values.length === count) return values.some(isPromise) ? Promise.all(values) : values;
  const found = Array.isArray(values) ? `${values.length}` : 'no array';
  throw new DefinitionError(
    `load() must return an array with a value for each of its ${count} inputs, in their order. It returned ${found}.`,
    { path },
  );
}

function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item, index: number) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  items.forEach((item, index) => {
    const key = keyOf(item, index);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  });
  return groups;
}
