import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Workspace packages resolve to their TypeScript source, so the tests need no build.
  ssr: { resolve: { conditions: ['@pluckmap/source', 'node'] } },
  oxc: { decorator: { legacy: true } },
  test: {
    include: ['{packages,examples,apps}/*/test/**/*.test.ts'],
    globalSetup: './scripts/global-setup.ts',
    testTimeout: 30_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Loading the ORMs takes longer than most files' tests, so each worker does it once.
    isolate: false,
  },
});
