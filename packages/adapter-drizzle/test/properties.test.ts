import { describeProperties } from '@pluckmap/conformance';
import { nativeDrivers } from './support/drivers.js';
import { connectWith, lacks } from './support/subject.js';
import { version } from './support/version.js';

describeProperties({
  name: `Drizzle ${version}`,
  lacks,
  tls: ['postgres', 'mysql', 'mariadb'],
  connect: (database, options) => connectWith(nativeDrivers[database.name])(database, options),
});
