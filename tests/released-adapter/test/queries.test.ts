import { createDatabase, selectedDatabases, type TestDatabase } from '@pluckmap/conformance/servers';
import { CamelCasePlugin, Kysely, sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import type { AnyKysely } from '../src/catalog.js';
import {
  belongsTo,
  column,
  defineSchema,
  hasMany,
  many,
  type Presenter,
  param,
  pluckMap,
  types,
} from '../src/index.js';
import { connect, dialectOf } from './connect.js';

// What the conformance suite cannot ask, because it is particular to Kysely.

const schema = defineSchema({
  recordLabel: {
    columns: { id: types.integer(), fullName: types.text() },
    primaryKey: 'id',
    relations: { albums: hasMany('album', { from: 'id', to: 'labelId' }) },
  },
  album: {
    columns: { id: types.integer(), title: types.text(), labelId: types.integer() },
    primaryKey: 'id',
    relations: { label: belongsTo('recordLabel', { from: 'labelId', to: 'id' }) },
  },
});

describe.each(selectedDatabases())('Kysely on %s', (name) => {
  let database: TestDatabase;
  let db: AnyKysely;
  let pm: ReturnType<typeof pluckMap>;
  let title: Presenter<string>;

  beforeAll(async () => {
    database = await createDatabase(name);
    await database.execute('create table record_label (id integer primary key, full_name text)');
    await database.execute('create table album (id integer primary key, title text, label_id integer)');
    await database.execute("insert into record_label values (1, 'Harbour')");
    await database.execute("insert into album values (1, 'Salt', 1), (2, 'Brine', 1), (3, 'Ebb', 1)");
    ({ db } = connect(database, 2, { plugins: [new CamelCasePlugin()] }));
    pm = pluckMap(db, { schema });
    title = pm.define('album', (album) => album.title);
  });

  afterAll(async () => {
    await db?.destroy();
    await database?.drop();
  });

  test('CamelCasePlugin names the tables and columns of queries, relations and scopes', async () => {
    const card = pm.define('recordLabel', (label) => ({
      fullName: label.fullName,
      albums: many(label.albums, (album) => album.title, {
        query: (albums) => albums.where('album.labelId', '=', param('label')).orderBy('album.title').limit(2),
      }),
    }));
    const query = db.selectFrom('recordLabel').where('fullName', '=', 'Harbour');
    expect(await card.toObjects(query, { params: { label: 1 } })).toEqual([
      { fullName: 'Harbour', albums: ['Brine', 'Ebb'] },
    ]);
  });

  test('a shape reads a joined table under the name that the query gave it', async () => {
    const card = pm.define('album', () => column('recordLabel.fullName'));
    const query = db.selectFrom('album').innerJoin('recordLabel', 'recordLabel.id', 'album.labelId');
    expect(await card.first(query)).toBe('Harbour');
  });

  test("an order by position counts in the query's own select list", async () => {
    const albums = db.selectFrom('album').select(['id', 'title']);
    for (const query of [albums, albums.union(albums)]) {
      expect(await title.toObjects(query.orderBy(sql`1`, 'desc'))).toEqual(['Ebb', 'Brine', 'Salt']);
    }
  });

  test('SQL without a type gives what the driver gives, in a batched relation too', async () => {
    const card = pm.define('recordLabel', (label, { sql }) => [
      sql`lower(${label.fullName})`,
      many(label.albums, (album) => sql`lower(${album.title})`),
    ]);
    expect(await card.toObjects(undefined, { strategy: 'batched' })).toEqual([['harbour', ['salt', 'brine', 'ebb']]]);
  });

  test('a page follows an order by a select alias', async () => {
    const query = db.selectFrom('album').select('title as heading').orderBy('heading');
    const { next } = await title.page(query, { size: 1 });
    expect(await title.page(query, { size: 2, after: next })).toEqual({ rows: ['Ebb', 'Salt'], next: null });
  });

  test('the application can write while a stream is open', async () => {
    const seen = [];
    for await (const each of title.each(db.selectFrom('album').orderBy('id'), { batchSize: 1 })) {
      seen.push(each);
      await db.updateTable('album').set({ labelId: 1 }).execute();
    }
    expect(seen).toEqual(['Salt', 'Brine', 'Ebb']);
  });

  test('a controlled transaction is read inside, and refused once it has ended', async () => {
    const trx = await db.startTransaction().execute();
    const query = trx.selectFrom('album').where('id', '=', 1);
    await trx.updateTable('album').set({ title: 'Draft' }).execute();
    expect(await title.toObjects(query, { snapshot: true })).toEqual(['Draft']);
    await trx.rollback().execute();
    await expect(title.toObjects(query)).rejects.toThrow(/rolled back/);
    expect(await title.first(db.selectFrom('album').orderBy('id'))).toBe('Salt');
  });

  test('a dialect that is not wrapped is refused, with the way out', async () => {
    const plain = new Kysely({ dialect: dialectOf(database).dialect });
    onTestFinished(() => plain.destroy());
    await expect(title.toObjects(plain.selectFrom('album'))).rejects.toThrow('lending(dialect)');
  });

  test('what cannot be translated is refused, and a write is not run', async () => {
    const albums = db.selectFrom('album');
    await expect(title.toObjects(db.deleteFrom('album'))).rejects.toThrow('selectFrom');
    await expect(title.toObjects(albums.fetch(1))).rejects.toThrow('fetch()');
    await expect(title.toObjects(albums.limit(-1))).rejects.toThrow('limit');
    await expect(title.toObjects(db.withSchema('other').selectFrom('album'))).rejects.toThrow('other.album');
    await expect(title.toObjects(albums, { connection: {} })).rejects.toThrow('"connection"');
    expect(() => pm.define('album', () => ({ one: sql`1` }))).toThrow("PluckMap's sql");
    const scoped = { ...schema, album: { ...schema.album, where: { id: 1 } } };
    expect(() => pluckMap(db, { schema: scoped })).toThrow('schema.album.where');
    expect(await title.toObjects()).toHaveLength(3);
  });
});
