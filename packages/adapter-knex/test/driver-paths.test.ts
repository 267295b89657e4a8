import { describeConformance } from '@pluckmap/conformance';
import { beforeEach, describe, vi } from 'vitest';
import { knexConformance } from './subject.js';

// MariaDB has MySQL's driver, and the property tests take these paths on all four databases.
const servers = ['postgres', 'mysql'] as const;

describeConformance({
  ...knexConformance,
  name: 'Knex over TLS',
  databases: servers,
  tls: servers,
  variants: ['auto'],
});

describe("with only the drivers' public interfaces", () => {
  beforeEach(() => {
    vi.stubEnv('PLUCKMAP_PLAIN_DRIVERS', '1');
    return () => void vi.unstubAllEnvs();
  });
  describeConformance({ ...knexConformance, databases: [...servers, 'sqlite'], variants: ['auto'] });
});
