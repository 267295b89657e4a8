import { desc } from 'drizzle-orm';
import type { Target } from '../../data/tables.js';
import { openDrizzle } from '../../orms/drizzle.js';
import { briefTrack, drizzleEntry, nestedTrack, selects } from './drizzle-reads.js';
import type { MusicEntry } from './reads.js';

export async function enter(target: Target): Promise<MusicEntry> {
  const { db, tables, close } = await openDrizzle(target);
  const { artist, album, track } = tables;
  const discographies = () =>
    db.query.artist.findMany({
      orderBy: artist.id,
      with: {
        albums: {
          columns: { id: true, title: true },
          orderBy: album.id,
          with: { tracks: { columns: nestedTrack, orderBy: track.id, with: { genre: true } } },
        },
      },
    });
  const topThree = () =>
    db.query.album.findMany({
      columns: { id: true, title: true },
      orderBy: album.id,
      with: { tracks: { columns: briefTrack, orderBy: [desc(track.milliseconds), track.id], limit: 3 } },
    });
  return drizzleEntry({ ...selects(db, tables), nested: discographies, topThree }, close);
}
