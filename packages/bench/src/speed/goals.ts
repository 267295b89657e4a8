import type { DatabaseName } from '@pluckmap/conformance/servers';
import type { Contestant } from '../contestants/roster.js';
import { workloads } from './workloads.js';

/** One row of the scorecard. Its cell for a database is the worst of its workloads there. */
export interface Goal {
  readonly title: string;
  /** The target, in words. */
  readonly target: string;
  readonly workloads: readonly string[];
  /** The slowest of these is held to the fastest of the rivals. */
  readonly own: (contestant: Contestant) => boolean;
  readonly rivals: (contestant: Contestant) => boolean;
  readonly measure: 'wall' | 'cpu' | 'allocated';
  /** The most that PluckMap may take, given what its rival took. A row with none only informs. */
  readonly allowed?: (rival: number, database: DatabaseName) => number;
}

type Terms = Omit<Goal, 'title' | 'workloads'>;

function sides(prepared?: true): Pick<Goal, 'own' | 'rivals' | 'measure'> {
  return {
    own: (each) => each.role === 'pluckmap' && each.prepared === prepared,
    rivals: (each) => each.role === 'peer' && each.prepared === prepared,
    measure: 'wall',
  };
}

function timesAsFast(least: number, exception?: readonly [DatabaseName, string, number]): Terms {
  return {
    ...sides(),
    target: `${least}×${exception ? ` (${exception[1]} ${exception[2]}×)` : ''}`,
    allowed: (rival, database) => rival / (database === exception?.[0] ? exception[2] : least),
  };
}

const nearHandWritten: Terms = { ...sides(), target: '3× its time + 2 ms', allowed: (rival) => 3 * rival + 2 };

/** Two runs of the same code differ too, so "no worse" has a margin. */
const noWorse: Terms = {
  target: '0.95×',
  own: ({ id }) => id === 'pluckmap-knex',
  rivals: ({ role }) => role === 'baseline',
  measure: 'wall',
  allowed: (rival) => rival / 0.95,
};

const startingWith = (prefix: string): string[] => workloads.map(({ id }) => id).filter((id) => id.startsWith(prefix));
const flat = ['one-row', 'with-parent', 'fifty-rows'];
const nested = ['with-children', 'page'];
const remote = ['with-children-remote', 'page-remote'];
const large = workloads.filter(({ dataset }) => dataset === 'music').map(({ id }) => id);

export const goals: readonly Goal[] = [
  { title: 'One row; with its parent; 50 rows', workloads: flat, ...timesAsFast(1) },
  { title: 'One row with children; a nested page', workloads: nested, ...timesAsFast(1.2) },
  { title: 'The same, 1 ms away', workloads: remote, ...timesAsFast(1.2) },
  {
    title: 'The bare driver in place of PluckMap, on one row with children 1 ms away',
    workloads: ['with-children-remote'],
    target: 'none',
    ...sides(),
    own: ({ role }) => role === 'floor',
  },
  {
    title: 'All the small reads, prepared',
    workloads: [...flat, ...nested, ...remote],
    ...timesAsFast(1, ['sqlite', 'SQLite', 0.8]),
    ...sides(true),
  },
  { title: 'A mix of them over HTTP, by CPU time', workloads: ['mix-http'], ...timesAsFast(1.3), measure: 'cpu' },
  { title: 'A list endpoint with its total', workloads: ['list'], ...timesAsFast(1.2) },
  { title: 'The list endpoint, 1 ms away', workloads: ['list-remote'], ...timesAsFast(1.2) },
  { title: 'Seeks in a million rows, beside SQL by hand', workloads: startingWith('seek-'), ...nearHandWritten },
  { title: 'The same reads with no index', workloads: startingWith('scan-'), ...nearHandWritten },
  { title: 'Wide rows as JSON', workloads: ['wide-json'], ...timesAsFast(2, ['sqlite', 'SQLite', 1.3]) },
  { title: 'Flat rows as JSON', workloads: ['flat-json'], ...timesAsFast(2, ['postgres', 'PostgreSQL', 3]) },
  { title: 'Flat rows as objects', workloads: ['flat-objects'], ...timesAsFast(1) },
  { title: 'Large reads, beside the last release', workloads: large, ...noWorse },
  { title: 'Their allocation, beside the last release', workloads: large, ...noWorse, measure: 'allocated' },
  {
    title: 'Flat rows as JSON with `plainDrivers`',
    workloads: ['flat-json'],
    target: 'none',
    ...sides(),
    own: ({ role }) => role === 'plain',
  },
];
