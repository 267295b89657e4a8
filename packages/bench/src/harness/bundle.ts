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

/**
 * Compiles a file under `src`, with PluckMap's source, to the plain JavaScript that users run, and gives its path.
 * `tsx` would wrap every closure to keep its name, which slows the code that is measured.
 */
export async function bundle(source: string): Promise<string> {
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
