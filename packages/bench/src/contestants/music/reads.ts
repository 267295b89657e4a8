import type { Read, Workload } from '../../speed/workloads.js';
import { type Entry, peerCall } from '../entry.js';

export type MusicRead = Read<'music'>;
export type MusicEntry = Entry<Workload<'music'>>;

export const flatColumns = ['id', 'name', 'composer', 'milliseconds', 'bytes', 'unit_price'] as const;
export const briefColumns = ['id', 'name', 'milliseconds'] as const;

export interface BriefTrack {
  id: number;
  name: string;
  milliseconds: number;
}

export function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${seconds % 60 < 10 ? '0' : ''}${seconds % 60}`;
}

/** What `mapped` makes of a track. */
export function withDuration({ id, name, milliseconds }: BriefTrack): object {
  return { id, name, duration: duration(milliseconds) };
}

export function peerEntry(
  reads: Record<MusicRead, () => PromiseLike<object[]>>,
  close: () => Promise<void>,
): MusicEntry {
  return { callFor: ({ read, output }) => peerCall(reads[read], output), close };
}

/** For a peer with no JSON column type, where the driver gives text. */
export function parseDetails<Row extends { details: unknown }>(sales: Row[]): Row[] {
  for (const sale of sales) if (typeof sale.details === 'string') sale.details = JSON.parse(sale.details);
  return sales;
}

/** Each track's place in its album, longest first, for the peers that have no limit per parent. */
export const placeInAlbum = 'row_number() over (partition by album_id order by milliseconds desc, id) as place';
