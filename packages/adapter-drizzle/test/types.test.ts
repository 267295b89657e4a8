import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { isVersion1, version } from './support/version.js';

test(`results are inferred, and mistakes do not compile, on Drizzle ${version}`, { timeout: 120_000 }, () => {
  const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
  const project = path(`types/tsconfig.${isVersion1 ? 1 : 0}.json`);
  const { stdout, status } = spawnSync(path('../../../node_modules/.bin/tsc'), ['-p', project], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
