import { createHash } from 'node:crypto';
import type { TestDatabase } from '@pluckmap/conformance/servers';
import { finishTables, generate, trackFiller } from '../data/tables.js';

export type FormatName = 'csv' | 'json';

export interface Content {
  readonly rows: number;
  readonly bytes: number;
  readonly digest: string;
}

const artists = 1000;

/** Every album has an artist, and every tenth has a track. */
export async function loadAlbums(database: TestDatabase, rows: number): Promise<void> {
  await generate(database, 'artist', artists, { name: "concat('Artist ', n)" });
  await generate(database, 'album', rows, { title: "concat('Album ', n)", artist_id: `n % ${artists} + 1` });
  const track = { name: "concat('Track ', n)", album_id: 'n * 10', ...trackFiller };
  await generate(database, 'track', Math.floor(rows / 10), track);
  await finishTables(database, ['track (album_id)']);
}

/** What the export of the first `rows` albums must hold, written with no database. */
export function expectedContent(format: FormatName, rows: number): Content {
  const hash = createHash('sha1');
  let text = format === 'csv' ? 'id,title,artist.name\n' : '[';
  let bytes = 0;
  for (let id = 1; id <= rows; id++) {
    const [title, artist] = [`Album ${id}`, `Artist ${(id % artists) + 1}`];
    const tracks = id % 10 === 0 ? `"Track ${id / 10}"` : '';
    text +=
      format === 'csv'
        ? `${id},${title},${artist}\n`
        : `{"id":${id},"title":"${title}","artist":{"name":"${artist}"},"tracks":[${tracks}]}${id < rows ? ',' : ']'}`;
    if (id % 1000 === 0 || id === rows) {
      hash.update(text);
      bytes += text.length;
      text = '';
    }
  }
  return { rows, bytes, digest: hash.digest('hex') };
}
