import { join } from 'node:path';
import { findProgram } from '../../../packages/conformance/src/servers/programs.js';
import type { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';

/** Installs a package from conda-forge, which has versions that Debian lacks, and returns the folder of its programs. */
export async function installFromConda(supervisor: Supervisor, name: string, version: string): Promise<string> {
  const micromamba = findProgram('micromamba');
  if (!micromamba)
    throw new Error(`${name} ${version} comes from conda-forge. Put micromamba on the PATH to fetch it.`);
  // The programs remember this path, so it must be open to the user that a server runs as.
  const prefix = join(supervisor.folder, `${name}-${version}`);
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  await supervisor.run({
    file: micromamba,
    args: ['create', '--yes', '--prefix', prefix, ...channel, `${name}=${version}`],
  });
  return join(prefix, 'bin');
}
