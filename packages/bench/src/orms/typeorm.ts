import type { DatabaseName } from '@pluckmap/conformance/servers';
import { DataSource, EntitySchema, type EntitySchemaColumnOptions, type EntitySchemaRelationOptions } from 'typeorm';
import type { Music } from '../data/music.js';
import type { Target } from '../data/tables.js';
import { concurrency } from '../speed/workloads.js';
import { mysqlOptions } from './pools.js';

type Genre = Music['genre'][number];
type Artist = Music['artist'][number] & { albums: Album[] };
type Album = Music['album'][number] & { artist: Artist; tracks: Track[] };
type Track = Music['track'][number] & { album: Album; genre: Genre };
type Sale = Omit<Music['sale'][number], 'sold_at' | 'due_at'> & { sold_at: Date; due_at: Date };

const columnTypes = {
  postgres: { money: 'decimal', time: 'timestamptz', json: 'jsonb' },
  mysql: { money: 'decimal', time: 'datetime', json: 'json' },
  mariadb: { money: 'decimal', time: 'datetime', json: 'json' },
  sqlite: { money: 'text', time: 'datetime', json: 'simple-json' },
} as const;

function belongsTo(target: string): EntitySchemaRelationOptions {
  return { type: 'many-to-one', target, joinColumn: { name: `${target}_id` }, nullable: false };
}

function defineEntities(database: DatabaseName) {
  const { money, time, json } = columnTypes[database];
  const id: EntitySchemaColumnOptions = { type: 'int', primary: true };
  const integer: EntitySchemaColumnOptions = { type: 'int' };
  const text: EntitySchemaColumnOptions = { type: 'varchar' };
  const optionalText = { ...text, nullable: true };
  return {
    genre: new EntitySchema<Genre>({ name: 'genre', columns: { id, name: text } }),
    artist: new EntitySchema<Artist>({
      name: 'artist',
      columns: { id, name: text },
      relations: { albums: { type: 'one-to-many', target: 'album', inverseSide: 'artist' } },
    }),
    album: new EntitySchema<Album>({
      name: 'album',
      columns: { id, title: text, artist_id: integer },
      relations: {
        artist: belongsTo('artist'),
        tracks: { type: 'one-to-many', target: 'track', inverseSide: 'album' },
      },
    }),
    track: new EntitySchema<Track>({
      name: 'track',
      columns: {
        id,
        name: text,
        composer: optionalText,
        milliseconds: integer,
        bytes: integer,
        unit_price: { type: money },
        album_id: integer,
        genre_id: integer,
      },
      relations: { album: belongsTo('album'), genre: belongsTo('genre') },
    }),
    sale: new EntitySchema<Sale>({
      name: 'sale',
      columns: {
        id,
        invoice_id: integer,
        sold_at: { type: time },
        due_at: { type: time },
        quantity: integer,
        unit_price: { type: money },
        total: { type: money },
        customer: text,
        email: text,
        address: text,
        city: text,
        state: optionalText,
        country: text,
        postal_code: optionalText,
        details: { type: json },
      },
    }),
  };
}

export type Entities = ReturnType<typeof defineEntities>;

export async function openTypeOrm({ name, url }: Target): Promise<{ dataSource: DataSource; entities: Entities }> {
  const entities = defineEntities(name);
  const pool = { url, poolSize: concurrency };
  const connection = {
    postgres: { type: 'postgres', ...pool, extra: { idleTimeoutMillis: 0 } },
    mysql: { type: 'mysql', ...pool, ...mysqlOptions },
    mariadb: { type: 'mariadb', ...pool, ...mysqlOptions },
    sqlite: { type: 'better-sqlite3', database: url },
  } as const;
  const dataSource = new DataSource({ ...connection[name], entities: Object.values(entities) });
  return { dataSource: await dataSource.initialize(), entities };
}
