import { createRequire } from 'node:module';
import { describeConformance } from '@pluckmap/conformance';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { adapters } from './adapters.js';

test('this is Node 24, where import and require both give better-sqlite3 13', () => {
  const require = createRequire(import.meta.url);
  const chosen = String(process.env.PLUCKMAP_BETTER_SQLITE3);
  expect(process.versions.node).toMatch(/^24\./);
  expect(require(`${chosen}/package.json`).version).toMatch(/^13\./);
  expect(Database).toBe(require(chosen));
  expect(Database).toBe(require('better-sqlite3'));
});

// `npm test` has the other strategies.
for (const adapter of adapters) describeConformance({ ...adapter, variants: ['batched', 'auto'] });
