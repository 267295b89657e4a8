import { briefColumns, flatColumns, type MusicRead, placeInAlbum } from './reads.js';

/** The SQL of both floors: a statement for each level of the result. */
export const statements: Record<MusicRead, readonly string[]> = {
  flat: [`select ${flatColumns} from track order by id`],
  wide: ['select * from sale order by id'],
  mapped: [`select ${briefColumns} from track order by id`],
  nested: [
    'select id, name from artist order by id',
    'select id, title, artist_id from album order by id',
    `select track.id, track.name, bytes, album_id, genre_id, genre.name as genre
      from track left join genre on genre.id = genre_id order by track.id`,
  ],
  topThree: [
    'select id, title from album order by id',
    `select ${briefColumns}, album_id from (select ${briefColumns}, album_id, ${placeInAlbum} from track) ranked
      where place <= 3 order by place`,
  ],
};
