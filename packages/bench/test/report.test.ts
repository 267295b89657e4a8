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
import { speedReport } from '../src/speed/report.js';

const cell = { database: 'postgres', scale: 10, workload: 'flat-json' };

function timing(contestant, wall, more = {}) {
  return { ...cell, contestant, wall, cpu: wall, wallSpread: 0, cpuSpread: 0, allocated: 1000, rows: 100, ...more };
}

const verdictsOf = ({ verdicts }) => verdicts.map(({ target, figure, met }) => `${target} = ${figure} ${met}`);
const tableOf = ({ tables }, title) => tables.find((table) => table.title.startsWith(title));

test('PluckMap is held to the fastest peer and TypeORM, and not to a floor', () => {
  const report = speedReport([
    timing('pluckmap-knex', 10),
    timing('knex', 30, { allocated: 2000 }),
    timing('kysely', 40),
    timing('typeorm', 60, { allocated: 9000 }),
    timing('driver', 5),
  ]);
  expect(verdictsOf(report)).toEqual([
    'flat-json: 2× the fastest peer (PostgreSQL 3.5×) = 3.00× false',
    'flat-json: 6× TypeORM = 6.00× true',
    'flat-json: 2× fewer bytes than the fastest peer = 2.00× true',
    'flat-json: 10× fewer bytes than TypeORM = 9.00× false',
  ]);
});

test('prepared is compared only with prepared, and a loss is listed', () => {
  const page = { workload: 'page' };
  const report = speedReport([
    timing('pluckmap-knex', 2, page),
    timing('pluckmap-knex-prepared', 1.5, page),
    timing('drizzle-1', 3, page),
    timing('drizzle-1-prepared', 1.2, page),
    timing('driver', 1, page),
  ]);
  expect(verdictsOf(report)).toEqual([
    'page: 1.3× the fastest peer = 1.50× true',
    'page, prepared: 1.3× the fastest peer = 0.80× false',
  ]);
  expect(tableOf(report, 'The cells that we lose').rows).toEqual([
    ['page, ×10, PostgreSQL', 'PluckMap on Knex, prepared', '1.50', 'Drizzle 1.0 jit, prepared', '1.20', '1.00', ''],
  ]);
});

test('time per row, the choice of strategy and the work per call are checked', () => {
  const oneRow = { workload: 'one-row' };
  const report = speedReport([
    timing('pluckmap-drizzle', 10),
    timing('pluckmap-drizzle', 140, { scale: 100, rows: 1000 }),
    timing('strategy-batched', 20),
    timing('strategy-single', 8),
    timing('pluckmap-drizzle-prepared', 0.2, { ...oneRow, cpu: 0.075 }),
    timing('driver', 0.1, { ...oneRow, cpu: 0.05 }),
  ]);
  expect(verdictsOf(report)).toEqual([
    'flat-json, ×100: time per row within 1.3× of ×10 = 1.40× false',
    "flat-json: 'auto' within 1.1× of the better strategy = 1.25× false",
    "one-row, prepared: under 30 µs of CPU beyond the driver's = 25 µs true",
  ]);
});

test('a peer that cannot run is shown with its reason', () => {
  const report = speedReport([timing('knex', 1234.5), { ...cell, contestant: 'kysely', unable: 'it is tired' }]);
  expect(markdown(tableOf(report, 'Flat JSON'))).toBe(`### Flat JSON (flat-json, ×10, rows: 100)

|                        | PostgreSQL ms |    CPU ms | allocated |
| ---------------------- | ------------: | --------: | --------: |
| Knex, hand-written map |     1,235 ±0% | 1,235 ±0% |   1.00 kB |
| Kysely                 |    cannot run |           |           |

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
  const timings = [
    timing('pluckmap-knex', 5),
    timing('pluckmap-typeorm', 10),
    timing('knex', 25),
    timing('typeorm', 100),
  ];
  const svg = chart(timings, 'Chinook');
  expect([...svg.matchAll(/<rect [^>]*width="([\d.]+)"/g)].map(([, width]) => Number(width))).toEqual([20, 50, 200]);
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
  expect(readResults(path)).toEqual({ environment: { date: 'today' }, results: [{ wall: 1.2346, rows: 1234567 }] });
  writeFileSync(path, '{"version":2}\n');
  expect(() => readResults(path)).toThrow('is not of version 1');
});

test('the performance page and its chart show the stored results', () => {
  const docs = [...generatedDocs()];
  expect(docs).toHaveLength(2);
  for (const [path, text] of docs)
    expect(readFileSync(path, 'utf8'), 'npm run bench -- --suite none --write').toBe(text);
});
