import type { DatabaseName } from '@pluckmap/conformance/servers';
import type { PluckMapOptions } from '@pluckmap/core';
import type { Target } from '../data/tables.js';
import { type AdapterName, adapters, adapterTitles } from '../orms/adapters.js';
import type { Workload } from '../speed/workloads.js';
import type { Entry } from './entry.js';

export interface Contestant {
  readonly id: string;
  readonly title: string;
  /** A `strategy` is PluckMap held to one strategy, to check the choice that `auto` makes. */
  readonly role: 'pluckmap' | 'strategy' | 'peer' | 'floor';
  /** Only for the role `pluckmap`. */
  readonly adapter?: AdapterName;
  /** Its query is built once, and its statement is prepared. It enters only the small workloads. */
  readonly prepared?: true;
  /** It gives the number of rows, and no output. */
  readonly onlyCounts?: true;
  /** Why it cannot do the workload there. */
  readonly unable?: (database: DatabaseName, workload: Workload) => string | undefined;
  /** Loads the contestant's code, so that a process holds one library alone. */
  enter(target: Target): Promise<Entry>;
}

function pluckMapOn(adapter: AdapterName, options?: PluckMapOptions): Contestant['enter'] {
  return async (target) => (await import('./pluckmap.js')).enter(target, adapter, options);
}

function peer(
  id: string,
  title: string,
  load: () => Promise<{ enter(target: Target, options: { prepared?: boolean }): Promise<Entry> }>,
  more: Pick<Contestant, 'prepared' | 'unable'> = {},
): Contestant {
  return { id, title, role: 'peer', ...more, enter: async (target) => (await load()).enter(target, more) };
}

function noRelationsOnMariadb(reason: string): Contestant['unable'] {
  return (database, { read }) =>
    database === 'mariadb' && ['nested', 'page', 'topThree'].includes(read) ? reason : undefined;
}

const lateral = { unable: noRelationsOnMariadb('its relational queries need LATERAL joins, which MariaDB lacks') };
const correlated = {
  unable: noRelationsOnMariadb('jsonArrayFrom needs a derived table that sees outer columns, which MariaDB lacks'),
};

export const contestants: readonly Contestant[] = [
  ...adapters.map<Contestant>((adapter) => ({
    id: `pluckmap-${adapter}`,
    title: `PluckMap on ${adapterTitles[adapter]}`,
    role: 'pluckmap',
    adapter,
    enter: pluckMapOn(adapter),
  })),
  peer('typeorm', 'TypeORM', () => import('./typeorm.js')),
  peer('objection', 'Objection', () => import('./objection.js')),
  peer('knex', 'Knex, hand-written map', () => import('./knex.js')),
  peer('kysely', 'Kysely', () => import('./kysely.js'), correlated),
  peer('drizzle-0.45', 'Drizzle 0.45', () => import('./drizzle.js'), lateral),
  peer('drizzle-1', 'Drizzle 1.0 jit', () => import('./drizzle-1.js'), lateral),
  ...adapters.map<Contestant>((adapter) => ({
    id: `pluckmap-${adapter}-prepared`,
    title: `PluckMap on ${adapterTitles[adapter]}, prepared`,
    role: 'pluckmap',
    adapter,
    prepared: true,
    enter: pluckMapOn(adapter, { prepare: true }),
  })),
  peer('drizzle-0.45-prepared', 'Drizzle 0.45, prepared', () => import('./drizzle.js'), { ...lateral, prepared: true }),
  peer('drizzle-1-prepared', 'Drizzle 1.0 jit, prepared', () => import('./drizzle-1.js'), {
    ...lateral,
    prepared: true,
  }),
  ...(['batched', 'single'] as const).map<Contestant>((strategy) => ({
    id: `strategy-${strategy}`,
    title: `PluckMap on Drizzle, '${strategy}'`,
    role: 'strategy',
    enter: pluckMapOn('drizzle', { strategy }),
  })),
  { ...peer('driver', 'Floor: hand-written driver code', () => import('./driver.js')), role: 'floor' },
  {
    ...peer('row-bytes', 'Floor: row bytes, not decoded', () => import('./row-bytes.js')),
    role: 'floor',
    onlyCounts: true,
  },
];

export function contestantNamed(id: string): Contestant {
  const contestant = contestants.find((each) => each.id === id);
  if (!contestant) throw new Error(`There is no contestant "${id}".`);
  return contestant;
}

/** Whether the pairing tells anything. `unable` says whether it can be run. */
export function enters(contestant: Contestant, workload: Workload): boolean {
  if (contestant.prepared) return workload.small === true;
  // With no relation and no JSON, every strategy has the same plan.
  if (contestant.role === 'strategy') return workload.output === 'json' || workload.read === 'nested';
  return !(contestant.onlyCounts && workload.through === 'http');
}

/** The adapters of the PluckMap contestants among those chosen, for the suites that have no peers. */
export function adaptersOf(chosen: readonly Contestant[]): [AdapterName, ...AdapterName[]] {
  const [first, ...others] = adapters.filter((name) => chosen.some(({ adapter }) => adapter === name));
  if (!first)
    throw new Error("This suite measures only PluckMap. Add 'pluckmap-*' to --contestant, or pass --suite speed.");
  return [first, ...others];
}
