import { contestantNamed, contestants } from '../contestants/roster.js';
import { summarise } from '../harness/statistics.js';
import { databaseTitles, distinct, figure, type Report, size, type Table, times } from '../report/table.js';
import { goals } from './goals.js';
import { type Comparison, comparisonsOf, type RaceResult, worstOf } from './verdicts.js';
import { workloadNamed } from './workloads.js';

const marks = { met: '✓', missed: '✗', undecided: '?' };

export function speedReport(results: readonly RaceResult[]): Report {
  const tables = distinct(results.map(({ scale }) => scale)).flatMap((scale) => {
    const races = results.filter((race) => race.scale === scale);
    const byWorkload = distinct(races.map(({ workload }) => workload)).map((id) =>
      raceTable(races.filter(({ workload }) => workload === id)),
    );
    return [...byWorkload, shortfalls(races), scorecard(races)];
  });
  return { verdicts: [], tables: tables.filter(({ rows }) => rows.length > 0) };
}

export function scorecard(races: readonly RaceResult[]): Table {
  const databases = distinct(races.map(({ database }) => database));
  const rows = goals
    .map((goal) => ({
      goal,
      cells: databases.map((name) =>
        worstOf(races.filter(({ database }) => database === name).flatMap((race) => comparisonsOf(goal, race))),
      ),
    }))
    .filter(({ cells }) => cells.some(Boolean));
  const outcomes = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell?.outcome ?? []));
  const text = (cell: Comparison | undefined): string =>
    cell ? `${times(cell.speed.median)}${cell.outcome ? ` ${marks[cell.outcome]}` : ''}` : '';
  return {
    title: `Scorecard: ${outcomes.filter((outcome) => outcome === 'met').length} of ${outcomes.length} targets met`,
    header: ['read', 'target', ...databases.map((name) => databaseTitles[name])],
    rows: rows.map(({ goal, cells }) => [goal.title, goal.target, ...cells.map(text)]),
    note:
      "A figure is the rival's time divided by PluckMap's, so higher is better. Each cell is its row's worst case: the " +
      'slowest adapter against the fastest rival. ✓ is met, ✗ is missed, and ? is too close to call, which is not met.',
  };
}

/** Each race that does not meet a target. */
function shortfalls(races: readonly RaceResult[]): Table {
  const rows = goals.flatMap((goal) =>
    races.flatMap((race) => {
      const worst = worstOf(comparisonsOf(goal, race));
      if (!worst?.outcome || worst.outcome === 'met') return [];
      const { own, rival, speed, outcome } = worst;
      const name = `${race.workload}${goal.measure === 'allocated' ? ', bytes' : ''}, ${databaseTitles[race.database]}`;
      const interval = Number.isFinite(speed.high) ? `${times(speed.low)} to ${times(speed.high)}` : 'too few rounds';
      return [
        [name, own.contestant, rival.contestant, goal.target, `${times(speed.median)} ${marks[outcome]}`, interval],
      ];
    }),
  );
  return { title: 'Races that fall short', header: ['race', 'ours', 'rival', 'target', 'ratio', '95% interval'], rows };
}

/** One workload, on every database. */
export function raceTable(races: readonly RaceResult[]): Table {
  const [{ workload, scale }] = races as [RaceResult];
  function cells({ timings, unable }: RaceResult, id: string): string[] {
    const timing = timings.find(({ contestant }) => contestant === id);
    if (!timing) return [id in unable ? 'cannot run' : '', '', ''];
    const { median, spread } = summarise(timing.wall);
    return [
      `${figure(median)} ±${Math.round(spread * 100)}%`,
      figure(summarise(timing.cpu).median),
      size(timing.allocated),
    ];
  }
  const reasons = races.flatMap(({ unable }) =>
    Object.entries(unable).map(([id, reason]) => `- ${contestantNamed(id).title} cannot run: ${reason}.`),
  );
  return {
    title: `${workloadNamed(workload).title} (${workload}, ×${scale})`,
    header: ['', ...races.flatMap(({ database }) => [`${databaseTitles[database]} ms`, 'CPU ms', 'allocated'])],
    rows: contestants
      .map(({ id, title }) => [title, ...races.flatMap((race) => cells(race, id))])
      .filter((row) => row.slice(1).some(Boolean)),
    note: distinct(reasons).join('\n'),
    folded: true,
  };
}
