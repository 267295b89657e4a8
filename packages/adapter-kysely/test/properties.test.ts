import { describeProperties } from '@pluckmap/conformance';
import { connect } from './connect.js';
import { subjectOf } from './subject.js';

describeProperties({
  name: 'Kysely',
  connect: (database, { poolSize }) => subjectOf(connect(database, { poolSize, withClient: true })),
});
