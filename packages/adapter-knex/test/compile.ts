import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const packageFolder = fileURLToPath(new URL('..', import.meta.url));
const root = join(packageFolder, '../..');

/** A folder from which the package and its dependencies can be imported. */
export async function scratchFolder() {
  await mkdir(join(packageFolder, '.cache'), { recursive: true });
  const path = await mkdtemp(join(packageFolder, '.cache/test-'));
  return { path, remove: () => rm(path, { recursive: true, force: true }) };
}

function run(file: string, args: string[], cwd: string) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(file, args, { cwd }, (error, stdout, stderr) => resolve({ code: error ? error.code : 0, stdout, stderr }));
  });
}

export function runNode(args: string[], cwd: string) {
  return run(process.execPath, ['--conditions=@pluckmap/source', '--import=tsx', ...args], cwd);
}

export async function compile(files: string[], folder: string) {
  const config = { extends: join(root, 'tsconfig.json'), include: [], files };
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(config));
  return run(join(root, 'node_modules/.bin/tsc'), ['-p', '.'], folder);
}
