import { describeProperties } from '@pluckmap/conformance';
import { DataSource } from 'typeorm';
import { typeormSubject } from './subject.js';

// The name seeds the cases, so each version gets its own.
const name = 'connect' in DataSource.prototype ? 'TypeORM 0.3' : 'TypeORM 1';

describeProperties(
  { name, connect: (database, { poolSize }) => typeormSubject(database, poolSize) },
  // TypeORM drops the options in a MySQL URL.
  { tls: ['postgres'] },
);
