import { resolve } from 'node:path';
import type { DatabaseName } from '@pluckmap/conformance/servers';
import { readStore } from '@pluckmap/conformance/store';
import { type Contestant, contestantNamed, enters } from '../contestants/roster.js';
import { loadMusic, type Music, musicOf, scaleMusic } from '../data/music.js';
import { type Target, withTables } from '../data/tables.js';
import { bundle } from '../harness/bundle.js';
import { type Child, startChild } from '../harness/child.js';
import { clearProgress, progress } from '../harness/progress.js';
import type { Options } from '../options.js';
import { markdown } from '../report/table.js';
import { expectedOf } from './expected.js';
import { hottestFunctions } from './profile.js';
import { withDelay } from './proxy.js';
import { type Figures, race } from './race.js';
import type { Runner } from './runner.js';
import type { Workload } from './workloads.js';

export interface Cell {
  readonly database: DatabaseName;
  readonly scale: number;
  readonly workload: string;
}

export type Timing = Cell & Figures & { readonly contestant: string; readonly rows: number };
export type SpeedResult = Timing | (Cell & { readonly contestant: string; readonly unable: string });

/** From here on, a default run has fewer workloads, peers and rounds. */
const largeScale = 100;

/** V8 compacts the heap of a process that waits, which a busy server never does, in another contestant's turn. */
export const runnerFlags = ['--no-memory-reducer'];

export async function measureSpeed(options: Options): Promise<SpeedResult[]> {
  const music = musicOf(readStore());
  const worker = await bundle('speed/worker.ts');
  const results: SpeedResult[] = [];
  for (const database of options.databases) results.push(...(await new Meeting(database, options, worker).run(music)));
  return results;
}

/** All the races on one database. Each contestant has a process of its own, with its own heap and compiled code. */
class Meeting {
  readonly #children = new Map<Contestant, Child<Runner>>();
  readonly #results: SpeedResult[] = [];

  constructor(
    private readonly database: DatabaseName,
    private readonly options: Options,
    private readonly worker: string,
  ) {}

  async run(music: Music): Promise<SpeedResult[]> {
    for (const scale of this.options.scales) {
      const workloads = this.#workloadsAt(scale);
      if (workloads.length === 0) continue;
      progress(`${this.database} ×${scale}: loading`);
      await withTables(this.database, async (database) => {
        await loadMusic(database, music, scale);
        const scaled = scaleMusic(music, scale);
        const target = { name: database.name, url: database.url };
        try {
          for (const workload of workloads) {
            const run = (through: Target): Promise<void> => this.#race(through, scaled, scale, workload);
            await (workload.through === 'proxy' ? withDelay(target, 1, run) : run(target));
          }
        } finally {
          await Promise.all([...this.#children.values()].map((child) => child.stop()));
          this.#children.clear();
        }
      });
    }
    return this.#results;
  }

  #workloadsAt(scale: number): Workload[] {
    const { workloads, scales, everyWorkload } = this.options;
    return workloads.filter((workload) => {
      if (workload.through === 'proxy' && this.database === 'sqlite') return false;
      if (workload.small && scale !== scales[0]) return false;
      return scale < largeScale || workload.main || everyWorkload;
    });
  }

  #contestantsFor(workload: Workload, scale: number): Contestant[] {
    const entered = this.options.contestants.filter((contestant) => enters(contestant, workload));
    const [fastestPeer] = this.#results
      .filter((result): result is Timing => 'wall' in result && result.workload === workload.id)
      .filter(({ contestant }) => contestantNamed(contestant).role === 'peer')
      .sort((a, b) => a.wall - b.wall);
    if (scale < largeScale || this.options.everyContestant || !fastestPeer) return entered;
    return entered.filter(({ id, role }) => role === 'pluckmap' || id === fastestPeer.contestant);
  }

  async #race(target: Target, music: Music, scale: number, workload: Workload): Promise<void> {
    const cell = { database: this.database, scale, workload: workload.id };
    const lanes = this.#contestantsFor(workload, scale).flatMap((contestant) => {
      const unable = contestant.unable?.(this.database, workload);
      if (unable) this.#results.push({ ...cell, contestant: contestant.id, unable });
      return unable ? [] : [{ contestant, runner: this.#childFor(contestant).service }];
    });

    const topic = `${this.database} ×${scale}: ${workload.id}`;
    progress(topic, 'checking outputs');
    const expected = expectedOf(music, workload);
    const rounds = this.options.rounds ?? (scale < largeScale ? 5 : 3);
    const onRound = (round: number): void => progress(topic, `round ${round + 1} of ${rounds}`);
    // Code that runs once a call needs thousands of calls to be optimised, and one row measures nothing else.
    const warmup = this.options.warmup * (workload.read === 'one' ? 4 : 1);
    const figures = await race(lanes, { target, workload, expected, rounds, warmup, onRound });

    for (const [index, { contestant, runner }] of lanes.entries()) {
      this.#results.push({ ...cell, contestant: contestant.id, rows: expected.rows, ...(figures[index] as Figures) });
      if (contestant.id !== this.options.profile) continue;
      const path = resolve(`${contestant.id}-${workload.id}-${this.database}-x${scale}.cpuprofile`);
      await runner.profile(path, 3000);
      clearProgress();
      console.log(markdown(hottestFunctions(path)));
    }
  }

  #childFor(contestant: Contestant): Child<Runner> {
    const child = this.#children.get(contestant) ?? startChild<Runner>(this.worker, runnerFlags);
    this.#children.set(contestant, child);
    return child;
  }
}
