import { belongsTo, defineSchema, hasMany, types } from '@pluckmap/adapter-knex';

const [integer, text, money, time] = [types.integer(), types.text(), types.decimal(2), types.timestamp()];

export const schema = defineSchema({
  genre: { columns: { id: integer, name: text }, primaryKey: 'id' },
  artist: {
    columns: { id: integer, name: text },
    primaryKey: 'id',
    relations: { albums: hasMany('album', { from: 'id', to: 'artist_id' }) },
  },
  album: {
    columns: { id: integer, title: text, artist_id: integer },
    primaryKey: 'id',
    relations: {
      artist: belongsTo('artist', { from: 'artist_id', to: 'id' }),
      tracks: hasMany('track', { from: 'id', to: 'album_id' }),
    },
  },
  track: {
    columns: {
      id: integer,
      name: text,
      composer: text.nullable(),
      milliseconds: integer,
      bytes: integer,
      unit_price: money,
      album_id: integer,
      genre_id: integer,
    },
    primaryKey: 'id',
    relations: {
      album: belongsTo('album', { from: 'album_id', to: 'id' }),
      genre: belongsTo('genre', { from: 'genre_id', to: 'id' }),
    },
  },
  sale: {
    columns: {
      id: integer,
      invoice_id: integer,
      sold_at: time,
      due_at: time,
      quantity: integer,
      unit_price: money,
      total: money,
      customer: text,
      email: text,
      address: text,
      city: text,
      state: text.nullable(),
      country: text,
      postal_code: text.nullable(),
      details: types.json(),
    },
    primaryKey: 'id',
  },
  product: { columns: { id: integer, name: text }, primaryKey: 'id' },
  customer: {
    columns: {
      id: integer,
      name: text,
      email: text,
      phone: text.nullable(),
      city: text,
      country: text,
      points: integer,
      joined_at: time,
    },
    primaryKey: 'id',
    relations: { purchases: hasMany('purchase', { from: 'id', to: 'customer_id' }) },
  },
  purchase: {
    columns: { id: integer, total: money, status: text, placed_at: time, customer_id: integer },
    primaryKey: 'id',
    relations: {
      customer: belongsTo('customer', { from: 'customer_id', to: 'id' }),
      lines: hasMany('line', { from: 'id', to: 'purchase_id' }),
    },
  },
  line: {
    columns: { id: integer, price: money, units: integer, purchase_id: integer, product_id: integer },
    primaryKey: 'id',
    relations: { product: belongsTo('product', { from: 'product_id', to: 'id' }) },
  },
  channel: {
    columns: { id: integer, name: text },
    primaryKey: 'id',
    relations: { messages: hasMany('message', { from: 'id', to: 'channel_id' }) },
  },
  message: { columns: { id: integer, channel_id: integer, body: text, sent: time.nullable() }, primaryKey: 'id' },
});
