import { describeSize } from '@pluckmap/conformance';
import { knexConformance } from './subject.js';

describeSize({ ...knexConformance, tls: ['postgres', 'mysql'] });
