import { describeConformance } from '@pluckmap/conformance';
import { kyselyConformance } from './subject.js';

// `npm run test:compat` has MariaDB too.
describeConformance({ ...kyselyConformance, databases: ['postgres', 'mysql', 'sqlite'] });
