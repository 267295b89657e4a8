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

/** An entity that only PluckMap reads, with the Knex adapter's types. */
type Untyped = Record<string, unknown>;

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
    product: new EntitySchema<Untyped>({ name: 'product', columns: { id, name: text } }),
    customer: new EntitySchema<Untyped>({
      name: 'customer',
      columns: {
        id,
        name: text,
        email: text,
        phone: optionalText,
        city: text,
        country: text,
        points: integer,
        joined_at: { type: time },
      },
      relations: { purchases: { type: 'one-to-many', target: 'purchase', inverseSide: 'customer' } },
    }),
    purchase: new EntitySchema<Untyped>({
      name: 'purchase',
      columns: { id, total: { type: money }, status: text, placed_at: { type: time }, customer_id: integer },
      relations: {
        customer: belongsTo('customer'),
        lines: { type: 'one-to-many', target: 'line', inverseSide: 'purchase' },
      },
    }),
    line: new EntitySchema<Untyped>({
      name: 'line',
      columns: { id, price: { type: money }, units: integer, purchase_id: integer, product_id: integer },
      relations: { purchase: belongsTo('purchase'), product: belongsTo('product') },
    }),
    channel: new EntitySchema<Untyped>({
      name: 'channel',
      columns: { id, name: text },
      relations: { messages: { type: 'one-to-many', target: 'message', inverseSide: 'channel' } },
    }),
    message: new EntitySchema<Untyped>({
      name: 'message',
      columns: { id, channel_id: integer, body: text, sent: { type: time, nullable: true } },
      relations: { channel: belongsTo('channel') },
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
