import { describeConformance } from '@pluckmap/conformance';
import { kyselyConformance } from './subject.js';

describeConformance(kyselyConformance);
