import { count, many, types, UnsupportedError } from '@pluckmap/core';
import {
  type BuilderTypes,
  createPluckMap,
  defineSchema,
  fragmentOf,
  hasMany,
  modelsOf,
  type SchemaTypes,
} from '@pluckmap/core/adapter';
import Database from 'better-sqlite3';
import { type Compilable, Kysely, SqliteDialect } from 'kysely';

const database = new Database(':memory:').exec(`
  create table artist (id integer primary key, name text not null);
  create table album (id integer primary key, title text not null, artist_id integer not null);
  insert into artist values (1, 'Amber Tide'), (2, 'Birch Radio');
  insert into album values (1, 'Low Water', 1), (2, 'Salt', 1);
`);
const db = new Kysely<{ artist: { id: number; name: string } }>({ dialect: new SqliteDialect({ database }) });

const schema = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text() },
    primaryKey: 'id',
    relations: { albums: hasMany('album', { from: 'id', to: 'artist_id' }) },
  },
  album: { columns: { id: types.integer(), title: types.text(), artist_id: types.integer() }, primaryKey: 'id' },
});

interface KyselyBuilders extends BuilderTypes {
  readonly query: Compilable;
  readonly sql: never;
}

const pm = createPluckMap<SchemaTypes<typeof schema, KyselyBuilders>>({
  dialect: 'sqlite',
  model: modelsOf(schema, { table: (name) => [name], column: (name) => name }),
  query(query, model) {
    const { sql, parameters } = (query as Compilable).compile();
    return { kind: 'statement', alias: model.name, sql: fragmentOf(sql, parameters, '?') };
  },
  scope() {
    throw new UnsupportedError('This adapter takes no query in a scope.');
  },
  lease: () => ({ driver: 'better-sqlite3', database, inTransaction: database.inTransaction, release() {} }),
});

const artistCard = pm.define('artist', (artist) => ({
  name: artist.name,
  albumCount: count(artist.albums),
  titles: many(artist.albums, (album) => album.title),
}));

const cards: { name: string; albumCount: number; titles: string[] }[] = await artistCard.toObjects(
  db.selectFrom('artist').selectAll().where('name', 'like', 'A%'),
);
console.log(JSON.stringify(cards));
// => [{"name":"Amber Tide","albumCount":2,"titles":["Low Water","Salt"]}]
