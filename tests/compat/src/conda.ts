import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, findProgram } from '../../../packages/conformance/src/servers/programs.js';
import type { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';

/**
 * Installs a package from conda-forge, which has versions that Debian lacks, and returns the folder of its programs.
 * They remember `prefix`, so they cannot be moved, and it must be open to the user that they run as.
 */
export async function installFromConda(
  supervisor: Supervisor,
  name: string,
  version: string,
  prefix: string = cacheFolder(`${name}-${version}`),
): Promise<string> {
  const complete = join(prefix, '.complete');
  if (existsSync(complete)) return join(prefix, 'bin');
  const micromamba = findProgram('micromamba');
  if (!micromamba)
    throw new Error(`${name} ${version} comes from conda-forge. Put micromamba on the PATH to fetch it.`);
  rmSync(prefix, { recursive: true, force: true });
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  await supervisor.run({
    file: micromamba,
    args: ['create', '--yes', '--prefix', prefix, ...channel, `${name}=${version}`],
  });
  writeFileSync(complete, '');
  return join(prefix, 'bin');
}
