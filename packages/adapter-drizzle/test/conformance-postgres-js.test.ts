import { describeConformance } from '@pluckmap/conformance';
import { postgresJs, postgresJs4 } from './support/drivers.js';
import { connectWith, lacks } from './support/subject.js';
import { isVersion1, version } from './support/version.js';

// Each version of the driver meets one of Drizzle. `npm run test:compat` runs every pair under every strategy.
describeConformance({
  name: `Drizzle ${version} on postgres.js ${isVersion1 ? 4 : 3}`,
  databases: ['postgres'],
  variants: ['auto'],
  lacks,
  connect: connectWith(isVersion1 ? postgresJs4 : postgresJs),
});
