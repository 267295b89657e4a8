import { resolve } from 'node:path';
import type { DatabaseName } from '@pluckmap/conformance/servers';
import type { Contestant } from '../contestants/roster.js';
import { type Target, withTables } from '../data/tables.js';
import type { Expected } from '../expected/expected.js';
import { bundle, packagesAt } from '../harness/bundle.js';
import { type Child, startChild } from '../harness/child.js';
import { clearProgress, progress } from '../harness/progress.js';
import type { Options } from '../options.js';
import { distinct, markdown } from '../report/table.js';
import { loadDataset } from './datasets.js';
import { hottestFunctions } from './profile.js';
import { withProxy } from './proxy.js';
import { race, type Timing } from './race.js';
import type { Runner } from './runner.js';
import { type RaceResult, undecidedIn } from './verdicts.js';
import type { Workload } from './workloads.js';

/** V8 compacts the heap of a process that waits, which a busy server never does, in another contestant's turn. */
export const runnerFlags = ['--no-memory-reducer'];

/** The fewest rounds that give an interval. */
const roundsPerSet = 6;
/** A race that is still undecided after this long stays so. */
const mostRaceSeconds = 3;

export async function measureSpeed(options: Options): Promise<RaceResult[]> {
  const current = await bundle('speed/worker.ts');
  const hasBaseline = options.contestants.some(({ role }) => role === 'baseline');
  const baseline = hasBaseline ? await bundle('speed/worker.ts', packagesAt(options.baseline)) : current;
  const results: RaceResult[] = [];
  for (const database of options.databases) {
    // Each contestant has a process of its own, with its own heap and compiled code.
    const children = new Map<Contestant, Child<Runner>>();
    const runnerOf: RunnerOf = (contestant) => {
      const worker = contestant.role === 'baseline' ? baseline : current;
      const child = children.get(contestant) ?? startChild<Runner>(worker, runnerFlags);
      children.set(contestant, child);
      return child.service;
    };
    const disconnect = () => Promise.all([...children.values()].map(({ service }) => service.close()));
    try {
      for (const scale of options.scales)
        results.push(...(await raceAll(database, scale, options, runnerOf, disconnect)));
    } finally {
      await Promise.all([...children.values()].map((child) => child.stop()));
    }
  }
  return results;
}

type RunnerOf = (contestant: Contestant) => Child<Runner>['service'];

async function raceAll(
  name: DatabaseName,
  scale: number,
  options: Options,
  runnerOf: RunnerOf,
  disconnect: () => Promise<unknown>,
): Promise<RaceResult[]> {
  const workloads = options.workloads.filter(({ through }) => through !== 'proxy' || name !== 'sqlite');
  const results: RaceResult[] = [];
  for (const dataset of distinct(workloads.map((workload) => workload.dataset))) {
    progress(`${name}: loading the ${dataset}`);
    await withTables(name, async (database) => {
      const expectedOf = await loadDataset(dataset, database, scale);
      const target = { name, url: database.url, scale };
      const races = workloads.filter((each) => each.dataset === dataset);
      const run = async (chosen: readonly Workload[], through: Target): Promise<void> => {
        for (const workload of chosen) {
          // Only the shop's reads change from turn to turn, and its mix comes round after five.
          const turns = dataset === 'shop' ? 5 : 1;
          const expected = Array.from({ length: turns }, (_, turn) => expectedOf(workload, turn));
          results.push(await raceOne(through, workload, expected, options, runnerOf));
        }
      };
      const near = races.filter(({ through }) => through !== 'proxy');
      const far = races.filter(({ through }) => through === 'proxy');
      const direct = near.filter(({ through }) => !through);
      if (dataset === 'shop') await warmTogether([...direct, ...direct], target, options, runnerOf);
      await run(near, target);
      if (far.length > 0) {
        await withProxy(target, async (proxied, link) => {
          // New connections mean new presenters, which would be slow to warm up if each call waited.
          await warmTogether(far, proxied, options, runnerOf);
          link.delay = 1;
          await run(far, proxied);
        });
      }
      await disconnect();
    });
  }
  const place = ({ workload }: RaceResult): number => workloads.findIndex(({ id }) => id === workload);
  return results.sort((one, other) => place(one) - place(other));
}

/**
 * Code that runs once a call needs thousands of calls to be optimised, and each new read undoes some of that. So every
 * contestant first makes all its small reads in turn, as a server does.
 */
async function warmTogether(
  workloads: readonly Workload[],
  target: Target,
  { contestants, warmup }: Options,
  runnerOf: RunnerOf,
): Promise<void> {
  progress(`${target.name}: warming up`);
  await Promise.all(
    contestants.map(async (contestant) => {
      for (const workload of workloads) {
        if (!contestant.enters(workload) || contestant.unable?.(target.name, workload)) continue;
        await runnerOf(contestant).choose(contestant.id, target, workload);
        await runnerOf(contestant).warm(warmup);
      }
    }),
  );
}

async function raceOne(
  target: Target,
  workload: Workload,
  expected: readonly Expected[],
  options: Options,
  runnerOf: RunnerOf,
): Promise<RaceResult> {
  const unable: Record<string, string> = {};
  const lanes = options.contestants.flatMap((contestant) => {
    const isSpared = workload.onKnexAlone && !options.onAllAdapters && (contestant.adapter ?? 'knex') !== 'knex';
    if (!contestant.enters(workload) || isSpared) return [];
    const reason = contestant.unable?.(target.name, workload);
    if (reason) unable[contestant.id] = reason;
    return reason ? [] : [{ contestant, runner: runnerOf(contestant) }];
  });
  const cell = { database: target.name, scale: target.scale ?? 1, workload: workload.id };
  const topic = `${target.name}: ${workload.id}`;
  progress(topic, 'checking outputs');

  let deadline: number | undefined;
  const undecided = (timings: readonly Timing[]): string[] => {
    deadline ??= performance.now() + mostRaceSeconds * 1000;
    return options.rounds === undefined && performance.now() < deadline
      ? undecidedIn({ ...cell, timings, unable })
      : [];
  };
  const timings = await race(lanes, {
    ...{ target, workload, expected, undecided },
    rounds: options.rounds ?? roundsPerSet,
    warmup: options.warmup * warmupShare(workload),
    onRound: (round) => progress(topic, `round ${round + 1}`),
  });

  const profiled = lanes.find(({ contestant }) => contestant.id === options.profile);
  if (profiled) {
    const path = resolve(`${options.profile}-${workload.id}-${target.name}-x${cell.scale}.cpuprofile`);
    await profiled.runner.profile(path, 3000);
    clearProgress();
    console.log(markdown(hottestFunctions(path)));
  }
  return { ...cell, timings, unable };
}

/** Where a call mostly waits, CPU time adds up slowly. The shop's direct reads have had most of theirs together. */
function warmupShare({ through, dataset }: Workload): number {
  if (dataset === 'unindexed chat') return 0;
  if (through === 'proxy' || dataset === 'chat') return 0.1;
  return dataset === 'shop' && !through ? 0.25 : 1;
}
