import type { PluckMap, PluckMapOptions } from '@pluckmap/core';
import { createPluckMap } from '@pluckmap/core/adapter';
import { createAdapter } from './adapter.js';
import type { DrizzleDatabase, DrizzleTypes } from './inference.js';

export * from '@pluckmap/core';
export type { DrizzleModel, DrizzleTypes } from './inference.js';
export { param } from './operators.js';

/**
 * PluckMap on a Drizzle database. Relations are the ones that `db` was given: `schema` in 0.45, `relations` in 1.0.
 *
 * @example
 * const pm = pluckMap(drizzle({ client, schema }));
 * const card = pm.define(artists, (artist) => ({ name: artist.name, albums: count(artist.albums) }));
 * await card.toJson(db.select().from(artists).limit(20));
 */
export function pluckMap<Db extends DrizzleDatabase>(db: Db, options?: PluckMapOptions): PluckMap<DrizzleTypes<Db>> {
  return createPluckMap(createAdapter(db), options);
}
