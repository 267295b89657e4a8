import { describeConformance } from '@pluckmap/conformance';
import { knexConformance } from './subject.js';

describeConformance(knexConformance);
