import { briefColumns, flatColumns, pageSize, type Read, trackId } from '../speed/workloads.js';
import { placeInAlbum } from './entry.js';

function discographies(artistFilter: string, albumFilter: string, trackFilter: string): string[] {
  return [
    `select id, name from artist order by id ${artistFilter}`,
    `select id, title, artist_id from album ${albumFilter} order by id`,
    `select track.id, track.name, bytes, album_id, genre_id, genre.name as genre
      from track left join genre on genre.id = genre_id ${trackFilter} order by track.id`,
  ];
}

const pageIds = `select id from (select id from artist order by id limit ${pageSize}) page`;

/** The SQL of both floors: a statement for each level of the result. */
export const statements: Record<Read, readonly string[]> = {
  flat: [`select ${flatColumns} from track order by id`],
  wide: ['select * from sale order by id'],
  mapped: [`select ${briefColumns} from track order by id`],
  hundred: [`select ${briefColumns} from track order by id limit 100`],
  one: [`select ${briefColumns} from track where id = ${trackId}`],
  nested: discographies('', '', ''),
  page: discographies(
    `limit ${pageSize}`,
    `where artist_id in (${pageIds})`,
    `where album_id in (select id from album where artist_id in (${pageIds}))`,
  ),
  topThree: [
    'select id, title from album order by id',
    `select ${briefColumns}, album_id from (select ${briefColumns}, album_id, ${placeInAlbum} from track) ranked
      where place <= 3 order by place`,
  ],
};
