import { expect, test } from 'vitest';
import { param, pluckMap } from '../src/index.js';
import { onEachDatabase } from './connect.js';
import { createShop, shop } from './shop.js';

const conditions = {
  where: (query) => query.where('artist_id', param('artist')),
  'an object': (query) => query.where({ artist_id: param('artist') }),
  'an operator': (query) => query.where('artist_id', '<=', param('artist')),
  whereIn: (query) => query.whereIn('id', param('ids')),
  'whereIn of an array': (query) => query.whereIn('id', [param('ids')]),
  whereBetween: (query) => query.whereBetween('artist_id', [0, param('artist')]),
  whereRaw: (query) => query.whereRaw('artist_id = ?', [param('artist')]),
  'a named binding': (query) => query.whereRaw('artist_id = :a or artist_id = :a', { a: param('artist') }),
  'a subquery': (query) =>
    query.whereIn('artist_id', (inner) => inner.select('id').from('artist').where('id', param('artist'))),
};

onEachDatabase(createShop, (place) => {
  const ids = () => pluckMap(place.knex, { schema: shop }).define('album', (album) => album.id);

  test.each(Object.entries(conditions))('a parameter is a value in %s', async (_, narrow) => {
    const read = ids().prepare(narrow(place.knex('album').orderBy('id')));
    expect(await read.toObjects({ params: { artist: 1, ids: [1, 2] } })).toEqual([1, 2]);
    expect(await read.toObjects({ params: { artist: 0, ids: [] } })).toEqual([]);
  });

  test('a parameter as a limit says where it belongs', () => {
    expect(() => place.knex('album').limit(param('size'))).toThrow('{ limit: param(…) }');
  });

  test('later changes to a prepared builder have no effect', async () => {
    const query = place.knex('album').where('artist_id', 1).orderBy('id');
    const read = ids().prepare(query);
    const trx = await place.knex.transaction();
    query.where('id', 2).transacting(trx);
    await trx.commit();
    expect(await read.toObjects()).toEqual([1, 2]);
  });
});
