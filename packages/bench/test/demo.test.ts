import { expect, test } from 'vitest';
import { declarationOf, shortJson } from '../src/demo/screen.js';
import { runScript } from './script.js';

test.each([
  ['Drizzle', []],
  ['Knex', ['--orm', 'knex']],
  ['TypeORM', ['--orm', 'typeorm']],
])('the demo on %s shows a presenter, its SQL, JSON, CSV and time', { timeout: 300_000 }, async (orm, args) => {
  const { code, stdout, stderr } = await runScript('demo', args);
  expect(code, stderr).toBe(0);
  expect(stdout).toContain(`PluckMap with ${orm}, on a music store in SQLite: 825 artists`);
  expect(stdout).toContain('const discography = pm.define(artists, (artist) => ({');
  expect(stdout).toMatch(/select .* from\s+["`]artist["`]/is);
  expect(stdout).toMatch(/"genre": \{"id": \d+, "name": "/);
  expect(stdout).toContain('id,name,composer,milliseconds,bytes,unit_price\n  1,');
  expect(stdout).toMatch(/Nested JSON +[\d.,]+ ms +[\d.,]+ ms +[\d.]+×/);
});

test('the demo refuses an ORM that it does not know', async () => {
  expect(await runScript('demo', ['--orm', 'prisma'])).toEqual({
    code: 1,
    stdout: '',
    stderr: '--orm: there is no "prisma". Choose from drizzle, knex, kysely, typeorm.\n',
  });
});

test('shortened JSON says how much it leaves out', () => {
  expect(shortJson({ a: [1, 2, 3, 4, 5], b: [], c: null })).toBe('{"a": [1, 2, … 3 more], "b": [], "c": null}');
});

test('a declaration is cut from its source', () => {
  const source = 'function f() {\n  const a = g({\n    b: 1,\n  });\n  return a;\n}';
  expect(declarationOf(source, 'a')).toBe('const a = g({\n  b: 1,\n});');
  expect(() => declarationOf(source, 'b')).toThrow('no constant b');
});
