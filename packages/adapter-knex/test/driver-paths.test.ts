import { describeConformance } from '@pluckmap/conformance';
import { beforeEach, describe, vi } from 'vitest';
import { knexConformance } from './subject.js';

// MariaDB has MySQL's driver, and the property tests take this path on all four databases.
describe("with only the drivers' public interfaces", () => {
  beforeEach(() => {
    vi.stubEnv('PLUCKMAP_PLAIN_DRIVERS', '1');
    return () => void vi.unstubAllEnvs();
  });
  describeConformance({ ...knexConformance, databases: ['postgres', 'mysql', 'sqlite'], variants: ['auto'] });
});
