import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { programsOf, root } from './programs.js';

// The `ts` blocks of one page form one program.

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
]
  .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
  .map((path) => {
    const text = readFileSync(join(root, path), 'utf8');
    const code = [...text.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, block]) => block).join('\n');
    return { path, text, code, file: `${path.replaceAll('/', '-')}.ts` };
  });
const samples = pages.filter(({ code }) => code !== '');

const programs = programsOf(() => ({
  'db.ts': readFileSync(join(root, 'docs/db.ts'), 'utf8'),
  ...Object.fromEntries(samples.map(({ file, code }) => [file, code])),
}));

test('every sample compiles', { timeout: 120_000 }, async () => {
  expect(samples.length).toBeGreaterThan(5);
  await programs.expectToCompile();
});

test.each(samples)('the samples of $path run and print what they say', ({ file, code }) =>
  programs.expectToRun(file, code),
);

test('no sample shows an output in a form that is not checked', () => {
  const unchecked = samples.flatMap(({ path, code }) =>
    [...code.matchAll(/^.*console\.log.*(?:; |\n\s*)\/\/ (?!=> )[[{'"\d].*$/gm)].map(([line]) => `${path}: ${line}`),
  );
  expect(unchecked).toEqual([]);
});

test('every link between pages leads to a file', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.replace(/^```.*?^```$/gms, '').matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(path), target)))
      .map(([, target]) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});
