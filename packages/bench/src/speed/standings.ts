import { type Contestant, contestantNamed } from '../contestants/roster.js';
import { adapterTitles } from '../orms/adapters.js';
import type { Cell, SpeedResult, Timing } from './suite.js';
import { type Workload, workloads } from './workloads.js';

/** One of PluckMap's timings, with those of its own race that it is compared with. */
export interface Standing {
  readonly own: Timing;
  readonly contestant: Contestant;
  readonly adapter: string;
  readonly workload: Workload;
  /** Among the peers that are prepared if it is, and not if it is not. */
  readonly fastestPeer: Timing | undefined;
  rival(contestant: string): Timing | undefined;
}

export function timingsOf(results: readonly SpeedResult[]): Timing[] {
  return results.filter((result) => 'wall' in result);
}

function sameCell(a: Cell, b: Cell): boolean {
  return a.database === b.database && a.scale === b.scale && a.workload === b.workload;
}

export function standingsOf(results: readonly SpeedResult[]): Standing[] {
  const timings = timingsOf(results);
  return timings.flatMap((own) => {
    const contestant = contestantNamed(own.contestant);
    if (!contestant.adapter) return [];
    const rivals = timings.filter((timing) => sameCell(timing, own));
    const peers = rivals.filter((rival) => {
      const { role, prepared } = contestantNamed(rival.contestant);
      return role === 'peer' && prepared === contestant.prepared;
    });
    return {
      own,
      contestant,
      adapter: adapterTitles[contestant.adapter],
      workload: workloads.find(({ id }) => id === own.workload) as Workload,
      fastestPeer: peers.sort((a, b) => a.wall - b.wall)[0],
      rival: (id) => rivals.find((rival) => rival.contestant === id),
    };
  });
}
