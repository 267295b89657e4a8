import { type Dialect, Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import * as mysqlHelpers from 'kysely/helpers/mysql';
import * as postgresHelpers from 'kysely/helpers/postgres';
import * as sqliteHelpers from 'kysely/helpers/sqlite';
import type { Music } from '../data/music.js';
import type { Target } from '../data/tables.js';
import { openPool, type Pool } from '../orms/pools.js';
import { briefColumns, flatColumns, pageSize, trackId, withDuration } from '../speed/workloads.js';
import { type Entry, parseDetails, peerEntry } from './entry.js';

type Tables = { [Table in keyof Music]: Music[Table][number] };

function dialectOf(pool: Pool): [Dialect, Pick<typeof postgresHelpers, 'jsonArrayFrom' | 'jsonObjectFrom'>] {
  switch (pool.driver) {
    case 'pg':
      return [new PostgresDialect({ pool: pool.client }), postgresHelpers];
    case 'mysql2':
      return [new MysqlDialect({ pool: pool.client as never }), mysqlHelpers as never];
    case 'better-sqlite3':
      return [new SqliteDialect({ database: pool.client }), sqliteHelpers as never];
  }
}

export async function enter(target: Target): Promise<Entry> {
  const pool = await openPool(target);
  const [dialect, { jsonArrayFrom, jsonObjectFrom }] = dialectOf(pool);
  const db = new Kysely<Tables>({ dialect });
  const tracks = () => db.selectFrom('track').select(briefColumns);

  async function discographies(limit?: number): Promise<object[]> {
    const query = db
      .selectFrom('artist')
      .select((artist) => [
        'id',
        'name',
        jsonArrayFrom(
          artist
            .selectFrom('album')
            .select((album) => [
              'album.id',
              'title',
              jsonArrayFrom(
                album
                  .selectFrom('track')
                  .select((track) => [
                    'track.id',
                    'track.name',
                    'bytes',
                    jsonObjectFrom(
                      track
                        .selectFrom('genre')
                        .select(['genre.id', 'genre.name'])
                        .whereRef('genre.id', '=', 'genre_id'),
                    ).as('genre'),
                  ])
                  .whereRef('album_id', '=', 'album.id')
                  .orderBy('track.id'),
              ).as('tracks'),
            ])
            .whereRef('artist_id', '=', 'artist.id')
            .orderBy('album.id'),
        ).as('albums'),
      ])
      .orderBy('id');
    const artists = parseJson(await (limit ? query.limit(limit) : query).execute(), 'albums');
    if (pool.driver !== 'better-sqlite3') return artists;
    for (const { albums } of artists) for (const { tracks } of parseJson(albums, 'tracks')) parseJson(tracks, 'genre');
    return artists;
  }

  const topThree = () =>
    db
      .selectFrom('album')
      .select((album) => [
        'id',
        'title',
        jsonArrayFrom(
          album
            .selectFrom('track')
            .select(['track.id', 'name', 'milliseconds'])
            .whereRef('album_id', '=', 'album.id')
            .orderBy('milliseconds', 'desc')
            .orderBy('track.id')
            .limit(3),
        ).as('tracks'),
      ])
      .orderBy('id');

  return peerEntry(
    {
      flat: () => db.selectFrom('track').select(flatColumns).orderBy('id').execute(),
      wide: async () => parseDetails(await db.selectFrom('sale').selectAll().orderBy('id').execute()),
      mapped: async () => (await tracks().orderBy('id').execute()).map(withDuration),
      hundred: () => tracks().orderBy('id').limit(100).execute(),
      one: () => tracks().where('id', '=', trackId).execute(),
      nested: () => discographies(),
      page: () => discographies(pageSize),
      topThree: async () => parseJson(await topThree().execute(), 'tracks'),
    },
    pool.close,
  );
}

/** SQLite gives JSON as text. This is quicker than `ParseJSONResultsPlugin`, which looks into every value. */
function parseJson<Row>(rows: Row[], key: keyof Row): Row[] {
  for (const row of rows) if (typeof row[key] === 'string') row[key] = JSON.parse(row[key]);
  return rows;
}
