import { selectedDatabases } from '@pluckmap/conformance/servers';
import { expect, test } from 'vitest';
import { parseOptions } from '../src/options.js';
import { runScript } from './script.js';

const parse = (line) => parseOptions(line.split(' ').filter(Boolean));
const ids = (items) => items.map(({ id }) => id);

test('with no options, every suite runs at both scales', () => {
  expect(parse('')).toMatchObject({ suites: ['speed', 'export', 'growth', 'editor'], scales: [10, 100], write: false });
});

test('filters take lists and patterns, and a workload means the speed suite at ×10', () => {
  const options = parse('--workload nested-*,page --contestant knex --contestant drizzle-0.45 --database sqlite,m*');
  expect(options).toMatchObject({ suites: ['speed'], scales: [10], databases: ['mysql', 'mariadb', 'sqlite'] });
  expect(ids(options.workloads)).toEqual(['nested-objects', 'nested-json', 'page']);
  expect(ids(options.contestants)).toEqual(['knex', 'drizzle-0.45']);
});

test.each([
  ['--database oracle', '--database: there is no "oracle". Choose from postgres, mysql, mariadb, sqlite.'],
  ['--workload (', '--workload: there is no "("'],
  ['--rounds 0', '--rounds takes a whole number of 1 or more, not "0".'],
  ['--scale 1,1.5', '--scale takes a whole number of 1 or more, not "1.5".'],
  ['--profile knex --contestant kysely', '--profile: "knex" is not in the run. Choose from kysely.'],
  ['--fast', "Unknown option '--fast'"],
])('%s is refused', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test('a tiny run measures speed, exports and growth in child processes', { timeout: 300_000 }, async () => {
  const [database] = selectedDatabases();
  const { code, stdout, stderr } = await runScript('main', [
    ...['--suite', 'speed,export,growth', '--database', database, '--contestant', 'pluckmap-knex,knex'],
    ...['--workload', 'page*', '--scale', '1', '--rounds', '1', '--warmup', '0', '--rows', '300'],
  ]);
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/\| page: 1.3× the fastest peer +\| +[\d.]+× [✓✗] \|/);
  expect(stdout).toMatch(/req\/s.*\n.*\n\| PluckMap on Knex +\| +[\d.,]+ ±0% \|/);
  expect(stdout).toMatch(/\| CSV from \w+ +\| +Knex \| +300 \| +7.20 kB \|/);
  expect(stdout).toMatch(/\| one parent, JSON: at most 15× the bytes for 10× the rows +\| +[\d.]+× [✓✗] \|/);
});
