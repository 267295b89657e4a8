import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const { PLUCKMAP_ORM: orm, PLUCKMAP_ORM_FOLDER: ormFolder } = process.env;

// `src/main.ts` prepares each target, and picks its files from these.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  resolve: { alias: orm && ormFolder ? { [orm]: ormFolder } : {} },
  ssr: { resolve: { conditions: ['@pluckmap/source', 'node'] } },
  test: {
    include: ['tests/compat/suites/*.test.ts', 'packages/core/test/drivers/*.test.ts'],
    globalSetup: './scripts/global-setup.ts',
    // Some driver tests are for one database, and their files are empty when it is left out.
    passWithNoTests: Boolean(process.env.PLUCKMAP_BETTER_SQLITE3 && process.env.PLUCKMAP_DATABASES),
    maxWorkers: 2,
    testTimeout: 30_000,
    hookTimeout: 120_000,
  },
});
