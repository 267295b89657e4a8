import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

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
 * Compiles a file under `src`, with PluckMap's source, and gives its path. It uses the bundler that builds the packages,
 * since others slow the code that is measured: `tsx` wraps every closure, and esbuild makes a variable of each constant.
 * `packages` is another copy of PluckMap to use.
 */
export async function bundle(source: string, packages?: string): Promise<string> {
  const dir = scratchFolder();
  // Another copy runs on Knex alone, and its core may lack what today's other adapters import.
  const bundled = packages ? /^@pluckmap\/(?!adapter-(drizzle|kysely|typeorm))/ : /^@pluckmap\//;
  await build({
    input: { main: join(benchFolder, 'src', source) },
    platform: 'node',
    transform: { target: 'es2023' },
    resolve: { conditionNames: ['@pluckmap/source', 'node', 'import'], alias: packages ? aliasesInto(packages) : {} },
    // Libraries stay as they are published.
    external: (id) => !id.startsWith('.') && !isAbsolute(id) && !bundled.test(id),
    output: { dir, format: 'esm' },
  });
  return join(dir, 'main.js');
}

function aliasesInto(packages: string): Record<string, string> {
  const entries = ['core', 'adapter-knex'].map((name) => [`@pluckmap/${name}`, join(packages, name, 'src/index.ts')]);
  return { '@pluckmap/core/adapter': join(packages, 'core/src/adapter.ts'), ...Object.fromEntries(entries) };
}
