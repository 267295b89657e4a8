import { Kysely } from 'kysely';
import * as mysqlHelpers from 'kysely/helpers/mysql';
import * as postgresHelpers from 'kysely/helpers/postgres';
import * as sqliteHelpers from 'kysely/helpers/sqlite';
import type { Music } from '../../data/music.js';
import type { Target } from '../../data/tables.js';
import { kyselyDialect } from '../../orms/kysely.js';
import { openPool } from '../../orms/pools.js';
import { briefColumns, flatColumns, type MusicEntry, parseDetails, peerEntry, withDuration } from './reads.js';

type Tables = { [Table in keyof Music]: Music[Table][number] };

const helpers = { pg: postgresHelpers, mysql2: mysqlHelpers, 'better-sqlite3': sqliteHelpers };

export async function enter(target: Target): Promise<MusicEntry> {
  const pool = await openPool(target);
  const { jsonArrayFrom, jsonObjectFrom } = helpers[pool.driver] as typeof postgresHelpers;
  const db = new Kysely<Tables>({ dialect: kyselyDialect(pool) });
  const tracks = () => db.selectFrom('track').select(briefColumns);

  async function discographies(): Promise<object[]> {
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
    const artists = parseJson(await query.execute(), 'albums');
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
      nested: discographies,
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
