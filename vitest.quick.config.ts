import { defineConfig } from 'vitest/config';
import { project } from './vitest.config.js';

// The pure tests and SQLite. It leaves out what needs a server, a browser, a build or a child process for each test.
process.env.PLUCKMAP_DATABASES = 'sqlite';

const quick = project('quick', 'packages/{core,adapter-*,xlsx}/test/**/*.test.ts');
const exclude = [
  '**/node_modules/**',
  '**/{size,command,types,inference,driver-paths,other-drivers,other-clients,output-keys,without-eval}.test.ts',
  // Knex runs every variant of the conformance suite.
  '**/adapter-{drizzle,typeorm}/test/conformance*.test.ts',
];

export default defineConfig({ ...quick, test: { ...quick.test, exclude, maxWorkers: 2 } });
