import { desc, eq } from 'drizzle-orm';
import type { Target } from '../data/tables.js';
import { openDrizzle } from '../orms/drizzle.js';
import { pageSize } from '../speed/workloads.js';
import { briefTrack, drizzleEntry, nestedTrack, selects } from './drizzle-reads.js';
import type { Entry } from './entry.js';

export async function enter(target: Target, { prepared = false }): Promise<Entry> {
  const { db, tables, close } = await openDrizzle(target);
  const { artist, album, track } = tables;
  const discographies = (limit?: number) =>
    db.query.artist.findMany({
      limit,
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
  const relational = { nested: () => discographies(), page: () => discographies(pageSize), topThree };
  return drizzleEntry({ ...selects(db, tables, eq), ...relational }, prepared, close);
}
