import { parseArgs } from 'node:util';
import { type DatabaseName, selectedDatabases } from '@pluckmap/conformance/servers';
import { type Contestant, contestants } from './contestants/roster.js';
import { databaseTitles } from './report/table.js';
import { type Workload, workloads } from './speed/workloads.js';

export const suiteNames = ['speed', 'export', 'growth', 'editor'] as const;
export type SuiteName = (typeof suiteNames)[number];

export interface Options {
  readonly suites: readonly SuiteName[];
  readonly databases: readonly DatabaseName[];
  readonly workloads: readonly Workload[];
  readonly contestants: readonly Contestant[];
  /** Every adapter runs every workload. */
  readonly onAllAdapters: boolean;
  /** The commit that the contestant `baseline` runs. */
  readonly baseline: string;
  readonly scales: readonly number[];
  readonly rounds: number | undefined;
  readonly warmup: number;
  /** The larger size of the export and growth suites. */
  readonly rows: number | undefined;
  readonly profile: string | undefined;
  readonly write: boolean;
  readonly help: boolean;
}

const lastRelease = 'de24b6e';
const databaseNames = Object.keys(databaseTitles) as DatabaseName[];
const ids = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);
const wrapped = (names: readonly string[]): string => names.join(', ').replace(/(.{60,}?) /g, `$1\n${' '.repeat(23)}`);

export const usage = `Usage: npm run bench -- [options]

A list is separated by commas, and a name in it may hold a *.

  --suite <list>       ${suiteNames.join(', ')}; or none, to write the page from stored results.
                       All by default; only speed with --workload, --scale or --profile.
  --database <list>    ${databaseNames.join(', ')}
  --workload <list>    ${wrapped(ids(workloads))}
  --contestant <list>  ${wrapped(ids(contestants))}
  --scale <list>       The size of the data: 10 by default, which is 35,000 tracks and a million messages.
  --full               Also run the floors, the fixed strategies, the slower peers and all adapters, as naming them does.
  --baseline <commit>  What large reads are compared with: ${lastRelease} by default, or none.
  --rounds <n>         Timed rounds. By default 6, and more while a verdict is open; 3 for growth; 1 for the editor.
  --warmup <ms>        CPU time that each contestant works before it is timed: 400 by default.
  --rows <n>           The larger size in the export suite (2000000) and the growth suite (200000).
  --profile <name>     Write a .cpuprofile of this contestant for each race, and print its hottest functions.
  --write              Store each suite's results, and rewrite the pages and the chart that show them.
  --help

CHINOOK_JSON names the Chinook data; without it, a store of the same size is generated.
PLUCKMAP_POSTGRES_URL, PLUCKMAP_MYSQL_URL and PLUCKMAP_MARIADB_URL name running servers; without them, servers are started.

Example: npm run bench -- --database postgres --workload 'flat-*' --contestant 'pluckmap-*,knex,row-bytes'`;

const list = { type: 'string', multiple: true } as const;
const [text, flag] = [{ type: 'string' }, { type: 'boolean', default: false }] as const;

export function parseOptions(args: readonly string[]): Options {
  const { values } = parseArgs({
    args: [...args],
    options: {
      ...{ suite: list, database: list, workload: list, contestant: list, scale: list },
      ...{ rounds: text, warmup: text, rows: text, profile: text, baseline: text, full: flag, write: flag, help: flag },
    },
  });
  const { profile, write, help, full, baseline = lastRelease } = values;
  const isTuning = Boolean(values.workload || profile);
  const suite = values.suite ?? (isTuning || values.scale ? ['speed'] : ['*']);
  const workloadIds = choose('workload', values.workload ?? ['*'], ids(workloads));
  const usual = contestants.filter(
    ({ role }) => (full || role !== 'extra') && (baseline !== 'none' || role !== 'baseline'),
  );
  const contestantIds = choose('contestant', values.contestant ?? ids(usual), ids(contestants));
  if (profile !== undefined && !contestantIds.includes(profile)) {
    throw new Error(`--profile: "${profile}" is not in the run. Choose from ${contestantIds.join(', ')}.`);
  }
  const scales = split(values.scale ?? ['10']).map((scale) => wholeNumber('scale', scale, 1));
  return {
    suites: suite.join() === 'none' ? [] : choose('suite', suite, suiteNames),
    databases: values.database ? choose('database', values.database, databaseNames) : selectedDatabases(),
    workloads: workloads.filter(({ id }) => workloadIds.includes(id)),
    contestants: contestants.filter(({ id }) => contestantIds.includes(id)),
    onAllAdapters: full || Boolean(values.contestant ?? values.workload),
    baseline,
    scales: [...new Set(scales)].sort((a, b) => a - b),
    rounds: values.rounds === undefined ? undefined : wholeNumber('rounds', values.rounds, 1),
    warmup: wholeNumber('warmup', values.warmup ?? '400', 0),
    rows: values.rows === undefined ? undefined : wholeNumber('rows', values.rows, 100),
    profile,
    write,
    help,
  };
}

function split(lists: readonly string[]): string[] {
  return lists.flatMap((each) => each.split(',')).map((item) => item.trim());
}

function choose<Name extends string>(option: string, lists: readonly string[], known: readonly Name[]): Name[] {
  const chosen = split(lists).flatMap((pattern) => {
    const matcher = new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
    const matches = known.filter((name) => matcher.test(name));
    if (matches.length === 0)
      throw new Error(`--${option}: there is no "${pattern}". Choose from ${known.join(', ')}.`);
    return matches;
  });
  return known.filter((name) => chosen.includes(name));
}

function wholeNumber(option: string, given: string, least: number): number {
  if (/^\d{1,9}$/.test(given) && Number(given) >= least) return Number(given);
  throw new Error(`--${option} takes a whole number of ${least} or more, not "${given}".`);
}
