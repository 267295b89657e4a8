import { describeConformance } from '@pluckmap/conformance';
import { postgresJs } from './support/drivers.js';
import { connectWith, lacks } from './support/subject.js';
import { isVersion1, version } from './support/version.js';

describeConformance({
  name: `Drizzle ${version} on postgres.js`,
  databases: ['postgres'],
  variants: isVersion1 ? ['auto'] : ['single', 'auto'],
  lacks: {
    ...lacks,
    'statement cancellation': 'PluckMap cancels only on the drivers that it knows',
    'prepared statements': 'PluckMap names statements only on pg',
  },
  connect: connectWith(postgresJs),
});
