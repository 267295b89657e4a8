import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Tables } from '../../orms/drizzle-tables.js';
import { peerCall } from '../entry.js';
import { type BriefTrack, type MusicEntry, type MusicRead, withDuration } from './reads.js';

interface Query extends PromiseLike<object[]> {
  prepare(name: string): { execute(): PromiseLike<object[]> };
}

export type Queries = Record<MusicRead, () => Query>;

export const briefTrack = { id: true, name: true, milliseconds: true } as const;
export const nestedTrack = { id: true, name: true, bytes: true } as const;

/** The reads with no relation, which both versions of Drizzle spell alike. */
export function selects(db: Pick<NodePgDatabase, 'select'>, { track, sale }: Tables) {
  const { id, name, composer, milliseconds, bytes, unit_price } = track;
  return {
    flat: () => db.select({ id, name, composer, milliseconds, bytes, unit_price }).from(track).orderBy(id),
    wide: () => db.select().from(sale).orderBy(sale.id),
    mapped: () => db.select({ id, name, milliseconds }).from(track).orderBy(id),
  };
}

/** A large read is always prepared. */
export function drizzleEntry(queries: Queries, close: () => Promise<void>): MusicEntry {
  return {
    callFor({ read, output }) {
      const statement = queries[read]().prepare(read);
      const mapped = async (): Promise<object[]> => ((await statement.execute()) as BriefTrack[]).map(withDuration);
      return peerCall(read === 'mapped' ? mapped : () => statement.execute(), output);
    },
    close,
  };
}
