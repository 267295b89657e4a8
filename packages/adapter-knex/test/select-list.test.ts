import { expect, test } from 'vitest';
import { column, columns, defineSchema, introspect, many, pluckMap, sql, types } from '../src/index.js';
import { onEachDatabase, snakeCaseMappers } from './connect.js';
import { createShop, expectRows, shop } from './shop.js';

onEachDatabase(createShop, (place) => {
  const only = (names, ...queries) => (names.includes(place.name) ? queries.map((query) => query()) : []);
  const notPostgres = ['sqlite', 'mysql', 'mariadb'];
  const setUp = () => {
    const pm = pluckMap(place.knex, { schema: shop });
    const { knex } = place;
    return {
      knex,
      raw: (text, ...values) => knex.raw(text, values),
      pm,
      tagged: () => knex('album').join('album_tag', 'album_id', 'album.id'),
      cards: pm.define('album', (album) => [album.id, album.artist.name]),
    };
  };
  const artistOf = { 1: 'Nina', 2: 'Nina', 3: 'Miles', 4: null };

  /** The rows are those that Knex itself gives, whole and counted. */
  async function expectAsKnex(cards, queries) {
    for (const query of queries) {
      const expected = (await query.clone()).map(({ id }) => [id, artistOf[id]]);
      expect(expected.length, String(query)).toBeGreaterThan(0);
      for (const strategy of ['single', 'batched', 'auto']) {
        expect(await cards.toObjects(query, { strategy }), `${strategy}: ${query}`).toEqual(expected);
      }
      expect(await cards.count(query), `count: ${query}`).toBe(expected.length);
    }
  }

  test('distinct holds however it is written', async () => {
    const { knex, raw, tagged, cards } = setUp();
    await expectAsKnex(cards, [
      tagged().select(raw('distinct album.*')).orderBy('album.id'),
      tagged().select(raw('/* each once */ DISTINCT(album.id), artist_id')).orderBy('album.id'),
      tagged().select(raw('distinct album.id'), 'artist_id').orderByRaw('1 desc'),
      tagged().select(raw('all album.id'), 'artist_id').orderBy('album.id'),
      tagged().distinct().orderBy('album.id'),
      tagged().distinct('album.id', 'artist_id', raw('? - album.id as place', 9)).orderBy('place'),
      knex('album').join('tag', 'tag.id', '>=', 'album.id').distinct('tag.id', 'album.*').orderBy('album.id'),
      ...only(['mysql', 'mariadb'], () => tagged().select(raw('distinctrow sql_no_cache album.*')).orderBy('id')),
      ...only(
        ['postgres'],
        () => knex('album').select(raw('distinct on (artist_id) album.*')).orderByRaw('artist_id, id desc'),
        () => knex('album').select(raw('distinct on (odd) id, id % ? as odd', 2)).orderByRaw('odd, id desc'),
        () => knex('album').distinctOn('owner').select('id', 'artist_id as owner').orderByRaw('owner, id desc'),
      ),
    ]);
  });

  test('an order names any item of the list, whole and page by page', async () => {
    const { knex, raw, tagged, cards } = setUp();
    const queries = [
      knex('album').select('id', raw('0 - release_year age')).orderBy('age'),
      knex('album').select('id', raw('0 - release_year as Age')).orderByRaw('AGE'),
      knex('album').select('id', raw('case when id > 2 then id else 0 - id end "the, end"')).orderBy('the, end'),
      knex('album').select('id', 'release_year as name', 'name as release_year').orderBy('release_year'),
      knex('album').select('id').rank('place', 'release_year').orderBy('place', 'desc'),
      knex('album')
        .select('id', knex('album_tag').count().whereRaw('album_id = album.id').as('n'))
        .orderBy(['n', 'id']),
      tagged().select('album.id').count('tag_id as n').groupBy('album.id').orderBy(['n', 'album.id']),
      ...only(
        ['postgres'],
        () => tagged().select('album.*').count('tag_id').groupBy('album.id').orderBy(['count', 'id']),
        () => knex('album').select('id', raw('lower(name)')).orderBy('lower'),
        () => knex('album').select('id', raw('(0 - id)::text::int as x')).orderBy('x'),
      ),
      ...only(notPostgres, () => knex('album').select('id', raw('release_year - 1966 as gap')).orderByRaw('abs(gap)')),
    ].filter((query) => !place.isMysql || !String(query).includes('"the, end"'));
    await expectAsKnex(cards, queries);
    for (const query of queries) {
      const rows = [];
      for (let after: string | null | undefined; after !== null; ) {
        const page = await cards.page(query, { size: 1, after });
        rows.push(...page.rows);
        after = page.next;
      }
      expect(rows, String(query)).toEqual(await cards.toObjects(query));
    }
  });

  test('groups and conditions keep the items that they name', async () => {
    const { knex, raw, tagged, cards } = setUp();
    const counted = () => tagged().select('album.id', 'artist_id').count('* as n');
    await expectAsKnex(cards, [
      counted().groupByRaw('1, 2').orderByRaw('3 desc, 1'),
      knex('album').select('*', raw('0 - id')).orderByRaw('5'),
      ...only(
        notPostgres,
        () => counted().groupBy('album.id').having('n', '>', 1),
        () => counted().groupBy('album.id').having('artist_id', '>', 1).orderBy('album.id'),
      ),
      ...only(
        ['sqlite'],
        () => knex('album').select('id', raw('id * 2 twice')).where('twice', '>', 4).orderBy('id'),
        () => knex('album').select('id').min('release_year').groupBy('artist_id').orderBy('artist_id'),
        () => knex('album').select('id').max('release_year'),
        () => knex('album').select('id', 'name').orderByRaw('2 collate nocase desc'),
      ),
    ]);
  });

  test('a page by a position that only the table knows is refused', async () => {
    const { knex, cards } = setUp();
    await expect(cards.page(knex('album').orderByRaw('4'), { size: 1 })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });

  test("a scope's order and conditions may name its select list", async () => {
    const { knex, raw, pm } = setUp();
    const counted = (query) =>
      query.leftJoin('album_tag', 'album_id', 'album.id').select('album.id').count('tag_id as n');
    const scopes = [
      (query) => query.select(raw('? - release_year age', 3000)).orderBy('age'),
      (query) => counted(query).groupByRaw('1').orderByRaw('2'),
      (query) => query.select(raw('distinct album.*')).crossJoin('tag').orderBy('album.id', 'desc'),
      ...only(notPostgres, () => (query) => counted(query).groupBy('album.id').having('n', '<', 9).orderBy('n')),
    ].filter((_, index) => index !== 1 || place.name !== 'mariadb');
    for (const query of scopes) {
      const albums = pm.define('artist', (artist) => many(artist.albums, (album) => album.id, { query }));
      await expectRows(albums, knex('artist').where('id', 1), [[2, 1]]);
    }
  });

  test("the model's table may be any of several in from, hand-written or not", async () => {
    const { knex, pm } = setUp();
    const card = pm.define('album', (album) => [album.id, album.artist.name, column('t.label')]);
    const queries = [
      knex({ a: 'album', t: 'tag' }),
      knex({ t: 'tag', a: 'album' }),
      knex.fromRaw('album a, tag as t'),
      knex.fromRaw('tag t cross join album a'),
      knex('album as a').joinRaw('cross join tag t'),
      knex('album as a').joinRaw(', tag t'),
    ];
    for (const query of queries)
      await expectRows(card, query.where('a.id', 3).where('t.id', 2), [[3, 'Miles', 'soul']]);
  });

  test('a set operation is ordered by the names of its first branch', async () => {
    const { knex, raw, cards } = setUp();
    const branch = (id) => knex('album').select('id', 'artist_id', raw('0 - release_year age')).where('id', id);
    await expectAsKnex(cards, [
      branch(1).union(branch(2)).orderBy('age'),
      branch(1).union(branch(2)).orderByRaw('3 desc'),
      knex.union([raw('select id, artist_id from album where id = 1'), raw('select 3, 2')]).orderBy('id', 'desc'),
    ]);
  });

  test("column() reads an alias by the application's name for it", async () => {
    const knex = place.open(snakeCaseMappers);
    const schema = defineSchema({ album: { columns: { id: types.integer() }, primaryKey: 'id' } });
    const card = pluckMap(knex, { schema }).define('album', (album) => [
      album.id,
      sql`${column('tagCount')}`.returns(types.integer()),
    ]);
    const counted = knex('album').join('albumTag', 'albumId', 'id').select('id').count('* as tagCount').groupBy('id');
    const expected = [
      [1, 2],
      [3, 1],
    ];
    await expectRows(card, counted.clone().orderBy('id').limit(2), expected);
    await expectRows(card, counted.distinct().orderBy('id').limit(2), expected);
  });

  test("a default scope's subquery of its own table does not capture its row", async () => {
    const { knex } = setUp();
    const where = (album) =>
      sql`exists (select 1 from album where artist_id = ${album.artist_id} and id <> ${album.id})`;
    const pm = pluckMap(knex, { schema: { ...shop, album: { ...shop.album, where } } });
    expect(await pm.pluck('album', knex('album').orderBy('id'), 'id')).toEqual([1, 2]);
    expect(await pm.pluck('tag', knex('tag').join('album', 'album.id', '>', 'tag.id'), 'id')).toEqual([1]);
  });

  test('a dot in a name is part of the name', async () => {
    const { knex } = setUp();
    const quote = (name) => (place.isMysql ? `\`${name}\`` : `"${name}"`);
    const names = ['No.', 'size', 'size.unit'].map((name) => `${quote(name)} varchar(9)`);
    await place.database.execute(`create table sheet (id int primary key, ${names.join(', ')})`);
    await place.database.execute("insert into sheet values (1, 'A7', '12', 'cm')");
    const pm = pluckMap(knex, { schema: await introspect(knex) });
    const row = { id: 1, 'No.': 'A7', size: '12', 'size.unit': 'cm' };
    const whole = pm.define('sheet', (sheet) => columns(sheet), { strict: true });
    await expectRows(whole, undefined, [row]);
    expect(await pm.pluckAll('sheet')).toEqual([row]);
    expect(await whole.only(['size.unit']).toCsv()).toBe('size.unit\ncm\n');
    await expectRows(
      pm.define('sheet', (sheet) => [sheet['No.'], column('size.unit')]),
      undefined,
      [['A7', 'cm']],
    );
  });

  test('a comparison with undefined names its column', async () => {
    const { knex, cards } = setUp();
    const queries = [
      knex('album').where('artist_id', undefined),
      knex('album').where((group) => group.where({ artist_id: undefined })),
      knex('album').whereIn('artist_id', [1, undefined]),
    ];
    for (const query of queries) await expect(cards.toObjects(query)).rejects.toThrow(/artist_id/);
  });
});
