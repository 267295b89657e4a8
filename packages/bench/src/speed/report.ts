import { contestantNamed, contestants } from '../contestants/roster.js';
import { databaseTitles, distinct, figure, type Report, size, type Table, times } from '../report/table.js';
import { standingsOf, timingsOf } from './standings.js';
import type { SpeedResult } from './suite.js';
import { speedVerdicts } from './targets.js';
import { type Workload, workloads } from './workloads.js';

export function speedReport(results: readonly SpeedResult[]): Report {
  const races = distinct(results.map(({ scale }) => scale)).flatMap((scale) =>
    workloads.flatMap((workload) => {
      const entries = results.filter((result) => result.scale === scale && result.workload === workload.id);
      return entries.length > 0 ? [raceTable(workload, scale, entries)] : [];
    }),
  );
  const summaries = [leadTable(results), lossTable(results)].filter(({ rows }) => rows.length > 0);
  return { verdicts: speedVerdicts(results), tables: [...summaries, ...races] };
}

const percent = (fraction: number): string => `±${Math.round(fraction * 100)}%`;

function raceTable(workload: Workload, scale: number, results: readonly SpeedResult[]): Table {
  const databases = distinct(results.map(({ database }) => database));
  const isHttp = workload.through === 'http';
  function cells(result: SpeedResult | undefined): string[] {
    if (!result || 'unable' in result) return [result ? 'cannot run' : '', '', ''];
    const { wall, wallSpread, cpu, cpuSpread, allocated } = result;
    const speed = figure(isHttp ? 1000 / wall : wall);
    return [`${speed} ${percent(wallSpread)}`, `${figure(cpu)} ${percent(cpuSpread)}`, size(allocated)];
  }
  const rows = contestants.flatMap(({ id, title }) => {
    const own = databases.map((name) =>
      results.find(({ database, contestant }) => database === name && contestant === id),
    );
    return own.some(Boolean) ? [[title, ...own.flatMap(cells)]] : [];
  });
  const reasons = results.flatMap((result) =>
    'unable' in result ? `- ${contestantNamed(result.contestant).title} cannot run: ${result.unable}.` : [],
  );
  const rowCount = timingsOf(results)[0]?.rows.toLocaleString('en') ?? 0;
  return {
    title: `${workload.title} (${workload.id}, ×${scale}, rows: ${rowCount})`,
    header: [
      '',
      ...databases.flatMap((name) => [`${databaseTitles[name]} ${isHttp ? 'req/s' : 'ms'}`, 'CPU ms', 'allocated']),
    ],
    rows,
    note: distinct(reasons).join('\n'),
    folded: true,
  };
}

/** For every workload, the lead of PluckMap's slowest adapter. */
function leadTable(results: readonly SpeedResult[]): Table {
  const databases = distinct(results.map(({ database }) => database));
  const standings = standingsOf(results).flatMap(({ own, workload, contestant, fastestPeer }) => {
    const name = `${workload.title}${contestant.prepared ? ', prepared' : ''}${workload.small ? '' : `, ×${own.scale}`}`;
    return fastestPeer ? [{ name, own, fastestPeer }] : [];
  });
  function cell(name: string, database: string): string {
    const [slowest] = standings
      .filter((each) => each.name === name && each.own.database === database)
      .sort((a, b) => b.own.wall - a.own.wall);
    return slowest ? `${times(slowest.fastestPeer.wall / slowest.own.wall)} ${slowest.fastestPeer.contestant}` : '';
  }
  return {
    title: 'Against the fastest peer',
    header: ['workload', ...databases.map((name) => databaseTitles[name])],
    rows: distinct(standings.map(({ name }) => name)).map((name) => [
      name,
      ...databases.map((each) => cell(name, each)),
    ]),
    note: "The peer's time divided by that of PluckMap's slowest adapter, and which peer it was.",
  };
}

function lossTable(results: readonly SpeedResult[]): Table {
  const rows = standingsOf(results).flatMap(({ own, contestant, fastestPeer, rival }) => {
    if (!fastestPeer || fastestPeer.wall >= own.wall) return [];
    const floors = [rival('driver'), rival('row-bytes')].map((floor) => (floor ? figure(floor.wall) : ''));
    const winner = [contestantNamed(fastestPeer.contestant).title, figure(fastestPeer.wall)];
    const race = `${own.workload}, ×${own.scale}, ${databaseTitles[own.database]}`;
    return [[race, contestant.title, figure(own.wall), ...winner, ...floors]];
  });
  return {
    title: 'The cells that we lose',
    header: ['race', 'loser', 'ms', 'fastest peer', 'ms', 'driver ms', 'row bytes ms'],
    rows,
  };
}
