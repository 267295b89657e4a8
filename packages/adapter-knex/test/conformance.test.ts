import { describeConformance } from '@pluckmap/conformance';
import { knexConformance } from './subject.js';

describeConformance({ ...knexConformance, variants: ['single', 'batched', 'auto'] });

// The row builders know nothing of the database.
describeConformance({
  ...knexConformance,
  name: 'Knex with no eval',
  databases: ['sqlite'],
  variants: ['no codegen'],
});
