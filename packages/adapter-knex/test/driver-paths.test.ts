import { describeConformance } from '@pluckmap/conformance';
import { beforeEach, describe, vi } from 'vitest';
import { knexConformance } from './subject.js';

const servers = ['postgres', 'mysql', 'mariadb'] as const;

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
  describeConformance({ ...knexConformance, variants: ['auto'] });
});
