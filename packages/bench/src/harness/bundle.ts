import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const benchFolder = fileURLToPath(new URL('../..', import.meta.url));

/** A folder that goes when the process ends. It is inside the package, so that its files find the dependencies. */
export function scratchFolder(): string {
  mkdirSync(join(benchFolder, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(benchFolder, '.cache/run-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Unpacks the packages as they were at a commit, and gives their folder. */
export function packagesAt(commit: string): string {
  const folder = scratchFolder();
  try {
    const options = { cwd: join(benchFolder, '..'), maxBuffer: 2 ** 28, stdio: 'pipe' } as const;
    execFileSync('tar', ['-xC', folder], {
      input: execFileSync('git', ['archive', '--end-of-options', commit], options),
    });
  } catch (cause) {
    throw new Error(`--baseline: git cannot read "${commit}". Name another commit, or none.`, { cause });
  }
  return folder;
}

/**
 * Compiles a file under `src`, with PluckMap's source, to the plain JavaScript that users run, and gives its path.
 * `tsx` would wrap every closure to keep its name, which slows the code that is measured. `packages` is another
 * copy of PluckMap to use.
 */
export async function bundle(source: string, packages?: string): Promise<string> {
  const outdir = scratchFolder();
  await build({
    entryPoints: { main: join(benchFolder, 'src', source) },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    conditions: ['@pluckmap/source'],
    alias: packages ? aliasesInto(packages) : {},
    // Another copy runs on Knex alone, and its core may lack what today's other adapters import.
    external: packages ? ['drizzle', 'kysely', 'typeorm'].map((orm) => `@pluckmap/adapter-${orm}`) : [],
    plugins: [
      {
        name: 'libraries stay as published',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
            kind === 'entry-point' || path.startsWith('@pluckmap/') ? undefined : { external: true },
          ),
      },
    ],
  });
  return join(outdir, 'main.js');
}

function aliasesInto(packages: string): Record<string, string> {
  const entries = ['core', 'adapter-knex'].map((name) => [`@pluckmap/${name}`, join(packages, name, 'src/index.ts')]);
  return { ...Object.fromEntries(entries), '@pluckmap/core/adapter': join(packages, 'core/src/adapter.ts') };
}
