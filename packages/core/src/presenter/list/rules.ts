import { didYouMean } from '../../base/nearest-name.js';
import { DefinitionError } from '../../errors.js';
import { dialectOf } from '../../execute/call.js';
import { type InputReader, inputReaderOf } from '../../input/value.js';
import { refuseUnknownKeys } from '../../shape/scope.js';
import type { CompiledPresenter } from '../compiled-presenter.js';
import { hasWindow } from '../page/order-text.js';
import type { FilterOperator, ListDefinition } from './api.js';
import { type Field, fieldAt } from './field.js';

export interface FilterField extends Field {
  readonly operators: readonly FilterOperator[];
  readonly reader: InputReader;
}

export interface Sort {
  readonly field: Field;
  readonly descending: boolean;
}

/** A list's definition, checked against its presenter: all that a request may ask for. */
export interface ListRules {
  readonly filter: ReadonlyMap<string, FilterField>;
  readonly sort: ReadonlyMap<string, Field>;
  readonly search: readonly Field[];
  readonly defaultSort: readonly Sort[];
  readonly defaultSize: number;
  readonly maxSize: number;
  readonly maxOffset: number;
  readonly total: boolean;
}

const optionNames = ['filter', 'sort', 'search', 'defaultSort', 'size', 'total', 'maxOffset'];
const valueOperators: readonly FilterOperator[] = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'notIn', 'null'];
export const allOperators: readonly FilterOperator[] = [...valueOperators, 'contains', 'startsWith'];

export function rulesOf(presenter: CompiledPresenter, definition: ListDefinition): ListRules {
  refuseUnknownKeys(definition, optionNames, 'the definition of a list');
  const { filter = [], sort = [], search = [], defaultSort = [], size = {}, total = false, maxOffset } = definition;
  refuseUnknownKeys(size, ['default', 'max'], "a list's size");
  if (typeof total !== 'boolean') throw new DefinitionError("A list's total is true or false.");
  if (presenter.model.primaryKey.length === 0)
    throw new DefinitionError('A list needs a model with a primary key, to tell equal rows apart.', { path: 'root' });

  const maxSize = countOf(size.max ?? Math.max(100, size.default ?? 0), 1, 'size.max');
  const defaultSize = countOf(size.default ?? Math.min(20, maxSize), 1, 'size.default');
  if (defaultSize > maxSize) throw new DefinitionError("A list's size.default is more than its size.max.");
  const isObject = typeof filter === 'object' && filter !== null && !Array.isArray(filter);
  const filters = isObject ? Object.entries(filter) : namesIn(filter, 'filter').map((path) => [path, true] as const);
  const defaults = namesIn(typeof defaultSort === 'string' ? defaultSort.split(',') : defaultSort, 'defaultSort');
  return {
    filter: new Map(
      filters.flatMap(([path, allowed]) => (allowed ? [[path, filterField(presenter, path, allowed)]] : [])),
    ),
    sort: new Map(namesIn(sort, 'sort').map((path) => [path, sortField(presenter, path)])),
    search: namesIn(search, 'search').map((path) => searchField(presenter, path)),
    defaultSort: defaults
      .map(directionOf)
      .map(([path, descending]) => ({ field: sortField(presenter, path), descending })),
    defaultSize,
    maxSize,
    maxOffset: countOf(maxOffset ?? 100_000, 0, 'maxOffset'),
    total,
  };
}

/** Splits `-year` into its name and whether it is descending. */
export function directionOf(term: string): [path: string, descending: boolean] {
  const text = term.trim();
  return [/^[+-]/.test(text) ? text.slice(1).trim() : text, text.startsWith('-')];
}

function namesIn(names: unknown, option: string): readonly string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
  throw new DefinitionError(`A list's ${option} is an array of paths, as in ['title', 'artist.name'].`);
}

function countOf(count: number, least: number, option: string): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new DefinitionError(`A list's ${option} is a whole number from ${least} up.`);
}

function refusal({ path }: Field, option: string, reason: string): DefinitionError {
  return new DefinitionError(`A list cannot ${option} by this. ${reason}`, { path: `root.${path}` });
}

/** A field whose values have an order and an equality that a client can foresee. */
function comparableField({ definition }: CompiledPresenter, path: string, option: string): Field {
  const field = fieldAt(definition, path, option);
  const { type, leaf } = field;
  const kind = type.origin === 'declared' ? type.base : type.kind === 'unknown' ? type.driverKind : type.kind;
  if (
    kind === 'json' ||
    kind === 'binary' ||
    kind === 'array' ||
    type.storage === 'binary' ||
    type.storage === 'opaque'
  )
    throw refusal(field, option, 'It holds JSON, binary or an array. Show the part that matters as sql`…`.returns(…).');
  if (leaf.kind === 'expression' && type.origin === 'orm' && type.kind === 'unknown' && !type.decode)
    throw refusal(field, option, 'Its type is not known. Declare it, as in sql`…`.returns(types.text()).');
  return field;
}

function sortField(presenter: CompiledPresenter, path: string): Field {
  const field = comparableField(presenter, path, 'sort');
  if (field.crossesList) throw refusal(field, 'sort', 'It is in a list. Sort by a count(), min() or max() of that.');
  return field;
}

function readableField(presenter: CompiledPresenter, path: string, option: string): Field & { reader: InputReader } {
  const field = comparableField(presenter, path, option);
  const reader = inputReaderOf(field.type, dialectOf(presenter.runtime));
  if (!reader)
    throw refusal(
      field,
      option,
      'A transformer or custom type makes it, so the database does not hold the value shown.',
    );
  if (field.leaf.kind === 'expression' && hasWindow(field.leaf.sql))
    throw refusal(field, option, 'A window function is computed after the rows are chosen.');
  return { ...field, reader };
}

function isText({ type }: Field): boolean {
  return type.kind === 'text' && type.storage !== 'temporal';
}

function searchField(presenter: CompiledPresenter, path: string): Field {
  const field = readableField(presenter, path, 'search');
  if (!isText(field)) throw refusal(field, 'search', 'It is not text.');
  return field;
}

function filterField(presenter: CompiledPresenter, path: string, allowed: unknown): FilterField {
  const field = readableField(presenter, path, 'filter');
  const possible = isText(field) ? allOperators : valueOperators;
  if (allowed === true) return { ...field, operators: possible };
  if (!Array.isArray(allowed) || allowed.length === 0)
    throw refusal(field, 'filter', "Give it true, or its operators, as in ['eq', 'in'].");
  const stray = allowed.findIndex((operator) => !possible.includes(operator));
  if (stray < 0) return { ...field, operators: possible.filter((operator) => allowed.includes(operator)) };
  const name = String(allowed[stray]);
  throw refusal(field, 'filter', `Its type has no operator "${name}".${didYouMean(name, possible)}`);
}
