import { stringify } from 'csv-stringify/sync';
import type { Read, Workload } from '../speed/workloads.js';

/** One call of a workload. It gives objects, bytes, or for the floor that decodes nothing, the number of rows. */
export type Call = () => Promise<object[] | Uint8Array | number>;

/** A contestant that is connected to a database. */
export interface Entry<Job = Workload> {
  callFor(workload: Job): Call;
  close(): Promise<void>;
}

export type Reads = Record<Read, () => PromiseLike<object[]>>;

/** A peer gives objects, and a server then makes bytes of them in the usual way. */
export function peerCall(read: () => PromiseLike<object[]>, { output }: Workload): Call {
  switch (output) {
    case 'objects':
      return async () => await read();
    case 'json':
      return async () => Buffer.from(JSON.stringify(await read()));
    case 'csv':
      return async () => Buffer.from(stringify(await read(), { header: true, escape_formulas: true }));
  }
}

export function peerEntry(reads: Reads, close: () => Promise<void>): Entry {
  return { callFor: (workload) => peerCall(reads[workload.read], workload), close };
}

/** For a peer with no JSON column type, where the driver gives text. */
export function parseDetails<Row extends { details: unknown }>(sales: Row[]): Row[] {
  for (const sale of sales) if (typeof sale.details === 'string') sale.details = JSON.parse(sale.details);
  return sales;
}

/** Each track's place in its album, longest first, for the peers that have no limit per parent. */
export const placeInAlbum = 'row_number() over (partition by album_id order by milliseconds desc, id) as place';

/** Starts the list of one parent's children. */
export function listIn(lists: Map<number, object[]>, parentId: number): object[] {
  const list: object[] = [];
  lists.set(parentId, list);
  return list;
}
