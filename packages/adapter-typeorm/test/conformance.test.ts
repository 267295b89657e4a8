import { describeConformance } from '@pluckmap/conformance';
import { isVersion1 } from './connect.js';
import { typeormConformance } from './subject.js';

// The strategies and the row builders are in core, so each version of each ORM need not run them all.
// `npm run test:compat` has 0.3 on the other databases.
describeConformance({
  ...typeormConformance,
  ...(isVersion1 ? { variants: ['single', 'auto'] } : { variants: ['auto'], databases: ['sqlite'] }),
});
