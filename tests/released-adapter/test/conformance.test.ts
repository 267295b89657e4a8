import { describeConformance } from '@pluckmap/conformance';
import { connect } from './connect.js';
import { subjectOf } from './subject.js';

describeConformance({
  name: 'Kysely',
  variants: ['auto'],
  lacks: {
    'default scopes': 'Kysely has no models to hold one',
    'repeated column names': 'Kysely gives rows only as objects',
    'column parsers': "Kysely does not pass on the types of a result's columns",
    'statement cancellation': "Kysely keeps the driver's connection private",
    'prepared statements': 'Kysely passes no statement name to the driver',
  },
  connect: (database, { poolSize }) => subjectOf(connect(database, poolSize)),
});
