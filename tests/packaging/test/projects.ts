import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, realpath, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export const root = join(import.meta.dirname, '../../..');

// A user's shell has none of the settings that npm and vitest give to their children.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_(PATH|OPTIONS|ENV))/.test(name),
);

/** Resolves to the standard output, and rejects with all that a failed command printed. */
export function run(cwd: string, command: string, args: string[], env: Record<string, string> = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...Object.fromEntries(inherited), ...env }, maxBuffer: 2 ** 26 };
    execFile(command, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

export async function readManifest(folder: string) {
  return JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
}

export async function createProject(folder: string, manifest: object = {}): Promise<string> {
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }));
  return folder;
}

/** The path of the tarball that `pnpm pack` makes of one of the workspace's packages. */
export async function pack(name: string, destination: string): Promise<string> {
  const tarball = join(destination, `${name}.tgz`);
  await run(join(root, 'packages', name), join(root, 'node_modules/.bin/pnpm'), ['pack', '--out', tarball]);
  return tarball;
}

/** Commits the working tree to a new repository, and resolves to its URL. */
export async function commitWorkingTree(folder: string): Promise<string> {
  const listed = await run(root, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const path of listed.split('\0')) {
    if (path !== '' && existsSync(join(root, path))) await cp(join(root, path), join(folder, path));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'].flatMap((setting) => [
    '-c',
    setting,
  ]);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Working tree']]) {
    await run(folder, 'git', [...settings, ...args]);
  }
  return `git+file://${folder}`;
}

export async function installedNames(project: string): Promise<string[]> {
  return (await readdir(join(project, 'node_modules'))).filter((name) => !name.startsWith('.')).sort();
}

/** Lends a project the workspace's copy of a package, which saves downloading an ORM or compiling a driver. */
export async function lend(project: string, name: string, from = join(root, 'node_modules', name)): Promise<void> {
  const link = join(project, 'node_modules', name);
  await mkdir(dirname(link), { recursive: true });
  await symlink(await realpath(from), link);
}
