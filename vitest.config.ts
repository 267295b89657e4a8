import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

/** `alias` swaps an ORM for another of its versions. */
export function project(
  name: string,
  include: string,
  alias: Record<string, string> = {},
): TestProjectInlineConfiguration {
  return {
    resolve: { alias },
    // Workspace packages resolve to their TypeScript source, so the tests need no build.
    ssr: { resolve: { conditions: ['@pluckmap/source', 'node'] } },
    oxc: { decorator: { legacy: true } },
    test: {
      name,
      include: [include],
      testTimeout: 30_000,
      hookTimeout: 120_000,
      // Loading the ORMs takes longer than most files' tests, so each worker does it once.
      isolate: false,
      // With the databases narrowed, a file about another one holds no test.
      ...(process.env.PLUCKMAP_DATABASES && { passWithNoTests: true }),
    },
  };
}

export default defineConfig({
  test: {
    globalSetup: './scripts/global-setup.ts',
    maxWorkers: 2,
    projects: [
      project('main', '{packages,tests,examples,apps}/*/test/**/*.test.ts'),
      project('typeorm-0.3', 'packages/adapter-typeorm/test/*.test.ts', { typeorm: 'typeorm-0.3' }),
      project('drizzle-1', 'packages/adapter-drizzle/test/*.test.ts', { 'drizzle-orm': 'drizzle-orm-1' }),
    ],
  },
});
