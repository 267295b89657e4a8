import { InvalidInputError, PluckMapError, UnsupportedError } from '@pluckmap/core';
import { type ClauseQuery, didYouMean, type ShapeUsage } from '@pluckmap/core/adapter';
import type { EntityMetadata, ObjectLiteral } from 'typeorm';
import type { Catalog } from './catalog.js';
import type { Entity } from './entity.js';
import type { FindOptions } from './inference.js';
import { type Builder, copyOperator, isOperator } from './internals.js';
import { isParam } from './parameters.js';
import { rootQueryOf } from './root-query.js';
import { simpleQueryOf } from './simple-find.js';

const knownKeys = ['where', 'order', 'take', 'skip', 'withDeleted'];
const shapeKeys = ['select', 'relations', 'loadRelationIds', 'loadEagerRelations', 'relationLoadStrategy'];
const builderKeys = ['lock', 'comment', 'join'];
const runKeys = [
  'params',
  'connection',
  'signal',
  'batchSize',
  'onProgress',
  'snapshot',
  'strategy',
  'orderBy',
  'limit',
  'offset',
];

/** The rows that `find(options)` would give. */
export function findQueryOf(input: object, entity: Entity, usage: ShapeUsage, catalog: Catalog): ClauseQuery {
  const options = checked(input);
  const simple = simpleQueryOf(options, entity, catalog);
  // Find options belong to no connection, whereas the builder that was made of them here does.
  return (
    simple ?? { ...rootQueryOf(builderOf(options, entity, catalog), entity, usage, catalog), connection: undefined }
  );
}

function checked(input: object): FindOptions<ObjectLiteral> {
  for (const key in input) {
    // A presenter always reads the database, so `cache` changes no row.
    if (knownKeys.includes(key) || key === 'cache' || Reflect.get(input, key) === undefined) continue;
    throw new InvalidInputError(`"${key}" is not a find option here.${adviceFor(key)}`);
  }
  const options: FindOptions<ObjectLiteral> = input;
  const { where, order, withDeleted } = options;
  refuseFunction(where);
  // TypeORM reads these mistakes as "every row".
  if (where !== undefined && (typeof where !== 'object' || where === null || isOperator(where))) {
    throw new InvalidInputError('The find option "where" must be an object of conditions, or an array of them.');
  }
  if (order !== undefined && (typeof order !== 'object' || order === null)) {
    throw new InvalidInputError('The find option "order" must be an object of directions.');
  }
  if (withDeleted !== undefined && typeof withDeleted !== 'boolean') {
    throw new InvalidInputError('The find option "withDeleted" must be true or false.');
  }
  return options;
}

function refuseFunction(condition: unknown): void {
  if (typeof condition !== 'function') return;
  throw new InvalidInputError(
    'The find option "where" cannot hold a function. A scope goes in the run options, which come second: (undefined, { where }).',
  );
}

function adviceFor(key: string): string {
  if (runKeys.includes(key)) return ' Run options come second: pass undefined as the query to read every row.';
  if (shapeKeys.includes(key)) return ' The shape decides which columns and relations are read.';
  if (builderKeys.includes(key)) return ' Pass a query builder instead.';
  return didYouMean(key, knownKeys) || ` The options are ${knownKeys.join(', ')}; conditions go inside "where".`;
}

function builderOf(options: FindOptions<ObjectLiteral>, { metadata }: Entity, { dataSource }: Catalog): Builder {
  const { where, order, take, skip, withDeleted } = options;
  try {
    return dataSource.createQueryBuilder<ObjectLiteral>(metadata.target, metadata.name).setFindOptions({
      ...{ order, take, skip, withDeleted },
      where: copyConditions(where, metadata, '') as ObjectLiteral | undefined,
      loadEagerRelations: false,
    });
  } catch (error) {
    if (error instanceof PluckMapError || !(error instanceof Error)) throw error;
    throw new InvalidInputError(`TypeORM refused the find options: ${error.message}`, { cause: error });
  }
}

/** Copies as far down as TypeORM would change the find operators. */
function copyConditions(where: unknown, metadata: EntityMetadata, prefix: string): unknown {
  refuseFunction(where);
  if (Array.isArray(where)) return where.map((alternative) => copyConditions(alternative, metadata, prefix));
  if (typeof where !== 'object' || where === null || isOperator(where)) return copyOperator(where);
  const entries: [string, unknown][] = [];
  for (const key in where) {
    const value = (where as ObjectLiteral)[key];
    const path = prefix + key;
    const related = metadata.findRelationWithPropertyPath(path)?.inverseEntityMetadata;
    const column = metadata.findColumnWithPropertyPathStrict(path);
    refuseFunction(value);
    if (column?.transformer && holdsParam(value)) {
      throw new UnsupportedError(
        `TypeORM would run the transformer of "${path}" on the param() itself. It works in a flat "where" of plain comparisons; otherwise use a query builder, and pass the stored value.`,
      );
    }
    if (column) entries.push([key, copyOperator(value)]);
    else if (related) entries.push([key, copyConditions(value, related, '')]);
    else
      entries.push([
        key,
        metadata.hasEmbeddedWithPropertyPath(path) ? copyConditions(value, metadata, `${path}.`) : value,
      ]);
  }
  return Object.fromEntries(entries);
}

function holdsParam(value: unknown): boolean {
  if (isOperator(value)) return holdsParam(value.value);
  return Array.isArray(value) ? value.some(holdsParam) : isParam(value);
}
