import { didYouMean } from '../base/nearest-name.js';
import { DefinitionError, InvalidInputError } from '../errors.js';
import type { Attribute, Behaviour, Definition, ObjectAttribute, RelationAttribute } from '../ir/attribute.js';
import type { ShapeContext } from './pending.js';
import { translateCallback } from './translate.js';

/** Definitions that are made of other definitions. */

const maxFields = 5000;

export function extended({ row, shape }: Definition, callback: unknown, context: ShapeContext): Definition {
  const base = requireObject(shape, 'extend()');
  const more = requireObject(translateCallback(callback, row, context), 'extend()');
  // An object puts integer keys first, and keeps a replaced key in its place.
  const entries = Object.entries(Object.fromEntries([...base.entries, ...more.entries]));
  return { row, shape: { ...base, entries } };
}

/** Gives the results `methods`, which are objects or classes, and strictness. */
export function withBehaviour(
  definition: Definition,
  methods: unknown,
  strict: boolean | undefined,
  context: ShapeContext,
): Definition {
  const { row, shape } = definition;
  if (methods === undefined && (strict === undefined || shape.kind !== 'object')) return definition;
  const object = requireObject(shape, 'The option methods');
  const prototypes = [...(object.behaviour?.methods ?? []), ...[methods ?? []].flat().map(prototypeOf)];
  const lazy = prototypes.length > 0 ? context.adapter.lazyRelations?.(row.model, prototypes) : undefined;
  const behaviour: Behaviour = { row, methods: prototypes, strict: strict ?? object.behaviour?.strict, lazy };
  return { row, shape: { ...object, behaviour } };
}

/** A field list in one spelling, so that equal lists share a presenter. It may come from a request. */
export function normalisedFields(fields: unknown): string[] {
  if (
    !Array.isArray(fields) ||
    fields.length === 0 ||
    fields.length > maxFields ||
    ![...fields].every((field) => typeof field === 'string')
  ) {
    throw new InvalidInputError(`only() takes from 1 to ${maxFields} field names, as in ['id', 'albums.title'].`, {
      parameter: 'fields',
    });
  }
  return [...new Set<string>(fields)].sort();
}

export function narrowed({ row, shape }: Definition, fields: readonly string[]): Definition {
  for (const field of fields) {
    if (has(shape, field)) continue;
    const shown = field.length > 100 ? `${field.slice(0, 100)}…` : field;
    throw new InvalidInputError(`There is no field ${JSON.stringify(shown)}.${didYouMean(field, fieldsOf(shape))}`, {
      parameter: 'fields',
    });
  }
  return { row, shape: keep(shape, fields) };
}

/** As `normalisedFields`, where no field at all is a choice too. */
export function omittedFields(fields: unknown): string[] {
  if (Array.isArray(fields) && fields.length <= maxFields && [...fields].every((field) => typeof field === 'string'))
    return [...new Set<string>(fields)].sort();
  throw new InvalidInputError("omit() takes an array of field names, as in ['email', 'orders.total'].");
}

export function without({ row, shape }: Definition, fields: readonly string[]): Definition {
  const unknown = fields.find((field) => !has(shape, field));
  if (unknown === undefined) return { row, shape: drop(shape, fields) };
  const shown = JSON.stringify(unknown.slice(0, 100));
  throw new InvalidInputError(`There is no field ${shown} to omit.${didYouMean(unknown, fieldsOf(shape))}`);
}

/** The objects in which a dotted field goes on. */
function objectsIn(attribute: Attribute): ObjectAttribute[] {
  if (attribute.kind === 'relation') return objectsIn(attribute.shape);
  if (attribute.kind === 'choice') return [...attribute.cases.values()].flatMap(objectsIn);
  return attribute.kind === 'object' ? [attribute] : [];
}

/** All levels of a tree have one shape, so a field of a later level is that field of the first. */
function atFirstLevel({ recursion }: RelationAttribute, field: string): string {
  let start = 0;
  while (recursion && field.startsWith(`${recursion.key}.`, start)) start += recursion.key.length + 1;
  return field.slice(start);
}

function has(attribute: Attribute, field: string): boolean {
  if (attribute.kind === 'choice') return [...attribute.cases.values()].some((shape) => has(shape, field));
  if (attribute.kind === 'relation') {
    const own = atFirstLevel(attribute, field);
    return own === attribute.recursion?.key || has(attribute.shape, own);
  }
  return objectsIn(attribute).some(({ entries }) =>
    entries.some(
      ([key, child]) => field === key || (field.startsWith(`${key}.`) && has(child, field.slice(key.length + 1))),
    ),
  );
}

function fieldsOf(attribute: Attribute): string[] {
  return objectsIn(attribute).flatMap(({ entries }) =>
    entries.flatMap(([key, child]) => [key, ...fieldsOf(child).map((field) => `${key}.${field}`)]),
  );
}

function keep(attribute: Attribute, fields: readonly string[]): Attribute {
  if (attribute.kind === 'relation') {
    const own = fields.map((field) => atFirstLevel(attribute, field));
    const keepsWholeLevels = attribute.recursion && own.includes(attribute.recursion.key);
    return keepsWholeLevels ? attribute : { ...attribute, shape: keep(attribute.shape, own) };
  }
  if (attribute.kind === 'choice')
    return { ...attribute, cases: new Map([...attribute.cases].map(([key, shape]) => [key, keep(shape, fields)])) };
  if (attribute.kind !== 'object') return attribute;
  const entries = attribute.entries.flatMap(([key, child]): [string, Attribute][] => {
    if (fields.includes(key)) return [[key, child]];
    const below = fieldsBelow(key, fields);
    return below.some((field) => has(child, field)) ? [[key, keep(child, below)]] : [];
  });
  return { ...attribute, entries };
}

function drop(attribute: Attribute, fields: readonly string[]): Attribute {
  if (fields.length === 0) return attribute;
  if (attribute.kind === 'relation') {
    const own = fields.map((field) => atFirstLevel(attribute, field));
    const recursion = attribute.recursion && own.includes(attribute.recursion.key) ? undefined : attribute.recursion;
    return { ...attribute, recursion, shape: drop(attribute.shape, own) };
  }
  if (attribute.kind === 'choice')
    return { ...attribute, cases: new Map([...attribute.cases].map(([key, shape]) => [key, drop(shape, fields)])) };
  if (attribute.kind !== 'object') return attribute;
  const entries = attribute.entries
    .filter(([key]) => !fields.includes(key))
    .map(([key, child]) => [key, drop(child, fieldsBelow(key, fields))] as const);
  return { ...attribute, entries };
}

function fieldsBelow(key: string, fields: readonly string[]): string[] {
  return fields.filter((field) => field.startsWith(`${key}.`)).map((field) => field.slice(key.length + 1));
}

function requireObject(shape: Attribute, user: string): ObjectAttribute {
  if (shape.kind === 'object') return shape;
  throw new DefinitionError(`${user} needs a shape that is an object, such as (row) => ({ id: row.id }).`, {
    path: 'root',
  });
}

function prototypeOf(methods: unknown): object {
  const prototype = typeof methods === 'function' ? methods.prototype : methods;
  if (typeof prototype === 'object' && prototype !== null) return prototype;
  throw new DefinitionError('methods is an object, a class, or an array of them.', { path: 'root' });
}
