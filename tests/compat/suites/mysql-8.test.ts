import { describeConformance } from '@pluckmap/conformance';
import { createDatabase } from '@pluckmap/conformance/servers';
import { expect, onTestFinished, test } from 'vitest';
import { adapters } from './adapters.js';

test('the server is the MySQL that was asked for', async () => {
  const database = await createDatabase('mysql');
  onTestFinished(database.drop);
  const release = await database.execute("select substring_index(version(), '.', 2) as version");
  expect(release).toEqual([{ version: process.env.PLUCKMAP_MYSQL_VERSION }]);
});

for (const adapter of adapters) describeConformance(adapter);

// On a driver that names no types, SQL has to tell them, and each release of MySQL answers otherwise.
await import('../../released-adapter/test/conformance.test.js');
