import type { DatabaseName } from '@pluckmap/conformance/servers';
import { databaseTitles, times, type Verdict } from '../report/table.js';
import { type Standing, standingsOf, timingsOf } from './standings.js';
import type { SpeedResult, Timing } from './suite.js';

interface Goals {
  /** How many times as fast as the fastest peer, and as TypeORM. */
  readonly peer: number;
  readonly peerOn?: Partial<Record<DatabaseName, number>>;
  readonly typeorm: number;
  /** How many times fewer bytes than each. */
  readonly allocation?: { readonly peer: number; readonly typeorm: number };
  /** The least that makes the library worth having, against TypeORM's `find`. */
  readonly baseline?: { readonly speed: number; readonly allocation: number };
}

const [jsonBytes, objectBytes] = [
  { peer: 2, typeorm: 10 },
  { peer: 1, typeorm: 3 },
];

const goals: Record<string, Goals> = {
  'flat-json': { peer: 2, peerOn: { postgres: 3.5 }, typeorm: 6, allocation: jsonBytes },
  'nested-json': { peer: 2, peerOn: { mysql: 4, mariadb: 4 }, typeorm: 6, allocation: jsonBytes },
  'flat-csv': { peer: 3, typeorm: 6 },
  'nested-objects': { peer: 1.3, typeorm: 5, allocation: objectBytes, baseline: { speed: 3, allocation: 2 } },
  'flat-objects': { peer: 1, typeorm: 3, allocation: objectBytes, baseline: { speed: 2.5, allocation: 2 } },
  page: { peer: 1.3, typeorm: 3 },
};

const mostGrowthPerRow = 1.3;
const mostAutoPenalty = 1.1;
const mostOwnMicroseconds = 30;

type Finding = Pick<Verdict, 'target' | 'figure' | 'met'>;

export function speedVerdicts(results: readonly SpeedResult[]): Verdict[] {
  const timings = timingsOf(results);
  const baseScale = Math.min(...timings.map(({ scale }) => scale));
  const checks = [
    againstPeers,
    againstBaseline,
    (standing: Standing) => timePerRow(standing, timings, baseScale),
    autoStrategy,
    ownWork,
  ];
  const standings = standingsOf(results);
  return checks.flatMap((check) =>
    standings.flatMap((standing) => {
      const { own, workload, contestant, adapter } = standing;
      const name = [workload.id, contestant.prepared && 'prepared', own.scale !== baseScale && `×${own.scale}`];
      return check(standing).map((finding) => ({
        ...finding,
        target: `${name.filter(Boolean).join(', ')}: ${finding.target}`,
        column: databaseTitles[own.database],
        subject: adapter,
      }));
    }),
  );
}

function lead(target: string, own: Timing, rival: Timing | undefined, measure: 'wall' | 'allocated', least?: number) {
  if (!rival || least === undefined) return [];
  const ratio = rival[measure] / own[measure];
  return [{ target, figure: times(ratio), met: ratio >= least }];
}

function againstPeers({ own, contestant, fastestPeer, rival }: Standing): Finding[] {
  const goal = goals[own.workload];
  if (!goal) return [];
  const { peer, peerOn = {}, typeorm, allocation } = goal;
  const exceptions = Object.entries(peerOn).map(([name, least]) => `${databaseTitles[name as DatabaseName]} ${least}×`);
  const peerTarget = `${peer}× the fastest peer${exceptions.length > 0 ? ` (${exceptions.join(', ')})` : ''}`;
  // TypeORM has no prepared form.
  const find = contestant.prepared ? undefined : rival('typeorm');
  return [
    ...lead(peerTarget, own, fastestPeer, 'wall', peerOn[own.database] ?? peer),
    ...lead(`${typeorm}× TypeORM`, own, find, 'wall', typeorm),
    ...lead(`${allocation?.peer}× fewer bytes than the fastest peer`, own, fastestPeer, 'allocated', allocation?.peer),
    ...lead(`${allocation?.typeorm}× fewer bytes than TypeORM`, own, find, 'allocated', allocation?.typeorm),
  ];
}

function againstBaseline({ own, rival }: Standing): Finding[] {
  const { speed, allocation } = goals[own.workload]?.baseline ?? {};
  return [
    ...lead(`at the very least, ${speed}× TypeORM`, own, rival('typeorm'), 'wall', speed),
    ...lead(`at the very least, ${allocation}× fewer bytes`, own, rival('typeorm'), 'allocated', allocation),
  ];
}

function timePerRow({ own }: Standing, timings: readonly Timing[], baseScale: number): Finding[] {
  const base = timings.find(
    ({ database, workload, contestant, scale }) =>
      scale === baseScale && database === own.database && workload === own.workload && contestant === own.contestant,
  );
  if (!base || base === own) return [];
  const ratio = own.wall / own.rows / (base.wall / base.rows);
  const target = `time per row within ${mostGrowthPerRow}× of ×${baseScale}`;
  return [{ target, figure: times(ratio), met: ratio <= mostGrowthPerRow }];
}

function autoStrategy({ own, rival }: Standing): Finding[] {
  const [batched, single] = [rival('strategy-batched'), rival('strategy-single')];
  if (own.contestant !== 'pluckmap-drizzle' || !batched || !single) return [];
  const ratio = own.wall / Math.min(batched.wall, single.wall);
  const target = `'auto' within ${mostAutoPenalty}× of the better strategy`;
  return [{ target, figure: times(ratio), met: ratio <= mostAutoPenalty }];
}

/** With a prebuilt query, all that a call costs beyond the driver's is PluckMap's, or the ORM's on its behalf. */
function ownWork({ own, contestant, rival }: Standing): Finding[] {
  const driver = rival('driver');
  if (own.workload !== 'one-row' || !contestant.prepared || !driver) return [];
  const microseconds = (own.cpu - driver.cpu) * 1000;
  const target = `under ${mostOwnMicroseconds} µs of CPU beyond the driver's`;
  return [{ target, figure: `${Math.round(microseconds)} µs`, met: microseconds < mostOwnMicroseconds }];
}
