import { describeConformance } from '@pluckmap/conformance';
import { nativeDrivers } from './support/drivers.js';
import { connectWith, lacks } from './support/subject.js';
import { isVersion1, version } from './support/version.js';

describeConformance({
  name: `Drizzle ${version}`,
  // The strategies and the row builders are in core, so each version of each ORM need not run them all.
  variants: isVersion1 ? ['auto'] : ['single', 'auto'],
  ...(isVersion1 && { databases: ['postgres', 'mysql', 'sqlite'] }),
  lacks,
  connect: (database, options) => connectWith(nativeDrivers[database.name])(database, options),
});
