import { createDatabase } from '@pluckmap/conformance/servers';
import { expect, onTestFinished, test } from 'vitest';
import {
  belongsTo,
  column,
  columns,
  defineSchema,
  hasMany,
  many,
  pluckMap,
  types,
  UnsupportedError,
  WrongModelError,
} from '../src/index.js';
import { onEachDatabase, snakeCaseMappers } from './connect.js';
import { createShop, expectRows, shop } from './shop.js';

const camelShop = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text(), deletedAt: types.timestamp().nullable() },
    primaryKey: 'id',
    where: { deletedAt: null },
  },
  album: {
    columns: { id: types.integer(), artistId: types.integer(), releaseYear: types.integer() },
    primaryKey: 'id',
    relations: {
      artist: belongsTo('artist', { from: 'artistId', to: 'id' }),
      albumTags: hasMany('albumTag', { from: 'id', to: 'albumId' }),
    },
  },
  albumTag: { columns: { albumId: types.integer(), tagId: types.integer() }, primaryKey: ['albumId', 'tagId'] },
});

onEachDatabase(createShop, (place) => {
  test('snake-case mappers name tables and columns, and leave the output alone', async () => {
    const knex = place.open(snakeCaseMappers);
    const card = pluckMap(knex, { schema: camelShop }).define('album', (album) => ({
      ...columns(album),
      artist_name: album.artist.name,
      tag_ids: many(album.albumTags, (link) => link.tagId, {
        query: (q, alias) => q.orderBy(`${alias}.tagId`, 'desc'),
      }),
    }));
    await expectRows(card, knex('album as myAlbum').where('myAlbum.releaseYear', 1965), [
      { id: 1, artistId: 1, releaseYear: 1965, artist_name: 'Nina', tag_ids: [2, 1] },
    ]);
  });

  test('a joined table is called what the query calls it', async () => {
    const knex = place.open(snakeCaseMappers);
    const pm = pluckMap(knex, { schema: camelShop });
    const query = knex('album as myAlbum')
      .join('albumTag', 'albumId', 'myAlbum.id')
      .join('artist as theArtist', 'theArtist.id', 'artistId')
      .where('releaseYear', 1959);
    await expectRows(
      pm.define('album', () => [column('albumTag.tagId'), column('theArtist.name')]),
      query,
      [[1, 'Miles']],
    );
    expect(await pm.pluckAll('album', query, 'myAlbum.releaseYear', 'albumTag.tagId')).toEqual([
      { myAlbum_releaseYear: 1959, albumTag_tagId: 1 },
    ]);
  });

  test('a wrapIdentifier that adds no quotes is followed', async () => {
    const knex = place.open({ wrapIdentifier: (name) => name });
    const name = place.name === 'postgres' ? 'NAME' : 'name';
    const schema = defineSchema({ album: { columns: { id: types.integer(), [name]: types.text() } } });
    await expectRows(
      pluckMap(knex, { schema }).define('album', (album) => album[name]),
      knex('album').where('id', 2),
      ['Wild'],
    );
  });

  test('a queryContext that renames tables is refused, and one that does not is passed', async () => {
    const knex = place.open({ wrapIdentifier: (name, quote, context) => quote(`${context?.prefix ?? ''}${name}`) });
    const ids = pluckMap(knex, { schema: shop }).define('album', (album) => album.id);
    await expectRows(ids, knex('album').where('id', 1).queryContext({ user: 7 }), [1]);
    await expect(ids.toObjects(knex('album').queryContext({ prefix: 'tenant_' }))).rejects.toThrow(UnsupportedError);
  });

  test('table and columnNames give the real names', async () => {
    const knex = place.open(snakeCaseMappers);
    await place.database.execute(
      place.isMysql ? 'create table `v1.Odd` (`Id` int, `Up` int)' : 'create table "v1.Odd" ("Id" int, "Up" int)',
    );
    await place.database.insert('v1.Odd', [
      { Id: 1, Up: 1 },
      { Id: 2, Up: 1 },
    ]);
    const schema = defineSchema({
      record: {
        table: 'album',
        columns: { id: types.integer() },
        relations: { odds: hasMany('odd', { from: 'id', to: 'up' }) },
      },
      odd: {
        table: ['v1.Odd'],
        columns: { id: types.integer(), up: types.integer() },
        columnNames: { id: 'Id', up: 'Up' },
        primaryKey: 'id',
      },
    });
    const card = pluckMap(knex, { schema }).define('record', (record) =>
      many(record.odds, (odd) => odd.id, { query: (q) => q.offset(1) }),
    );
    await expectRows(card, knex('album').where('id', 1), [[2]]);
  });

  if (place.name === 'sqlite') return;

  /** A second shop, whose first artist is Other. */
  async function otherSchema() {
    let name = 'other';
    if (place.isMysql) {
      const other = await createDatabase(place.name);
      onTestFinished(() => other.drop());
      name = new URL(other.url).pathname.slice(1);
    } else {
      await place.database.execute('create schema other');
      onTestFinished(async () => void (await place.database.execute('drop schema other cascade')));
    }
    await createShop(place, name);
    await place.knex('artist').withSchema(name).where('id', 1).update({ name: 'Other' });
    return name;
  }
  const owners = (pm) => pm.define('album', (album) => [album.artist.name, many(album.tags, (tag) => tag.id)]);

  test('a table can be declared in a schema', async () => {
    const { knex } = place;
    const name = await otherSchema();
    const schema = {
      ...shop,
      artist: { ...shop.artist, table: `${name}.artist` },
      album: { ...shop.album, table: `${name}.album` },
    };
    const presenter = owners(pluckMap(knex, { schema }));
    await expectRows(presenter, knex('album').withSchema(name).where('id', 1), [['Other', [1, 2]]]);
    await expectRows(presenter, knex(`${name}.album`).where('album.id', 1), [['Other', [1, 2]]]);
    await expect(presenter.toObjects(knex('album'))).rejects.toThrow(WrongModelError);
  });

  test('withSchema takes the relations along', async () => {
    const { knex } = place;
    const name = await otherSchema();
    const presenter = owners(pluckMap(knex, { schema: shop }));
    const own = place.isMysql ? new URL(place.database.url).pathname.slice(1) : 'public';
    await expectRows(presenter, knex('album').withSchema(name).where('id', 1), [['Other', [1, 2]]]);
    await expectRows(presenter, knex('album').withSchema(own).where('id', 1), [['Nina', [1, 2]]]);
    await expectRows(presenter, knex('album').where('id', 1), [['Nina', [1, 2]]]);
    const scoped = pluckMap(knex, { schema: shop }).define('tag', (tag) =>
      many(tag.albums, (album) => album.id, {
        query: (q) => q.join('artist as a', 'a.id', 'artist_id').where('a.name', 'Other'),
      }),
    );
    await expectRows(scoped, knex('tag').withSchema(name).where('id', 1), [[1]]);
    await expectRows(scoped, knex('tag').where('id', 1), [[]]);
    await expect(presenter.toObjects(knex.from(knex('album').withSchema(name).as('album')))).rejects.toThrow(
      WrongModelError,
    );
    const joined = knex('album').withSchema(name).join('artist', 'artist.id', 'artist_id').where('album.id', '>', 2);
    await expectRows(presenter, joined, [['Miles', [1]]]);
  });

  if (place.name === 'postgres') {
    test('searchPath decides where tables are', async () => {
      const knex = place.open({ searchPath: [await otherSchema(), 'public'] });
      await expectRows(owners(pluckMap(knex, { schema: shop })), knex('album').where('id', 1), [['Other', [1, 2]]]);
    });
  }
});
