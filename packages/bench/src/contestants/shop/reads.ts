import { countryOf, customersPerScale } from '../../data/shop.js';
import type { Target } from '../../data/tables.js';
import { pageSize, type Read, type Workload } from '../../speed/workloads.js';
import { type Entry, peerCall } from '../entry.js';

export type ShopEntry = Entry<Workload<'shop'>>;
export type SimpleRead = Exclude<Read<'shop'>, 'list' | 'mix'>;

export type ShopReads<Result> = Record<SimpleRead, (key: number) => Result> & { list(search: string): Result };

export const purchaseColumns = ['id', 'total', 'status', 'placed_at'] as const;

const mix: readonly SimpleRead[] = ['one', 'withParent', 'fifty', 'withChildren', 'page'];

export function mixed(turn: number): SimpleRead {
  return mix[turn % mix.length] as SimpleRead;
}

/** An id of both a customer and a purchase, with room for a page after it. */
export function keyOf(turn: number, customers: number): number {
  return ((turn * 7919) % (customers - pageSize)) + 1;
}

/** The call of one turn. */
export function readOf<Result>(
  reads: ShopReads<Result>,
  read: Read<'shop'>,
  { scale }: Target,
): (turn: number) => Result {
  const customers = customersPerScale * (scale ?? 1);
  if (read === 'list') return (turn) => reads.list(`filter[country]=${countryOf(turn)}&sort=-joined_at`);
  if (read === 'mix') return (turn) => reads[mixed(turn)](keyOf(turn, customers));
  const byKey = reads[read];
  return (turn) => byKey(keyOf(turn, customers));
}

export function peerEntry(
  reads: ShopReads<PromiseLike<object>>,
  target: Target,
  close: () => Promise<void>,
): ShopEntry {
  return { callFor: ({ read, output }) => peerCall(readOf(reads, read, target), output), close };
}

/** What a hand-written endpoint reads of its query string. */
export function parseList(search: string): { country: string; direction: 'asc' | 'desc' } {
  const parameters = new URLSearchParams(search);
  const direction = parameters.get('sort') === '-joined_at' ? 'desc' : 'asc';
  return { country: parameters.get('filter[country]') ?? '', direction };
}

/** A hand-written endpoint's answer, from one row more than a page. */
export function listBody(found: { id: number; joined_at: unknown }[], total: number): object {
  const rows = found.slice(0, pageSize);
  const last = found.length > pageSize ? rows.at(-1) : undefined;
  const next = last ? Buffer.from(JSON.stringify([last.joined_at, last.id])).toString('base64url') : null;
  return { rows, next, previous: null, total };
}
