import type { DatabaseName } from '@pluckmap/conformance/servers';
import { type Contestant, contestantNamed } from '../contestants/roster.js';
import { type Interval, medianInterval } from '../harness/statistics.js';
import { type Goal, goals } from './goals.js';
import type { Timing } from './race.js';

/** One workload on one database. */
export interface RaceResult {
  readonly database: DatabaseName;
  readonly scale: number;
  readonly workload: string;
  readonly timings: readonly Timing[];
  /** Why some contestants did not run. */
  readonly unable: Readonly<Record<string, string>>;
}

/** `undecided`: the interval still holds the target. */
export type Outcome = 'met' | 'missed' | 'undecided';

/** One of PluckMap's timings beside one rival's. */
export interface Comparison {
  readonly goal: Goal;
  readonly race: RaceResult;
  readonly own: Timing;
  readonly rival: Timing;
  /** The rival's time divided by ours, within each round. */
  readonly speed: Interval;
  /** The allowed time divided by ours: 1 or more meets the target. */
  readonly margin: Interval;
  readonly outcome: Outcome | undefined;
}

export function compare(goal: Goal, race: RaceResult, own: Timing, rival: Timing): Comparison {
  const ratio = (scaled: (rival: number) => number): Interval => {
    if (goal.measure === 'allocated') {
      // Bytes are counted once, and vary little.
      const value = scaled(rival.allocated) / own.allocated;
      return { median: value, low: value, high: value };
    }
    const [ours, theirs] = [own[goal.measure], rival[goal.measure]];
    return medianInterval(ours.slice(0, theirs.length).map((time, round) => scaled(theirs[round] as number) / time));
  };
  const speed = ratio((time) => time);
  const { allowed } = goal;
  const margin = allowed ? ratio((time) => allowed(time, race.database)) : speed;
  const outcome = margin.low >= 1 ? 'met' : margin.high < 1 ? 'missed' : 'undecided';
  return { goal, race, own, rival, speed, margin, outcome: allowed && outcome };
}

/** Every adapter beside every rival. */
export function comparisonsOf(goal: Goal, race: RaceResult): Comparison[] {
  if (!goal.workloads.includes(race.workload)) return [];
  const among = (test: (contestant: Contestant) => boolean): Timing[] =>
    race.timings.filter(({ contestant }) => test(contestantNamed(contestant)));
  return among(goal.own).flatMap((own) => among(goal.rivals).map((rival) => compare(goal, race, own, rival)));
}

const severity = { missed: 0, undecided: 1, met: 2 };

export function worstOf(comparisons: readonly Comparison[]): Comparison | undefined {
  const rank = ({ outcome = 'met' }: Comparison): number => severity[outcome];
  return comparisons.toSorted((a, b) => rank(a) - rank(b) || a.margin.median - b.margin.median)[0];
}

/** The contestants whose further rounds could still change a verdict. */
export function undecidedIn(race: RaceResult): string[] {
  return goals.flatMap((goal) => {
    const comparisons = comparisonsOf(goal, race);
    if (comparisons.some(({ outcome }) => outcome === 'missed')) return [];
    return comparisons
      .filter(({ outcome }) => outcome === 'undecided')
      .flatMap(({ own, rival }) => [own.contestant, rival.contestant]);
  });
}
