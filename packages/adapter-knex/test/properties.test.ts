import { describeProperties } from '@pluckmap/conformance';
import { knexConformance } from './subject.js';

describeProperties({ ...knexConformance, tls: ['postgres', 'mysql', 'mariadb'] });
