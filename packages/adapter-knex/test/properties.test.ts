import { describeProperties } from '@pluckmap/conformance';
import { connect } from './connect.js';
import { subjectOf } from './subject.js';

describeProperties(
  { name: 'Knex', connect: (database) => subjectOf(connect(database)) },
  { tls: ['postgres', 'mysql', 'mariadb'] },
);
