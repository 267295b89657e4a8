import type { Target } from '../../data/tables.js';
import { openDrizzle1 } from '../../orms/drizzle-1.js';
import { briefTrack, drizzleEntry, nestedTrack, selects } from './drizzle-reads.js';
import type { MusicEntry } from './reads.js';

export async function enter(target: Target): Promise<MusicEntry> {
  const { db, tables, close } = await openDrizzle1(target);

  const orderBy = { id: 'asc' } as const;
  const columns = { id: true, title: true } as const;
  const discographies = () =>
    db.query.artist.findMany({
      orderBy,
      with: {
        albums: { columns, orderBy, with: { tracks: { columns: nestedTrack, orderBy, with: { genre: true } } } },
      },
    });
  const topThree = () =>
    db.query.album.findMany({
      columns,
      orderBy,
      with: { tracks: { columns: briefTrack, orderBy: { milliseconds: 'desc', id: 'asc' }, limit: 3 } },
    });
  return drizzleEntry({ ...selects(db as never, tables as never), nested: discographies, topThree }, close);
}
