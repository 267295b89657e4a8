import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { plainType } from '../src/editor/project.js';
import { editorReport } from '../src/editor/suite.js';
import { exportReport } from '../src/export/suite.js';
import { growthReport } from '../src/growth/suite.js';
import { fillSection, generatedDocs } from '../src/report/page.js';
import { readResults, storeResults } from '../src/report/stored-results.js';
import { markdown } from '../src/report/table.js';
import { chart } from '../src/speed/chart.js';
import { raceTable, scorecard } from '../src/speed/report.js';
import { undecidedIn } from '../src/speed/verdicts.js';

/** A number stands for six equal rounds. */
function raceOf(workload, times, more = {}) {
  const timings = Object.entries(times).map(([contestant, given]) => {
    const wall = Array.isArray(given) ? given : Array(6).fill(given);
    return { contestant, wall, cpu: wall, allocated: 1000 };
  });
  return { database: 'postgres', scale: 10, workload, timings, unable: {}, ...more };
}

const cellsOf = (...races) => scorecard(races).rows.map(([title, , ...cells]) => `${title}: ${cells}`);

test('the slowest adapter is held to the fastest peer, and not to a floor', () => {
  const times = { 'pluckmap-knex': 8, 'pluckmap-drizzle': 10, knex: 25, kysely: 40, driver: 5 };
  expect(cellsOf(raceOf('flat-json', times), raceOf('flat-json', times, { database: 'mysql' }))).toEqual([
    'Flat rows as JSON: 2.50× ✗,2.50× ✓',
  ]);
});

test('prepared is compared only with prepared', () => {
  const times = { 'pluckmap-knex': 2, 'pluckmap-knex-prepared': 1.5, 'drizzle-1': 3, 'drizzle-1-prepared': 1.2 };
  expect(cellsOf(raceOf('page', times))).toEqual([
    'One row with children; a nested page: 1.50× ✓',
    'All the small reads, prepared: 0.80× ✗',
  ]);
});

test('a cell is the worst of its workloads', () => {
  const seek = (workload, own) => raceOf(workload, { 'pluckmap-knex': own, sql: 1 });
  expect(cellsOf(seek('seek-max', 4), seek('seek-exists', 5))[0]).toMatch(/: 0.20× ✓$/);
  expect(cellsOf(seek('seek-max', 4), seek('seek-exists', 5.1))[0]).toMatch(/: 0.20× ✗$/);
});

test('noise that both sides meet in one round does not blur a verdict', () => {
  const race = raceOf('one-row', { 'pluckmap-knex': [1, 5, 1, 9, 2, 1], knex: [1.1, 5.5, 1.1, 9.9, 2.2, 1.1] });
  expect(cellsOf(race)).toEqual(['One row; with its parent; 50 rows: 1.10× ✓']);
  expect(undecidedIn(race)).toEqual([]);
});

test('a cell whose interval holds the target is not met, and its race goes on', () => {
  const race = raceOf('one-row', { 'pluckmap-knex': 1, knex: [0.9, 1.2, 1.2, 1.2, 1.2, 1.2], kysely: 2 });
  expect(scorecard([race])).toMatchObject({ title: 'Scorecard: 0 of 1 targets met' });
  expect(cellsOf(race)).toEqual(['One row; with its parent; 50 rows: 1.20× ?']);
  expect(undecidedIn(race)).toEqual(['pluckmap-knex', 'knex']);
});

test('a peer that cannot run is shown with its reason', () => {
  const race = raceOf('flat-json', { knex: 1234.5 }, { unable: { kysely: 'it is tired' } });
  expect(markdown(raceTable([race]))).toBe(`### Flat JSON (flat-json, ×10)

|               | PostgreSQL ms | CPU ms | allocated |
| ------------- | ------------: | -----: | --------: |
| Knex, by hand |     1,235 ±0% |  1,235 |   1.00 kB |
| Kysely        |    cannot run |        |           |

- Kysely cannot run: it is tired.
`);
});

test('the export, growth and editor suites can miss their targets', () => {
  const met = ({ verdicts }) => verdicts.map((verdict) => verdict.met);
  const place = { database: 'mysql', adapter: 'knex' };
  const exported = (peak) => ({ ...place, format: 'csv', rows: 10, bytes: 10, peak, smallPeak: 100 });
  expect(met(exportReport([exported(120), exported(121)]))).toEqual([true, false]);

  const sizes = { usual: { wall: 1, allocated: 1 }, large: { wall: 16, allocated: 10 } };
  expect(met(growthReport([{ ...place, growth: 'one parent', count: 10, ...sizes }]))).toEqual([false, true]);

  const checked = (withPresenters, printedType) => ({
    ...place,
    compiler: '7',
    schemaOnly: 1,
    withPresenters,
    printedType,
  });
  expect(met(editorReport([checked(3.9, 'Result<Shape>'), checked(4, plainType)]))).toEqual([true, false, false, true]);
});

test("the chart draws PluckMap's slowest adapter to scale", () => {
  const svg = chart([raceOf('flat-json', { 'pluckmap-knex': 5, 'pluckmap-typeorm': 10, knex: 25, typeorm: 100 })]);
  expect([...svg.matchAll(/<rect [^>]*width="([\d.]+)"/g)].map(([, width]) => Number(width))).toEqual([80, 200]);
  expect(svg).toContain('>Knex: 25.0 (2.5×)<');
});

test('a section is replaced between its markers, and nothing else is', () => {
  expect(fillSection('a\n<!-- x -->\nold\n<!-- /x -->\nb', 'x', '$&')).toBe('a\n<!-- x -->\n\n$&\n\n<!-- /x -->\nb');
  expect(() => fillSection('a', 'x', 'new')).toThrow('needs <!-- x -->');
});

test('stored results come back, unless they are of another version', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pluckmap-results-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'speed.jsonl');
  expect(readResults(path)).toBeUndefined();
  storeResults(path, { environment: { date: 'today' }, results: [{ wall: 1.23456789, rows: 1234567 }] });
  expect(readResults(path)).toEqual({ environment: { date: 'today' }, results: [{ wall: 1.235, rows: 1234567 }] });
  writeFileSync(path, '{"version":2}\n');
  expect(() => readResults(path)).toThrow('is not of version 1');
});

test('the pages and the chart show the stored results', () => {
  const docs = [...generatedDocs()];
  expect(docs).toHaveLength(3);
  for (const [path, text] of docs)
    expect(readFileSync(path, 'utf8'), 'npm run bench -- --suite none --write').toBe(text);
});
