import { stringify } from 'csv-stringify/sync';
import type { Output, Workload } from '../speed/workloads.js';

/**
 * One call of a workload. A small read picks its key by `turn`, so that no two calls in a row read the same rows. It
 * gives objects, bytes, or for the floor that decodes nothing, the number of rows.
 */
export type Call = (turn: number) => Promise<object | Uint8Array | number>;

/** A contestant that is connected to a database. */
export interface Entry<Job = Workload> {
  callFor(workload: Job): Call;
  close(): Promise<void>;
}

/** A peer gives objects, and a server then makes bytes of them in the usual way. */
export function peerCall(read: (turn: number) => PromiseLike<object>, output: Output): Call {
  switch (output) {
    case 'objects':
      return async (turn) => await read(turn);
    case 'json':
      return async (turn) => Buffer.from(JSON.stringify(await read(turn)));
    case 'csv':
      return async (turn) => Buffer.from(csvOf((await read(turn)) as object[]));
  }
}

export function csvOf(rows: object[]): string {
  return stringify(rows, { header: true, escape_formulas: true });
}

/** Starts the list of one parent's children. */
export function listIn(lists: Map<number, object[]>, parentId: number): object[] {
  const list: object[] = [];
  lists.set(parentId, list);
  return list;
}
