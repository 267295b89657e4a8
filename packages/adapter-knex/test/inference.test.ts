import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile, packageFolder, scratchFolder } from './compile.js';

test('results are inferred, and mistakes do not compile', { timeout: 120_000 }, async () => {
  const folder = await scratchFolder();
  onTestFinished(folder.remove);
  const result = await compile([join(packageFolder, 'test/inference.test-d.ts')], folder.path);
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
});
