import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

// The `ts` blocks of one page form one program. A `// =>` comment is text that the program must print.

const root = fileURLToPath(new URL('../../..', import.meta.url));
const folder = fileURLToPath(new URL(`../.cache/${process.pid}`, import.meta.url));

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
]
  .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
  .map((path) => {
    const text = readFileSync(join(root, path), 'utf8');
    const code = [...text.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, block]) => block).join('\n');
    return { path, text, code, file: `${path.replaceAll('/', '-')}.ts` };
  });
const programs = pages.filter(({ code }) => code !== '');

function run(command, args) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd: folder }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, stdout, stderr }),
    );
  });
}

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(root, 'docs/db.ts'), join(folder, 'db.ts'));
  for (const { file, code } of programs) writeFileSync(join(folder, file), code);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: join(root, 'tsconfig.json'), include: ['*.ts'] }),
  );
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('every sample compiles', { timeout: 120_000 }, async () => {
  expect(programs.length).toBeGreaterThan(5);
  expect(await run(join(root, 'node_modules/.bin/tsc'), ['-p', '.'])).toEqual({
    failed: false,
    stdout: '',
    stderr: '',
  });
});

test.each(programs)('the samples of $path run and print what they say', async ({ file, code }) => {
  const { failed, stdout, stderr } = await run(process.execPath, [
    '--conditions=@pluckmap/source',
    '--import=tsx',
    file,
  ]);
  expect(failed, stderr).toBe(false);
  const withoutSpace = (text) => text.replace(/\s+/g, '');
  for (const [, printed] of code.matchAll(/\/\/ => (.*)$/gm))
    expect(withoutSpace(stdout)).toContain(withoutSpace(printed));
});

test('every link between pages leads to a file', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.replace(/^```.*?^```$/gms, '').matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(path), target)))
      .map(([, target]) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});
