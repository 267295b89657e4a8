import { describeProperties } from '@pluckmap/conformance';
import { isVersion1 } from './connect.js';
import { typeormConformance } from './subject.js';

describeProperties({
  ...typeormConformance,
  // The name seeds the cases, so each version gets its own.
  name: `TypeORM ${isVersion1 ? '1' : '0.3'}`,
  // TypeORM drops the options in a MySQL URL.
  tls: ['postgres'],
});
