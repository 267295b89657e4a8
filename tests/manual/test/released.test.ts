import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { programsOf } from './programs.js';

// `released` holds the samples of the manual of release de24b6e, and the names that it exported. They are the floor of
// the public API, so they are never edited.

const folder = join(import.meta.dirname, '../released');
const read = (name) => readFileSync(join(folder, name), 'utf8');
const samples = readdirSync(folder).filter((name) => name.endsWith('.ts'));
const modules = Object.entries(JSON.parse(read('exports.json')));

const programs = programsOf(() => ({
  ...Object.fromEntries(samples.map((name) => [name, read(name)])),
  ...Object.fromEntries(
    modules.map(([specifier, { values, types }], index) => [
      `exports-${index}.ts`,
      `export { ${values} } from '${specifier}';\nexport type { ${types} } from '${specifier}';`,
    ]),
  ),
}));

test('programs written against the release still compile, with all its exports', { timeout: 120_000 }, () =>
  programs.expectToCompile(),
);

test.each(samples.filter((name) => name !== 'db.ts'))('%s still prints what it did', (name) =>
  programs.expectToRun(name, read(name)),
);

test.each(modules)('%s still has its values at run time', async (specifier, { values }) => {
  expect(Object.keys(await import(specifier))).toEqual(expect.arrayContaining(values));
});
