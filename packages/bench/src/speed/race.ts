import type { Contestant } from '../contestants/roster.js';
import type { Target } from '../data/tables.js';
import { checkOutput, checkRowCount, type Expected } from '../expected/expected.js';
import type { Remote } from '../harness/child.js';
import { interleave } from '../harness/statistics.js';
import { load, request } from './http-client.js';
import type { Runner, Sample } from './runner.js';
import type { Workload } from './workloads.js';

type Named = Pick<Workload, 'id' | 'through'>;

export interface Lane<Job> {
  readonly contestant: Pick<Contestant, 'id' | 'onlyCounts'>;
  readonly runner: Remote<Runner<Job>> | Runner<Job>;
}

/** Milliseconds per call in each round, and bytes per call. */
export interface Timing {
  readonly contestant: string;
  readonly wall: number[];
  readonly cpu: number[];
  allocated: number;
}

export interface Race<Job> {
  readonly target: Target;
  readonly workload: Job;
  /** The right outputs of the first turns. */
  readonly expected: readonly Expected[];
  readonly rounds: number;
  /** Milliseconds of work that each contestant does before it is timed. */
  readonly warmup: number;
  /** Asked after each set of rounds: the contestants that run another set. */
  readonly undecided?: (timings: readonly Timing[]) => readonly string[];
  readonly onRound?: (round: number) => void;
}

/** A quick call is repeated for this many milliseconds to make one sample. */
const sampleTime = { call: 20, http: 80 };

/** Checks every lane's output, and then times them in turns. Only the timing has the machine to itself. */
export async function race<Job extends Named>(lanes: readonly Lane<Job>[], terms: Race<Job>): Promise<Timing[]> {
  const entrants = await Promise.all(
    lanes.map(async (lane) => {
      const timing: Timing = { contestant: lane.contestant.id, wall: [], cpu: [], allocated: 0 };
      return { timing, runner: lane.runner, time: await qualify(lane, terms) };
    }),
  );
  const timings = entrants.map(({ timing }) => timing);

  for (let running = entrants; running.length > 0; ) {
    await interleave(running, terms.rounds, async ({ timing, time }) => {
      terms.onRound?.(timing.wall.length);
      const { wall, cpu } = await time();
      timing.wall.push(wall);
      timing.cpu.push(cpu);
    });
    // One that has stopped stays out, so that samples at one index are always of one round.
    const undecided = terms.undecided?.(timings) ?? [];
    running = running.filter(({ timing }) => undecided.includes(timing.contestant));
  }

  await Promise.all(
    entrants.map(async ({ timing, runner }) => {
      timing.allocated = await runner.allocated(Math.ceil(sampleTime.call / Math.min(...timing.wall)));
    }),
  );
  return timings;
}

async function qualify<Job extends Named>(
  { contestant, runner }: Lane<Job>,
  terms: Race<Job>,
): Promise<() => Promise<Sample>> {
  const { target, workload, expected, warmup } = terms;
  try {
    await runner.choose(contestant.id, target, workload);
    const port = workload.through === 'http' ? await runner.serve() : undefined;
    const cpu = await runner.cpuTime();
    for (const [turn, right] of expected.entries()) {
      const output = port ? Buffer.concat(await request(port, turn)) : await runner.output(turn);
      if (contestant.onlyCounts) checkRowCount(output, right);
      else checkOutput(output, right);
    }
    await runner.warm(warmup - ((await runner.cpuTime()) - cpu));
    if (!port) return () => runner.time(sampleTime.call);
    // This opens the rest of the pool.
    await load(port, warmup * 4);
    return () => timeRequests(runner, port);
  } catch (cause) {
    const problem = cause instanceof Error ? cause.message : cause;
    throw new Error(`${contestant.id}, ${workload.id} on ${target.name}: ${problem}`, { cause });
  }
}

async function timeRequests(runner: Pick<Lane<never>['runner'], 'cpuTime'>, port: number): Promise<Sample> {
  const cpu = await runner.cpuTime();
  const { requests, elapsed } = await load(port, sampleTime.http);
  return { wall: elapsed / requests, cpu: ((await runner.cpuTime()) - cpu) / requests };
}
