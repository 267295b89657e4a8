import {
  type CsvOptions,
  type FormatInput,
  type Param,
  type PlanOptions,
  param,
  type RunOptions,
  types,
} from '@pluckmap/core';
import type { Adapter, ClauseQuery, GeneralLease, Lease } from '@pluckmap/core/adapter';
import { many, pluckMap } from '@pluckmap/adapter-drizzle';
import { artists, db } from './db.js';

// Uses of types that a wider type could break.

const limit: Param = param('limit');
let chosen = param('size');
chosen = limit;
const same: ReturnType<typeof param> = limit;

export function generalOnly(lease: Lease): GeneralLease | undefined {
  if (lease.driver === 'pg' || lease.driver === 'mysql2' || lease.driver === 'better-sqlite3') return undefined;
  return lease;
}

export const leaseOf = async (adapter: Adapter): Promise<Lease> => adapter.lease(undefined);
export const once: ClauseQuery['once'] = { skip: 1, take: 2 };
export const width = ({ cells }: FormatInput): number => cells().length;
export const instant = types.timestamp({ instant: true });

const run: RunOptions = { params: { limit: 1 } };
const plan: PlanOptions = run;
const csv: RunOptions & CsvOptions = { ...run, header: false };
const pm = pluckMap(db);
const titles = pm.define(artists, (artist) =>
  many(artist.albums, (album) => album.title, { limit: chosen, orderBy: (album) => album.id }),
);
await titles.explain(undefined, plan);
await pm.define(artists, ({ name }) => ({ name })).toCsv(undefined, csv);
console.log((await titles.first(undefined, run))?.length, same === limit);
// => 1 true
