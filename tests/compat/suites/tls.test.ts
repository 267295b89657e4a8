import { describeConformance } from '@pluckmap/conformance';
import { knexConformance } from '../../../packages/adapter-knex/test/subject.js';

const servers = ['postgres', 'mysql', 'mariadb'] as const;

describeConformance({
  ...knexConformance,
  name: 'Knex over TLS',
  databases: servers,
  tls: servers,
  variants: ['auto'],
});
