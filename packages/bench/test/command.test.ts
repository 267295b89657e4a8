import { selectedDatabases } from '@pluckmap/conformance/servers';
import { expect, test } from 'vitest';
import { parseOptions } from '../src/options.js';
import { runScript } from './script.js';

const parse = (line) => parseOptions(line.split(' ').filter(Boolean));
const ids = (items) => items.map(({ id }) => id);

test('with no options, every suite runs', () => {
  expect(parse('')).toMatchObject({ suites: ['speed', 'export', 'growth', 'editor'], scales: [10], write: false });
  expect(ids(parse('').contestants)).not.toContain('row-bytes');
  expect(ids(parse('--full').contestants)).toContain('row-bytes');
  expect(ids(parse('--baseline none').contestants)).not.toContain('baseline');
});

test('filters take lists and patterns, and a workload means the speed suite at ×10', () => {
  const options = parse('--workload nested-*,page --contestant knex --contestant drizzle-0.45 --database sqlite,m*');
  expect(options).toMatchObject({ suites: ['speed'], scales: [10], databases: ['mysql', 'mariadb', 'sqlite'] });
  expect(ids(options.workloads)).toEqual(['page', 'nested-objects', 'nested-json']);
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
    ...['--suite', 'speed,export,growth', '--database', database, '--contestant', 'pluckmap-knex,knex,baseline'],
    ...[
      '--workload',
      'page*,mix-http,flat-json',
      '--baseline',
      'HEAD',
      '--scale',
      '1',
      '--rounds',
      '1',
      '--warmup',
      '0',
      '--rows',
      '300',
    ],
  ]);
  expect(code, stderr).toBe(0);
  // One round bounds nothing, so it meets no target.
  expect(stdout).toMatch(/\| One row with children; a nested page +\| +1.2× \| +[\d.]+× \? \|/);
  expect(stdout).toMatch(/\| A mix of them over HTTP, by CPU time +\| +1.3× \| +[\d.]+× \? \|/);
  expect(stdout).toMatch(/\| Large reads, beside the last release +\| +0.95× \| +[\d.]+× \? \|/);
  expect(stdout).toMatch(/\| CSV from \w+ +\| +Knex \| +300 \| +7.20 kB \|/);
  expect(stdout).toMatch(/\| one parent, JSON: at most 15× the bytes for 10× the rows +\| +[\d.]+× [✓✗] \|/);
});
