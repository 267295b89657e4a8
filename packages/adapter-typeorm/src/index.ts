import type { PluckMap, PluckMapOptions } from '@pluckmap/core';
import { createPluckMap } from '@pluckmap/core/adapter';
import type { DataSource } from 'typeorm';
import { createAdapter } from './adapter.js';
import type { AnyRepository, TypeOrmTypes } from './inference.js';

export * from '@pluckmap/core';
export type { EntityModel, TypeOrmTypes, UntypedModel } from './inference.js';

/**
 * The type of each entity that is passed by its name. A name that is not listed gives untyped references.
 *
 * @example
 * declare module '@pluckmap/adapter-typeorm' {
 *   interface Entities {
 *     Artist: Artist;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications add its members
export interface Entities {}

/**
 * PluckMap on a TypeORM data source, which need not be initialized yet. A repository stands for its own connection.
 *
 * @example
 * const pm = pluckMap(dataSource);
 * const card = pm.define(Artist, (artist) => ({ name: artist.name, albums: count(artist.albums) }));
 * await card.toJson({ where: { name: Like('A%') }, take: 20 });
 */
export function pluckMap(
  source: DataSource | AnyRepository,
  options?: PluckMapOptions,
): PluckMap<TypeOrmTypes<Entities>> {
  return createPluckMap(createAdapter(source as Parameters<typeof createAdapter>[0]), options);
}
