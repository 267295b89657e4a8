import type { ConformanceOptions } from '@pluckmap/conformance';
import { nativeDrivers } from '../../../packages/adapter-drizzle/test/support/drivers.js';
import { connectWith, lacks } from '../../../packages/adapter-drizzle/test/support/subject.js';
import { knexConformance } from '../../../packages/adapter-knex/test/subject.js';
import { typeormConformance } from '../../../packages/adapter-typeorm/test/subject.js';

const drizzleConformance: ConformanceOptions = {
  name: 'Drizzle',
  lacks,
  connect: (database, options) => connectWith(nativeDrivers[database.name])(database, options),
};

/** Knex lacks no feature, so it runs every strategy. The others add their own SQL and connections, under `auto`. */
export const adapters: readonly ConformanceOptions[] = [
  knexConformance,
  { ...drizzleConformance, variants: ['auto'] },
  { ...typeormConformance, variants: ['auto'] },
];
