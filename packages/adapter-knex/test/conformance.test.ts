import { describeConformance } from '@pluckmap/conformance';
import { connect } from './connect.js';
import { subjectOf } from './subject.js';

describeConformance({
  name: 'Knex',
  connect: (database, { poolSize }) =>
    subjectOf(connect(database, { pool: { min: 0, max: database.name === 'sqlite' ? 1 : poolSize } })),
});
