import { describeConformance } from '@pluckmap/conformance';
import { nativeDrivers } from './support/drivers.js';
import { connectWith, lacks } from './support/subject.js';
import { version } from './support/version.js';

describeConformance({
  name: `Drizzle ${version}`,
  lacks,
  connect: (database, options) => connectWith(nativeDrivers[database.name])(database, options),
});
