// An application on Knex.
import { belongsTo, defineSchema, pluckMap, types } from '@pluckmap/adapter-knex';
import type { Adapter } from '@pluckmap/core/adapter';
import type { Knex } from 'knex';

export * from '@pluckmap/adapter-knex';
export type { KyselyBuilders } from '@pluckmap/adapter-kysely';
export * from '@pluckmap/core/adapter';
export type { SelectQueryBuilder } from 'kysely';

export const schema = defineSchema({
  artist: { columns: { id: types.integer(), name: types.text() }, primaryKey: 'id' },
  album: {
    columns: { id: types.integer(), title: types.text(), artist_id: types.integer() },
    primaryKey: 'id',
    relations: { artist: belongsTo('artist', { from: 'artist_id', to: 'id' }) },
  },
});

export type DB = { artist: { id: number; name: string } };

export declare const knex: Knex;
export const pm = pluckMap(knex, { schema });
export declare const adapter: Adapter;
