import type { eq } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Tables } from '../orms/drizzle-tables.js';
import { type BriefTrack, type Read, trackId, withDuration } from '../speed/workloads.js';
import { type Entry, peerCall } from './entry.js';

interface Query extends PromiseLike<object[]> {
  prepare(name: string): { execute(): PromiseLike<object[]> };
}

export type Queries = Record<Read, () => Query>;

export const briefTrack = { id: true, name: true, milliseconds: true } as const;
export const nestedTrack = { id: true, name: true, bytes: true } as const;

/** The reads with no relation, which both versions of Drizzle spell alike. */
export function selects(db: Pick<NodePgDatabase, 'select'>, { track, sale }: Tables, equals: typeof eq) {
  const { id, name, composer, milliseconds, bytes, unit_price } = track;
  const tracks = () => db.select({ id, name, milliseconds }).from(track);
  return {
    flat: () => db.select({ id, name, composer, milliseconds, bytes, unit_price }).from(track).orderBy(id),
    wide: () => db.select().from(sale).orderBy(sale.id),
    mapped: () => tracks().orderBy(id),
    hundred: () => tracks().orderBy(id).limit(100),
    one: () => tracks().where(equals(id, trackId)),
  };
}

/** A large read is always prepared. A small one, where it matters, is measured both ways. */
export function drizzleEntry(queries: Queries, prepared: boolean, close: () => Promise<void>): Entry {
  function preparedRead(read: Read): () => PromiseLike<object[]> {
    const statement = queries[read]().prepare(read);
    return () => statement.execute();
  }
  return {
    callFor(workload) {
      const read = prepared || !workload.small ? preparedRead(workload.read) : queries[workload.read];
      const mapped = async (): Promise<object[]> => ((await read()) as BriefTrack[]).map(withDuration);
      return peerCall(workload.read === 'mapped' ? mapped : read, workload);
    },
    close,
  };
}
