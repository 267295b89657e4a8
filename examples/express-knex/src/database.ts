import { belongsTo, defineSchema, types } from '@pluckmap/adapter-knex';
import knex, { type Knex } from 'knex';

/** `npx pluckmap-knex introspect` can write such a schema from a database. */
export const schema = defineSchema({
  album: {
    columns: { id: types.integer(), title: types.text() },
    primaryKey: 'id',
  },
  track: {
    columns: {
      id: types.integer(),
      name: types.text(),
      seconds: types.integer(),
      tags: types.json<string[]>(),
      album_id: types.integer(),
    },
    primaryKey: 'id',
    relations: { album: belongsTo('album', { from: 'album_id', to: 'id' }) },
  },
});

export function openStore(filename: string): Knex {
  return knex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true });
}
