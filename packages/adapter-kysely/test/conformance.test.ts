import { describeConformance } from '@pluckmap/conformance';
import { connect } from './connect.js';
import { subjectOf } from './subject.js';

describeConformance({
  name: 'Kysely',
  variants: ['auto'],
  connect: (database, { poolSize }) => subjectOf(connect(database, { poolSize, withClient: true })),
});
