import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('a runtime that forbids new Function needs no option', () => {
  const program = fileURLToPath(new URL('support/without-eval.ts', import.meta.url));
  const flags = ['--disallow-code-generation-from-strings', '--conditions=@pluckmap/source', '--import=tsx'];
  expect(execFileSync(process.execPath, [...flags, program], { encoding: 'utf8' })).toBe('[{"id":2,"square":4}]\n');
});
