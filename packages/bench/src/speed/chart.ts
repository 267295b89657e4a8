import { contestantNamed } from '../contestants/roster.js';
import { summarise } from '../harness/statistics.js';
import { databaseTitles, distinct, figure } from '../report/table.js';
import type { RaceResult } from './verdicts.js';
import { workloadNamed } from './workloads.js';

const headlines = ['with-children', 'page', 'flat-json', 'nested-json'];

// Middle tones on no background, because a page's theme need not be the one that the browser reports.
const colours = { text: '#768390', own: '#2f81f7', peer: '#8b949e' };
const panel = { width: 220, height: 100, bar: 200 };
const top = 62;

/** A panel for each headline workload and database: PluckMap's slowest adapter, and the fastest peer. */
export function chart(races: readonly RaceResult[]): string {
  const databases = distinct(races.map(({ database }) => database));
  const rows = headlines.filter((id) => races.some(({ workload }) => workload === id));

  const headings = databases.map((name, column) => text(column * panel.width, top - 8, databaseTitles[name], 15, true));
  const panels = rows.flatMap((id, row) =>
    databases.flatMap((name, column) => {
      const race = races.find(({ workload, database }) => workload === id && database === name);
      return race ? drawPanel(race, column * panel.width, top + row * panel.height) : [];
    }),
  );
  const title = 'Milliseconds from query to bytes. Shorter is better.';
  const [width, height] = [Math.max(3, databases.length) * panel.width, top + rows.length * panel.height];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, Helvetica, Arial, sans-serif">`,
    `<title>${title}</title>`,
    text(0, 18, title, 15),
    ...headings,
    ...panels,
    '</svg>\n',
  ].join('\n');
}

function drawPanel({ workload, timings: all }: RaceResult, x: number, y: number): string[] {
  const fastestFirst = (role: string) =>
    all
      .map(({ contestant, wall }) => ({ ...contestantNamed(contestant), wall: summarise(wall).median }))
      .filter((each) => each.role === role && !each.prepared)
      .sort((a, b) => a.wall - b.wall);
  const [own, peer] = [fastestFirst('pluckmap').at(-1), fastestFirst('peer')[0]];
  if (!own || !peer) return [];
  const timings = [own, peer];
  const longest = Math.max(...timings.map(({ wall }) => wall));
  const bars = timings.flatMap((timing, place) => {
    const isOwn = timing === own;
    const name = isOwn ? 'PluckMap' : timing.title.replace(/,.*/, '');
    const ratio = isOwn ? '' : ` (${(timing.wall / own.wall).toFixed(1)}×)`;
    const [line, width] = [y + 36 + place * 31, ((panel.bar * timing.wall) / longest).toFixed(1)];
    return [
      text(x, line, `${name}: ${figure(timing.wall)}${ratio}`, 12, isOwn, isOwn ? colours.own : colours.text),
      `<rect x="${x}" y="${line + 5}" width="${width}" height="9" rx="2" fill="${isOwn ? colours.own : colours.peer}"/>`,
    ];
  });
  return [text(x, y + 17, workloadNamed(workload).title, 13, true), ...bars];
}

function text(x: number, y: number, content: string, size: number, bold = false, fill = colours.text): string {
  return `<text x="${x}" y="${y}" font-size="${size}" font-weight="${bold ? 600 : 400}" fill="${fill}">${content}</text>`;
}
