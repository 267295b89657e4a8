import { defineRelations, eq } from 'drizzle-orm-1';
import type * as NodePostgres from 'drizzle-orm-1/node-postgres';
import type { PgColumn, PgTableWithColumns } from 'drizzle-orm-1/pg-core';
import type { Pool as PgPool } from 'pg';
import type { Target } from '../data/tables.js';
import { importDrizzle, type Tables } from '../orms/drizzle-tables.js';
import { openPool } from '../orms/pools.js';
import { pageSize } from '../speed/workloads.js';
import { briefTrack, drizzleEntry, nestedTrack, selects } from './drizzle-reads.js';
import type { Entry } from './entry.js';

/** The tables in the types of 1.0. */
type Schema = {
  [Name in keyof Tables]: PgTableWithColumns<{
    name: Name;
    schema: undefined;
    columns: Record<keyof Tables[Name]['_']['columns'], PgColumn>;
    dialect: 'pg';
    isAlias: false;
  }>;
};

export async function enter(target: Target, { prepared = false }): Promise<Entry> {
  const { driver, client, close } = await openPool(target);
  const { entry, tables } = await importDrizzle<typeof NodePostgres>('drizzle-orm-1', driver);
  const relations = defineRelations(tables as unknown as Schema, (r) => ({
    artist: { albums: r.many.album({ from: r.artist.id, to: r.album.artist_id }) },
    album: { tracks: r.many.track({ from: r.album.id, to: r.track.album_id }) },
    track: { genre: r.one.genre({ from: r.track.genre_id, to: r.genre.id, optional: false }) },
  }));
  const db = entry.drizzle({ client: client as PgPool, relations, jit: true });

  const orderBy = { id: 'asc' } as const;
  const columns = { id: true, title: true } as const;
  const discographies = (limit?: number) =>
    db.query.artist.findMany({
      limit,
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
  const relational = { nested: () => discographies(), page: () => discographies(pageSize), topThree };
  return drizzleEntry({ ...selects(db as never, tables, eq as never), ...relational }, prepared, close);
}
