import { Model, type QueryBuilder, type RelationMapping } from 'objection';
import type { Target } from '../../data/tables.js';
import { openKnex } from '../../orms/knex.js';
import { briefColumns, flatColumns, type MusicEntry, peerEntry, placeInAlbum, withDuration } from './reads.js';

function hasMany(modelClass: typeof Model, from: string, to: string): RelationMapping<Model> {
  return { relation: Model.HasManyRelation, modelClass, join: { from, to } };
}

class Genre extends Model {
  static override tableName = 'genre';
}

class Track extends Model {
  static override tableName = 'track';
  static override relationMappings = {
    genre: {
      relation: Model.BelongsToOneRelation,
      modelClass: Genre,
      join: { from: 'track.genre_id', to: 'genre.id' },
    },
  };
  declare id: number;
  declare name: string;
  declare milliseconds: number;
}

class Album extends Model {
  static override tableName = 'album';
  static override relationMappings = { tracks: hasMany(Track, 'album.id', 'track.album_id') };
}

class Artist extends Model {
  static override tableName = 'artist';
  static override relationMappings = { albums: hasMany(Album, 'artist.id', 'album.artist_id') };
}

class Sale extends Model {
  static override tableName = 'sale';
  static override jsonAttributes = ['details'];
}

export async function enter(target: Target): Promise<MusicEntry> {
  const knex = openKnex(target);
  const tracks = (columns: readonly string[]) => Track.query(knex).select(...columns);
  const discographies = (): QueryBuilder<Artist> =>
    Artist.query(knex)
      .orderBy('id')
      // On SQLite the default is 999 parents a statement, from the days of a lower limit on bound values.
      .withGraphFetched('albums.tracks.genre', { maxBatchSize: 10_000 })
      .modifyGraph('albums', (albums) => albums.select('id', 'title').orderBy('id'))
      .modifyGraph('albums.tracks', (tracks) => tracks.select('id', 'name', 'bytes').orderBy('id'));
  const ranked = () => knex('track').select(...briefColumns, 'album_id', knex.raw(placeInAlbum));

  return peerEntry(
    {
      flat: () => tracks(flatColumns).orderBy('id'),
      wide: () => Sale.query(knex).orderBy('id'),
      mapped: async () => (await tracks(briefColumns).orderBy('id')).map(withDuration),
      nested: discographies,
      topThree: () =>
        Album.query(knex)
          .select('id', 'title')
          .orderBy('id')
          .withGraphFetched('tracks', { maxBatchSize: 10_000 })
          .modifyGraph('tracks', (tracks) =>
            tracks
              .select(...briefColumns)
              .from(ranked().as('track'))
              .where('place', '<=', 3)
              .orderBy('place'),
          ),
    },
    () => knex.destroy(),
  );
}
