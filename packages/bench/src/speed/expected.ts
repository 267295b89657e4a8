import { stringify } from 'csv-stringify/sync';
import { byId, type Music } from '../data/music.js';
import {
  type BriefTrack,
  flatColumns,
  pageSize,
  type Read,
  trackId,
  type Workload,
  withDuration,
} from './workloads.js';

/** What every contestant must give, computed from the data with no database. */
export interface Expected {
  /** For objects, their JSON. */
  readonly bytes: Uint8Array;
  /** The members of all lists, at every depth. */
  readonly rows: number;
}

export function expectedOf(music: Music, { read, output }: Workload): Expected {
  const rows = evaluate(music, read);
  const text = output === 'csv' ? stringify(rows, { header: true, escape_formulas: true }) : JSON.stringify(rows);
  return { bytes: Buffer.from(text), rows: countRows(rows) };
}

function countRows(rows: readonly { albums?: object[]; tracks?: object[] }[]): number {
  return rows.reduce((sum, row) => sum + 1 + countRows(row.albums ?? row.tracks ?? []), 0);
}

const brief = ({ id, name, milliseconds }: BriefTrack): BriefTrack => ({ id, name, milliseconds });

function evaluate(music: Music, read: Read): object[] {
  switch (read) {
    case 'flat':
      return music.track.map((track) => Object.fromEntries(flatColumns.map((column) => [column, track[column]])));
    case 'wide':
      return music.sale;
    case 'mapped':
      return music.track.map(withDuration);
    case 'hundred':
      return music.track.slice(0, 100).map(brief);
    case 'one':
      return music.track.filter(({ id }) => id === trackId).map(brief);
    case 'nested':
      return discographies(music, music.artist);
    case 'page':
      return discographies(music, music.artist.slice(0, pageSize));
    case 'topThree': {
      const tracksOf = grouped(music.track, (track) => track.album_id);
      const longest = (id: number): BriefTrack[] => tracksOf(id).toSorted((a, b) => b.milliseconds - a.milliseconds);
      return music.album.map(({ id, title }) => ({ id, title, tracks: longest(id).slice(0, 3).map(brief) }));
    }
  }
}

// The keys are in the order in which MySQL keeps those of JSON, so that no peer has to rearrange them.
function discographies(music: Music, artists: Music['artist']): object[] {
  const albumsOf = grouped(music.album, (album) => album.artist_id);
  const tracksOf = grouped(music.track, (track) => track.album_id);
  const genreOf = byId(music.genre);
  return artists.map(({ id, name }) => ({
    id,
    name,
    albums: albumsOf(id).map(({ id, title }) => ({
      id,
      title,
      tracks: tracksOf(id).map(({ id, name, bytes, genre_id }) => ({ id, name, bytes, genre: genreOf(genre_id) })),
    })),
  }));
}

function grouped<Row>(rows: readonly Row[], keyOf: (row: Row) => number): (key: number) => Row[] {
  const groups: Row[][] = [];
  for (const row of rows) {
    groups[keyOf(row)] ??= [];
    groups[keyOf(row)]?.push(row);
  }
  return (key) => groups[key] ?? [];
}
