import type { Contestant } from '../contestants/roster.js';
import type { Target } from '../data/tables.js';
import type { Remote } from '../harness/child.js';
import { interleave, summarise } from '../harness/statistics.js';
import type { Expected } from './expected.js';
import { load, request } from './http-client.js';
import type { Runner, Sample } from './runner.js';
import type { Workload } from './workloads.js';

type Named = Pick<Workload, 'id' | 'through'>;

export interface Lane<Job> {
  readonly contestant: Pick<Contestant, 'id' | 'onlyCounts'>;
  readonly runner: Remote<Runner<Job>> | Runner<Job>;
}

/** Medians in milliseconds per call, each with its spread, and bytes per call. */
export interface Figures {
  readonly wall: number;
  readonly wallSpread: number;
  readonly cpu: number;
  readonly cpuSpread: number;
  readonly allocated: number;
}

export interface Race<Job> {
  readonly target: Target;
  readonly workload: Job;
  readonly expected: Expected;
  readonly rounds: number;
  /** Milliseconds of work that each contestant does before it is timed. */
  readonly warmup: number;
  readonly onRound?: (round: number) => void;
}

/** A quick call is repeated for this many milliseconds to make one sample. */
const sampleTime = { call: 20, http: 80 };

/** Checks every lane's output, and then times them in turns. Only the timing has the machine to itself. */
export async function race<Job extends Named>(lanes: readonly Lane<Job>[], terms: Race<Job>): Promise<Figures[]> {
  const timers = await Promise.all(lanes.map((lane) => qualify(lane, terms)));
  const samples = await interleave(timers, terms.rounds, (time, round) => {
    terms.onRound?.(round);
    return time();
  });
  return Promise.all(
    lanes.map(async ({ runner }, index) => {
      const wall = summarise(samples[index]?.map((sample) => sample.wall) ?? []);
      const cpu = summarise(samples[index]?.map((sample) => sample.cpu) ?? []);
      const allocated = await runner.allocated(Math.ceil(sampleTime.call / wall.median));
      return { wall: wall.median, wallSpread: wall.spread, cpu: cpu.median, cpuSpread: cpu.spread, allocated };
    }),
  );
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
    const output = port ? Buffer.concat(await request(port)) : await runner.output();
    if (contestant.onlyCounts) checkRowCount(output, expected.rows);
    else checkOutput(output, expected.bytes);
    await runner.warm(warmup - ((await runner.cpuTime()) - cpu));
    if (!port) return () => runner.time(sampleTime.call);
    // This opens the rest of the pool.
    await load(port, warmup);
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

export function checkRowCount(count: unknown, expected: number): void {
  if (count !== expected) throw new Error(`It read ${count} rows, and there are ${expected}.`);
}

export function checkOutput(output: Uint8Array | number, expected: Uint8Array): void {
  if (typeof output === 'number') throw new Error('It gave a number, and no output.');
  if (Buffer.compare(output, expected) === 0) return;
  let at = 0;
  while (output[at] === expected[at]) at++;
  const around = (bytes: Uint8Array): string => new TextDecoder().decode(bytes.subarray(Math.max(0, at - 60), at + 60));
  throw new Error(`Its output is wrong at byte ${at}.\n  expected: ${around(expected)}\n  received: ${around(output)}`);
}
