import { describeConformance } from '@pluckmap/conformance';
import { nativeDrivers } from './support/drivers.js';
import { connectWith, lacks } from './support/subject.js';
import { isVersion1, version } from './support/version.js';

describeConformance({
  name: `Drizzle ${version}`,
  // Only the adapter differs between the versions, so one run of core's other modes is enough.
  ...(isVersion1 && { variants: ['single', 'auto'] }),
  lacks,
  connect: (database, options) => connectWith(nativeDrivers[database.name])(database, options),
});
