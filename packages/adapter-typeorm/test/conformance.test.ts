import { describeConformance } from '@pluckmap/conformance';
import { typeormSubject } from './subject.js';

describeConformance({
  name: 'TypeORM',
  lacks: {
    'repeated root rows': 'getMany() gives each entity once',
    'set operations': 'its query builder has no union',
  },
  connect: (database, { poolSize }) => typeormSubject(database, poolSize),
});
