// Installs the workspace when node_modules is missing or behind the lockfile. It runs before any dependency exists,
// so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : undefined);

// With --defer-builds, native modules are left for a later call with --build.
const flags = process.argv.slice(2);
if (flags.includes('--build')) process.exit(pnpm('rebuild', '--pending', '--recursive'));

// pnpm keeps a copy of the lockfile that it last installed.
if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  console.error('Installing. The first time, compiling SQLite can take three minutes.');
  process.exit(pnpm('install', '--frozen-lockfile', ...(flags.includes('--defer-builds') ? ['--ignore-scripts'] : [])));
}

function pnpm(...args) {
  const { packageManager } = JSON.parse(read('package.json'));
  const { status, error } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    env: { ...localHeaders(), ...process.env },
    // To stderr, so that the output of the command that follows can be piped.
    stdio: ['inherit', 2, 2],
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Cannot run npx: ${error.message}`);
  return status ?? 1;
}

/** Lets native modules compile against the headers that came with Node, which saves a download. */
function localHeaders() {
  const prefix = dirname(dirname(process.execPath));
  return existsSync(join(prefix, 'include/node/node.h')) ? { npm_config_nodedir: prefix } : {};
}
