import { createRequire } from 'node:module';
import { describeConformance } from '@pluckmap/conformance';
import knex from 'knex';
import { DataSource } from 'typeorm';
import { expect, test } from 'vitest';
import { knexConformance } from '../../../packages/adapter-knex/test/subject.js';
import { typeormConformance } from '../../../packages/adapter-typeorm/test/subject.js';

const isKnex = process.env.PLUCKMAP_ORM === 'knex';

test('the ORM is the one that was installed for this run', () => {
  const installed = createRequire(import.meta.url)(String(process.env.PLUCKMAP_ORM_FOLDER));
  if (isKnex) expect(knex.Client).toBe(installed.Client);
  else expect(DataSource).toBe(installed.DataSource);
});

describeConformance({ ...(isKnex ? knexConformance : typeormConformance), variants: ['auto'] });
