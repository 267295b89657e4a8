import { csvOf } from '../contestants/entry.js';
import { type BriefTrack, flatColumns, type MusicRead, withDuration } from '../contestants/music/reads.js';
import { byId, type Music } from '../data/music.js';
import type { Workload } from '../speed/workloads.js';
import { type Expected, grouped } from './expected.js';

export function expectedOfMusic(music: Music, { read, output }: Workload<'music'>): Expected {
  const rows = evaluate(music, read);
  const text = output === 'csv' ? csvOf(rows) : JSON.stringify(rows);
  return { bytes: Buffer.from(text), rows: countRows(rows) };
}

function countRows(rows: readonly { albums?: object[]; tracks?: object[] }[]): number {
  return rows.reduce((sum, row) => sum + 1 + countRows(row.albums ?? row.tracks ?? []), 0);
}

const brief = ({ id, name, milliseconds }: BriefTrack): BriefTrack => ({ id, name, milliseconds });

function evaluate(music: Music, read: MusicRead): object[] {
  switch (read) {
    case 'flat':
      return music.track.map((track) => Object.fromEntries(flatColumns.map((column) => [column, track[column]])));
    case 'wide':
      return music.sale;
    case 'mapped':
      return music.track.map(withDuration);
    case 'nested':
      return discographies(music);
    case 'topThree': {
      const tracksOf = grouped(music.track, (track) => track.album_id);
      const longest = (id: number): BriefTrack[] => tracksOf(id).toSorted((a, b) => b.milliseconds - a.milliseconds);
      return music.album.map(({ id, title }) => ({ id, title, tracks: longest(id).slice(0, 3).map(brief) }));
    }
  }
}

// The keys are in the order in which MySQL keeps those of JSON, so that no peer has to rearrange them.
function discographies(music: Music): object[] {
  const albumsOf = grouped(music.album, (album) => album.artist_id);
  const tracksOf = grouped(music.track, (track) => track.album_id);
  const genreOf = byId(music.genre);
  return music.artist.map(({ id, name }) => ({
    id,
    name,
    albums: albumsOf(id).map(({ id, title }) => ({
      id,
      title,
      tracks: tracksOf(id).map(({ id, name, bytes, genre_id }) => ({ id, name, bytes, genre: genreOf(genre_id) })),
    })),
  }));
}
