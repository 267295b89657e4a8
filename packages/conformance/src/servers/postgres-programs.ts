import { execFileSync } from 'node:child_process';
import { readdirSync, realpathSync } from 'node:fs';
import { mkdtemp, rename, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { unpackFromDebian } from './debian.js';
import { findProgram } from './programs.js';
import type { Supervisor } from './supervisor.js';

/** An older PostgreSQL on the PATH is passed over, so that every machine tests the same features. */
const testedMajor = 18;

/** The folder that holds `initdb` and `postgres`: the PATH's, or else Debian's. */
export async function postgresPrograms(supervisor: Supervisor): Promise<string> {
  const found = findProgram('postgres');
  return found && majorOf(found) >= testedMajor ? dirname(realpathSync(found)) : fromDebian(supervisor);
}

function majorOf(program: string): number {
  return Number(/\d+/.exec(execFileSync(program, ['--version'], { encoding: 'utf8' })));
}

/** It works on a copy, because PostgreSQL refuses to run as root, and root's cache folder is closed to other users. */
async function fromDebian(supervisor: Supervisor): Promise<string> {
  const unpacked = await unpackFromDebian(supervisor, { name: 'postgresql', program: 'postgres', suite: 'sid' });
  const root = dirname(unpacked.prefix);
  const copy = await mkdtemp(join(supervisor.folder, 'postgresql-'));
  await supervisor.run({ file: 'cp', args: ['-a', `${root}/.`, copy] });
  await supervisor.run({ file: 'chmod', args: ['755', copy] });

  const versions = join(copy, 'usr/lib/postgresql');
  const programs = join(versions, readdirSync(versions)[0] ?? '', 'bin');
  const loader = relative(root, unpacked.file);
  for (const name of ['initdb', 'postgres']) {
    const path = join(programs, name);
    await rename(path, `${path}.real`);
    await writeFile(path, throughLoader(loader), { mode: 0o755 });
  }
  return programs;
}

/** `initdb` starts `postgres` by itself, so a script takes each program's place. Both find their files from `argv[0]`. */
function throughLoader(loader: string): string {
  return `#!/bin/sh
root=\${0%/usr/lib/postgresql/*}
exec "$root/${loader}" --library-path "$root/${dirname(loader)}" --argv0 "$0" "$0.real" "$@"
`;
}
