import { describeConformance } from '@pluckmap/conformance';
import { connect } from './connect.js';
import { subjectOf } from './subject.js';

// On MySQL and MariaDB the client makes no difference.
describeConformance({
  name: 'Kysely, given only the dialect',
  databases: ['postgres'],
  variants: ['auto'],
  lacks: { 'statement cancellation': "Kysely keeps the client's key private" },
  connect: (database, { poolSize }) => subjectOf(connect(database, { poolSize })),
});
