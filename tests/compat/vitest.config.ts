import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const { PLUCKMAP_ORM: orm, PLUCKMAP_ORM_FOLDER: ormFolder, PLUCKMAP_SQLITE_MODULE: otherSqlite } = process.env;
const root = fileURLToPath(new URL('../..', import.meta.url));
const onDrivers = 'tests/compat/suites/drizzle/*.test.ts';

function project(name: string, files: object, alias: Record<string, string> = {}): TestProjectInlineConfiguration {
  if (orm && ormFolder) alias[orm] = ormFolder;
  if (otherSqlite) alias['better-sqlite3'] = `${root}tests/compat/src/other-sqlite.ts`;
  return {
    root,
    resolve: { alias },
    ssr: { resolve: { conditions: ['@pluckmap/source', 'node'] } },
    test: { name, ...files, testTimeout: 30_000, hookTimeout: 120_000 },
  };
}

// `src/main.ts` prepares each target, and picks its files from these.
export default defineConfig({
  root,
  test: {
    globalSetup: './scripts/global-setup.ts',
    // Some driver tests are for one database, and their files are empty when it is left out.
    passWithNoTests: Boolean(process.env.PLUCKMAP_BETTER_SQLITE3 && process.env.PLUCKMAP_DATABASES),
    maxWorkers: 2,
    projects: [
      project('main', {
        include: ['tests/compat/suites/*.test.ts', onDrivers, 'packages/core/test/drivers/*.test.ts'],
        // Drizzle has that driver from 1.0.
        exclude: ['**/node-sqlite.test.ts'],
      }),
      project('drizzle-1', { include: [onDrivers] }, { 'drizzle-orm': 'drizzle-orm-1' }),
    ],
  },
});
