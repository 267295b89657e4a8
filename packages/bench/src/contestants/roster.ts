import type { DatabaseName } from '@pluckmap/conformance/servers';
import type { PluckMapOptions } from '@pluckmap/core';
import type { Target } from '../data/tables.js';
import { type AdapterName, adapters, adapterTitles } from '../orms/adapters.js';
import type { Workload } from '../speed/workloads.js';
import type { Entry } from './entry.js';

export interface Contestant {
  readonly id: string;
  readonly title: string;
  /**
   * `plain` is PluckMap on the drivers' public interfaces, and `baseline` is PluckMap as it was at an earlier commit.
   * A `floor` shows how fast any library could be. An `extra` is in no verdict, and runs only when it is asked for.
   */
  readonly role: 'pluckmap' | 'plain' | 'baseline' | 'peer' | 'floor' | 'extra';
  readonly adapter?: AdapterName;
  /** Its query is built once, and its statement is prepared. */
  readonly prepared?: true;
  /** It gives the number of rows, and no output. */
  readonly onlyCounts?: true;
  /** Whether the pairing tells anything. */
  enters(workload: Workload): boolean;
  /** Why it cannot do the workload there. */
  readonly unable?: (database: DatabaseName, workload: Workload) => string | undefined;
  /** Loads the contestant's code, so that a process holds one library alone. */
  enter(target: Target, workload: Workload): Promise<Entry<never>>;
}

type Code = Pick<Contestant, 'enters' | 'enter'>;
type Module<Args extends unknown[]> = () => Promise<{ enter(target: Target, ...args: Args): Promise<Entry<never>> }>;
type Modules<Args extends unknown[]> = Partial<Record<'music' | 'shop' | 'chat', Module<Args>>>;

function code<Args extends unknown[]>(modules: Modules<Args>, ...args: Args): Code {
  const moduleFor = ({ dataset }: Workload) => modules[dataset === 'unindexed chat' ? 'chat' : dataset];
  return {
    enters: (workload) => moduleFor(workload) !== undefined,
    enter: async (target, workload) => (await (moduleFor(workload) as Module<Args>)()).enter(target, ...args),
  };
}

function pluckMapOn(adapter: AdapterName, options?: PluckMapOptions): Code {
  const modules = {
    music: () => import('./music/pluckmap.js'),
    shop: () => import('./shop/pluckmap.js'),
    chat: () => import('./chat/pluckmap.js'),
  };
  return code(modules, adapter, options);
}

function noRelationsOnMariadb(reason: string, reads: readonly Workload['read'][]): Pick<Contestant, 'unable'> {
  return { unable: (database, { read }) => (database === 'mariadb' && reads.includes(read) ? reason : undefined) };
}

const lateral = noRelationsOnMariadb('its relational queries need LATERAL joins, which MariaDB lacks', [
  'nested',
  'topThree',
  'withChildren',
  'page',
  'list',
  'mix',
]);
const correlated = noRelationsOnMariadb(
  'jsonArrayFrom needs a derived table that sees outer columns, which MariaDB lacks',
  ['nested', 'topThree'],
);

const drizzle1 = { music: () => import('./music/drizzle-1.js'), shop: () => import('./shop/drizzle-1.js') };
const isSimpleRead = ({ dataset, read }: Workload): boolean => dataset === 'shop' && read !== 'list' && read !== 'mix';

function onEachAdapter(make: (adapter: AdapterName, title: string) => Contestant): Contestant[] {
  return adapters.map((adapter) => ({ adapter, ...make(adapter, `PluckMap on ${adapterTitles[adapter]}`) }));
}

function peer(id: string, title: string, modules: Modules<[]>): Contestant {
  return { id, title, role: 'peer', ...code(modules) };
}

export const contestants: readonly Contestant[] = [
  ...onEachAdapter((adapter, title) => ({
    id: `pluckmap-${adapter}`,
    title,
    role: 'pluckmap',
    ...pluckMapOn(adapter),
  })),
  peer('knex', 'Knex, by hand', { music: () => import('./music/knex.js'), shop: () => import('./shop/knex.js') }),
  {
    ...peer('kysely', 'Kysely', { music: () => import('./music/kysely.js'), shop: () => import('./shop/kysely.js') }),
    ...correlated,
  },
  { ...peer('drizzle-1', 'Drizzle 1.0 jit', drizzle1), ...lateral },
  peer('sql', 'Hand-written SQL', { chat: () => import('./chat/sql.js') }),
  ...onEachAdapter((adapter, title) => ({
    id: `pluckmap-${adapter}-prepared`,
    title: `${title}, prepared`,
    role: 'pluckmap',
    prepared: true,
    ...pluckMapOn(adapter, { prepare: true }),
    enters: isSimpleRead,
  })),
  {
    id: 'drizzle-1-prepared',
    title: 'Drizzle 1.0 jit, prepared',
    role: 'peer',
    prepared: true,
    ...code({ shop: drizzle1.shop }, { prepared: true }),
    ...lateral,
    enters: isSimpleRead,
  },
  {
    id: 'plain-drivers',
    title: 'PluckMap on Knex, plainDrivers',
    role: 'plain',
    ...pluckMapOn('knex', { plainDrivers: true }),
    enters: ({ id }) => ['flat-json', 'flat-objects'].includes(id),
  },
  {
    id: 'baseline',
    title: 'PluckMap on Knex, baseline',
    role: 'baseline',
    ...pluckMapOn('knex'),
    // Large reads are slower in a process that has made other kinds of call, so it makes those too.
    enters: (workload) => workload.dataset === 'music' || (isSimpleRead(workload) && !workload.through),
  },
  {
    ...peer('bare-join', 'Floor: one join on the bare driver', { shop: () => import('./shop/driver.js') }),
    role: 'floor',
    enters: ({ read }) => read === 'withChildren',
  },
  { ...peer('typeorm', 'TypeORM', { music: () => import('./music/typeorm.js') }), role: 'extra' },
  { ...peer('objection', 'Objection', { music: () => import('./music/objection.js') }), role: 'extra' },
  { ...peer('drizzle-0.45', 'Drizzle 0.45', { music: () => import('./music/drizzle.js') }), ...lateral, role: 'extra' },
  ...(['batched', 'single'] as const).map<Contestant>((strategy) => ({
    id: `strategy-${strategy}`,
    title: `PluckMap on Drizzle, '${strategy}'`,
    role: 'extra',
    ...pluckMapOn('drizzle', { strategy }),
  })),
  { ...peer('driver', 'Floor: hand-written driver code', { music: () => import('./music/driver.js') }), role: 'extra' },
  {
    ...peer('row-bytes', 'Floor: row bytes, not decoded', { music: () => import('./music/row-bytes.js') }),
    role: 'extra',
    onlyCounts: true,
  },
];

export function contestantNamed(id: string): Contestant {
  const contestant = contestants.find((each) => each.id === id);
  if (!contestant) throw new Error(`There is no contestant "${id}".`);
  return contestant;
}

/** The adapters of the PluckMap contestants among those chosen, for the suites that have no peers. */
export function adaptersOf(chosen: readonly Contestant[]): [AdapterName, ...AdapterName[]] {
  const [first, ...others] = adapters.filter((name) => chosen.some(({ adapter }) => adapter === name));
  if (!first)
    throw new Error("This suite measures only PluckMap. Add 'pluckmap-*' to --contestant, or pass --suite speed.");
  return [first, ...others];
}
