import { describeConformance } from '@pluckmap/conformance';
import { expect, test } from 'vitest';
import { adapters } from './adapters.js';

test('this is the runtime that was asked for', () => {
  const [name, version] = String(process.env.PLUCKMAP_RUNTIME).split('@');
  expect(process.versions[name]).toBe(version);
});

// `pg` and `mysql2`, on this runtime's sockets and buffers.
for (const adapter of adapters) {
  describeConformance({ ...adapter, databases: ['postgres', 'mysql'], variants: ['auto'] });
}
