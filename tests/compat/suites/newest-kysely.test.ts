import { describeConformance } from '@pluckmap/conformance';
import { Kysely } from 'kysely';
import { expect, test } from 'vitest';
import { kyselyConformance } from '../../../packages/adapter-kysely/test/subject.js';

test('Kysely is the one that was installed for this run', async () => {
  const installed = await import(`${process.env.PLUCKMAP_ORM_FOLDER}/dist/index.js`);
  expect(Kysely).toBe(installed.Kysely);
});

describeConformance(kyselyConformance);
