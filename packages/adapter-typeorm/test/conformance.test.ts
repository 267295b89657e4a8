import { describeConformance } from '@pluckmap/conformance';
import { isVersion1 } from './connect.js';
import { typeormConformance } from './subject.js';

// What differs between the versions is in the adapter, and the strategies are in core.
describeConformance({ ...typeormConformance, variants: isVersion1 ? undefined : ['auto'] });
