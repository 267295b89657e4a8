import { expect, test } from 'vitest';
import {
  column,
  count,
  InvalidInputError,
  many,
  param,
  pluckMap,
  sql,
  UnsupportedError,
  WrongModelError,
} from '../src/index.js';
import { onEachDatabase } from './connect.js';
import { createShop, expectRows, shop } from './shop.js';

onEachDatabase(createShop, (place) => {
  const setUp = () => {
    const pm = pluckMap(place.knex, { schema: shop });
    return {
      knex: place.knex,
      pm,
      ids: pm.define('album', (album) => album.id),
      cards: pm.define('album', (album) => [album.name, album.artist.name, count(album.tags)]),
    };
  };
  const [pastel, wild, soWhat, lost] = [
    ['Pastel', 'Nina', 2],
    ['Wild', 'Nina', 0],
    ['So What?', 'Miles', 1],
    ['Lost', null, 1],
  ];

  test('bare column names keep their meaning beside relations that have the same ones', async () => {
    const { knex, cards } = setUp();
    await expectRows(cards, knex('album').where('id', '<', 4).whereNot({ name: 'Wild' }).orderBy('name', 'desc'), [
      soWhat,
      pastel,
    ]);
  });

  test('a table can be aliased in each of the ways that Knex has', async () => {
    const { knex, cards } = setUp();
    for (const table of ['album as a', 'album AS a', { a: 'album' }, knex.ref('album').as('a')]) {
      await expectRows(cards, knex(table).where('a.id', 3), [soWhat]);
    }
  });

  test('a self-join reads the root from the first alias', async () => {
    const { knex, pm } = setUp();
    const pairs = pm.define('album', (album) => [album.name, column('later.name')]);
    const query = knex({ a: 'album', later: 'album' }).whereRaw('later.release_year = a.release_year + 1');
    await expectRows(pairs, query, [['Pastel', 'Wild']]);
  });

  test('first(), pluck() and an offset with no limit hold', async () => {
    const { knex, ids } = setUp();
    await expectRows(ids, knex('album').orderBy('id', 'desc').first(), [4]);
    await expectRows(ids, knex('album').orderBy('id').pluck('name'), [1, 2, 3, 4]);
    await expectRows(ids, knex('album').limit(0), []);
    const rest = knex('album').orderBy('id').offset(2);
    await expectRows(ids, rest, [3, 4]);
    await rest;
    await expectRows(ids, rest, [3, 4]);
  });

  test('rows come in the order that Knex gives them', async () => {
    const { knex, ids, cards } = setUp();
    const joined = () => knex('album').join('tag', 'tag.id', 'album.artist_id');
    const queries = [
      knex('album').orderBy([{ column: 'artist_id', order: 'desc' }, 'id']),
      knex('album').orderByRaw('abs(release_year - ?) desc, id asc', [1966]),
      knex('album').select('id', 'release_year as name').orderBy('name'),
      knex('album')
        .select('id', { name: knex.raw('? - release_year', [3000]) })
        .orderBy('name'),
      knex('album').select(knex.raw('id, 0 - release_year as age')).orderByRaw('age desc'),
      knex('album').select('id', knex.raw('0 - release_year age')).orderBy('age'),
      knex('album').select('release_year', 'id').orderByRaw('1 desc'),
      knex('album').orderByRaw('4 desc'),
      knex('album').orderBy(knex('album_tag').count().whereRaw('album_id = album.id'), 'desc').orderBy('id'),
      knex('album').orderBy('release_year', 'desc', 'last').orderBy('id'),
      joined().select('album.id as id').orderBy('id', 'desc'),
      joined().select('album.*').orderBy('id', 'desc'),
    ];
    for (const query of queries) {
      const expected = (await query).map(({ id }) => id);
      await expectRows(ids, query, expected);
      await expectRows(
        cards,
        query,
        expected.map((id) => [pastel, wild, soWhat, lost][id - 1]),
      );
    }
  });

  test('a grouped query is ordered by its aggregate', async () => {
    const { knex, cards } = setUp();
    const query = knex('album')
      .select('album.id')
      .count('tag_id as uses')
      .leftJoin('album_tag', 'album_id', 'album.id')
      .groupBy('album.id')
      .havingRaw('count(tag_id) > ?', [0])
      .orderBy([
        { column: 'uses', order: 'desc' },
        { column: 'album.id', order: 'desc' },
      ]);
    await expectRows(cards, query, [pastel, lost, soWhat]);
  });

  test('distinct keeps its list, and a column outside it is refused', async () => {
    const { knex, pm, ids, cards } = setUp();
    const tagged = knex('album').join('album_tag', 'album_id', 'album.id');
    await expectRows(cards, tagged.clone().distinct('album.*').orderBy('album.id', 'desc'), [lost, soWhat, pastel]);
    const artists = pm.define('album', (album) => album.artist.name);
    await expectRows(artists, knex('album').distinct('artist_id as owner').orderBy('owner'), ['Nina', 'Miles', null]);
    const otherId = knex('album').join('tag', 'tag.id', 'artist_id').distinct('tag.id');
    await expect(ids.toObjects(otherId)).rejects.toThrow(/"?id"?/);
  });

  test('set operations keep their order and limit', async () => {
    const { knex, ids, cards } = setUp();
    const [early, nina] = [knex('album').where('release_year', '<', 1966), knex('album').where('artist_id', 1)];
    await expectRows(cards, early.clone().union(nina).orderBy('release_year', 'desc'), [wild, pastel, soWhat]);
    await expectRows(ids, knex.unionAll([early, nina]).orderBy('id').limit(3).offset(1), [1, 2, 3]);
    await expectRows(
      ids,
      early
        .clone()
        .union((other) => other.from('album').where('id', 4))
        .orderByRaw('1 desc'),
      [4, 3, 1],
    );
    await expectRows(ids, early.clone().intersect(nina), [1]);
    await expectRows(ids, early.clone().except(nina), [3]);
    const onlyIds = knex('album').select('id').union(knex('album').select('id'));
    await expect(cards.toObjects(onlyIds)).rejects.toThrow(/name/);
  });

  test('a CTE, a subquery or raw SQL can be the source', async () => {
    const { knex, cards } = setUp();
    const late = () => knex('album').where('release_year', '>', 1965);
    const queries = [
      knex.with('late', late()).from('late'),
      knex.with('late', knex.raw('select * from album where release_year > ?', [1965])).from('late as l'),
      knex.with('late', late()).from('late').where('id', 2).union(knex('late').where('id', 4)),
      knex.from(late().as('late')),
      knex.from({ late: late() }),
      knex.from((inner) => inner.from('album').where('release_year', '>', 1965).as('late')),
      knex.fromRaw('(select * from album where release_year > ?) as late', [1965]),
    ];
    for (const query of queries) await expectRows(cards, query.orderBy('id', 'desc'), [lost, wild]);
  });

  test('a recursive CTE filters the roots', async () => {
    const { knex, cards } = setUp();
    const odd = knex.raw('select 1 union all select n + 2 from odd where n < ?', [3]);
    const query = knex.withRecursive('odd', ['n'], odd).from('album').join('odd', 'n', 'id').orderBy('n', 'desc');
    await expectRows(cards, query, [soWhat, pastel]);
  });

  test("a scope's builder takes a CTE, a union or distinct", async () => {
    const { knex, pm } = setUp();
    const scopes = [
      (q) => q.with('late', knex.raw('select ? + 0 as late_id', [2])).join('late', 'late_id', 'id'),
      (q) => q.where('id', 2).union(knex('album').where('id', 3)),
      (q) => q.distinct('album.*').crossJoin('tag').where('release_year', 1966),
    ];
    for (const query of scopes) {
      const albums = pm.define('artist', (artist) => many(artist.albums, (album) => album.id, { query }));
      await expectRows(albums, knex('artist').where('id', 1), [[2]]);
    }
  });

  test('knex.raw is a root query', async () => {
    const { knex, cards } = setUp();
    await expectRows(cards, knex.raw('select * from ?? where id = ?;', ['album', 3]), [soWhat]);
    await expectRows(cards, knex.raw('select * from album where artist_id = :id order by id desc', { id: 1 }), [
      wild,
      pastel,
    ]);
  });

  test('knex.raw, knex.ref and a builder are expressions', async () => {
    const { knex, pm } = setUp();
    const card = pm.define('album', (album) => ({
      upper: knex.raw('upper(?)', [album.name]),
      label: knex.ref('tag.label'),
      next: knex('album as next').select('name').whereRaw('next.id = album.id + 1'),
      inside: sql`lower(${knex.raw('??', ['album.name'])})`,
      tags: many(album.tags, (tag) => tag.id, { where: (tag) => knex.raw('? = ?', [tag.label, 'soul']) }),
    }));
    const query = knex('album').join('tag', 'tag.id', 'album.id').where('album.id', 1);
    await expectRows(card, query, [{ upper: 'PASTEL', label: 'jazz', next: 'Wild', inside: 'pastel', tags: [2] }]);
    expect(
      await pm.pluckAll('album', query, knex.raw('upper(tag.label) as loud'), knex.ref('tag.id').as('tag')),
    ).toEqual([{ loud: 'JAZZ', tag: 1 }]);
  });

  test('param() and sql stand among the values of a builder', async () => {
    const { knex, pm, ids } = setUp();
    const albums = pm.define('artist', (artist) =>
      many(artist.albums, (album) => album.id, { query: (q) => q.where('release_year', '>', param('after')) }),
    );
    await expectRows(albums, knex('artist').where('id', param('id')), [[2]], { params: { id: 1, after: 1965 } });
    await expectRows(ids, knex('album').whereRaw('?', [sql`id in (${[2, 9]})`]), [2]);
  });

  test('a question mark can be text', async () => {
    const { knex, pm, ids } = setUp();
    const literal = place.name === 'postgres' ? "name = 'So What\\?'" : "name = 'So What?'";
    await expectRows(ids, knex('album').whereRaw(literal).where('id', '>', 0), [3]);
    await expectRows(ids, knex('album').where('name', 'So What?').where('id', '>', 0), [3]);
    const asks = pm.define('album', (album) => ({ '?': sql`nullif(${album.name}, 'So What?')` }));
    await expectRows(asks, knex('album').where('id', 3), [{ '?': null }]);
  });

  test('comments and hints reach the server', async () => {
    const { knex, ids } = setUp();
    const query = knex('album').comment('report').hintComment('MAX_EXECUTION_TIME(9000)').where('id', 1);
    expect(ids.toSql(query)[0].sql).toMatch(/\/\*\+ MAX_EXECUTION_TIME\(9000\) \*\/.*\/\* report \*\//);
    await expectRows(ids, query, [1]);
    const tagged = knex('album').join('album_tag', 'album_id', 'id').distinct('id').orderBy('id');
    await expectRows(ids, tagged.comment('report').hintComment('MAX_EXECUTION_TIME(9000)'), [1, 3, 4]);
    expect((await ids.page(knex('album').comment('report'), { size: 2 })).rows).toEqual([1, 2]);
  });

  test("the caller's builder is not changed", async () => {
    const { knex, cards } = setUp();
    const query = knex('album').select('album.id').leftJoin('artist', 'artist.id', 'artist_id').orderBy('id').limit(4);
    const before = query.toString();
    await cards.toObjects(query);
    expect(query.toString()).toBe(before);
  });

  test('a query for another table is refused, however it is wrapped', async () => {
    const { knex, ids } = setUp();
    const queries = [
      knex('artist'),
      knex('artist as album'),
      knex('artist').join('album', 'artist_id', 'artist.id'),
      knex.from(knex('artist').as('album')),
      knex.with('album', knex('artist')).from('album'),
      knex('artist').select('id').union(knex('tag').select('id')),
    ];
    for (const query of queries) await expect(ids.toObjects(query), String(query)).rejects.toThrow(WrongModelError);
    await expect(ids.toObjects(knex('artist'))).rejects.toThrow("reads artist. Start it with knex('album').");
  });

  test('what is not a select is refused, and does not run', async () => {
    const { knex, ids } = setUp();
    await expect(ids.toObjects(knex('album').del())).rejects.toThrow(UnsupportedError);
    await expect(ids.toObjects(knex('album').update({ id: 9 }))).rejects.toThrow('a call of update()');
    await expect(ids.toObjects(await knex('album'))).rejects.toThrow('a builder runs when awaited');
    await expect(ids.toObjects(knex.select('id'))).rejects.toThrow('The query has no table');
    await expect(ids.toObjects(knex('album').where('id', undefined))).rejects.toThrow(InvalidInputError);
    await expect(ids.toObjects(knex('album').where('id', 'nearly', 1))).rejects.toThrow('"nearly" is not permitted');
    await expectRows(ids, knex('album').orderBy('id'), [1, 2, 3, 4]);
  });

  if (place.name === 'postgres') {
    test("PostgreSQL's JSON operators, arrays and distinct on", async () => {
      const { knex, ids, cards } = setUp();
      const keyed = knex.raw('jsonb_build_object(name, 1)');
      await expectRows(ids, knex('album').where(keyed, '?', 'Wild').where('id', '>', 0), [2]);
      await expectRows(ids, knex('album').whereRaw('? \\?| ?', [keyed, ['Lost']]), [4]);
      await expectRows(ids, knex('album').whereRaw('id = any(?)', [[3, 9]]), [3]);
      const latest = knex('album').distinctOn('artist_id').orderBy('artist_id').orderBy('release_year', 'desc');
      await expectRows(cards, latest, [wild, soWhat, lost]);
      await expect(ids.toObjects(knex('album').whereRaw("name = 'So What?'"))).rejects.toThrow(
        '1 placeholders for 0 values',
      );
    });
  }

  if (place.isMysql) {
    test("an array is a list, and having sees the select list, as in MySQL's driver", async () => {
      const { knex, ids } = setUp();
      await expectRows(ids, knex.raw('select * from album where id in (?) order by id', [[2, 3]]), [2, 3]);
      await expectRows(ids, knex('album').having('release_year', '>', 1966), [4]);
      await expectRows(ids, knex('album').select('id', 'release_year as y').having('y', '>', 1966), [4]);
    });
  }
});
