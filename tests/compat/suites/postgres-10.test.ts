import { describeConformance } from '@pluckmap/conformance';
import { createDatabase } from '@pluckmap/conformance/servers';
import { expect, onTestFinished, test } from 'vitest';
import { adapters } from './adapters.js';

test('the server is PostgreSQL 10', async () => {
  const database = await createDatabase('postgres');
  onTestFinished(database.drop);
  expect(await database.execute('show server_version')).toEqual([{ server_version: '10.6' }]);
});

for (const adapter of adapters) describeConformance(adapter);
