import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');

test('results are inferred, and mistakes do not compile', { timeout: 120_000 }, async ({ task }) => {
  const version = task.file.projectName === 'typeorm-0.3' ? 'typeorm-0.3' : 'typeorm';
  const folder = await mkdtemp(join(tmpdir(), 'pluckmap-types-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const compilerOptions = {
    typeRoots: [join(root, 'node_modules/@types')],
    paths: { typeorm: [join(root, 'node_modules', version, 'index.d.ts')] },
  };
  const files = [join(import.meta.dirname, 'inference.test-d.ts')];
  const config = { extends: join(root, 'tsconfig.json'), compilerOptions, files, include: [] };
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const outcome = await new Promise((resolve) => {
    execFile(join(root, 'node_modules/.bin/tsc'), ['-p', folder], (error, stdout) =>
      resolve({ failed: !!error, stdout }),
    );
  });
  expect(outcome).toEqual({ failed: false, stdout: '' });
});
