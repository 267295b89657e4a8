import { expect, test } from 'vitest';
import { desc, pluckMap, sql } from '../src/index.js';
import { onEachDatabase } from './connect.js';
import { createShop, shop } from './shop.js';

// Applications store tokens, so these must open in every later release.
const onMysql = 'MToxZTVrbHYxOlt7Im4iOiIzIn0sIlNvIFdoYXQ_Iix7Im4iOiIzIn1d';
const version1 = {
  postgres: 'MTphN3pqcng6WyIzIiwiU28gV2hhdD8iLCIzIl0',
  mysql: onMysql,
  mariadb: onMysql,
  sqlite: 'MTpmbzJ5OXQ6WzMsIlNvIFdoYXQ_IiwzXQ',
};

onEachDatabase(createShop, (place) => {
  test('a token of format 1 opens at its place', async () => {
    const id = pluckMap(place.knex, { schema: shop }).define('album', (album) => album.id);
    const orderBy = (album) => [desc(sql`${album.artist_id} + 1`), album.name];
    const page = await id.page(undefined, { size: 2, orderBy, after: version1[place.name] });
    expect(page).toEqual({ rows: [1, 2], next: null });
  });
});
