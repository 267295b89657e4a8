import { describeConformance } from '@pluckmap/conformance';
import { isVersion1 } from './connect.js';
import { typeormConformance } from './subject.js';

// The strategies and the row builders are in core, so each version of each ORM need not run them all.
describeConformance({ ...typeormConformance, variants: isVersion1 ? ['single', 'auto'] : ['auto'] });
