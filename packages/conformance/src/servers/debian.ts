import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cacheFolder, findProgram, type ServerProgram } from './programs.js';
import type { Supervisor } from './supervisor.js';

export interface DebianPackage {
  readonly name: string;
  /** The server's name in `/usr/sbin`. */
  readonly program: string;
  /** The machine's own release when left out. */
  readonly suite?: string;
}

/**
 * Unpacks a server with all its libraries, libc included, into the user's cache folder, once. It then runs through the
 * loader of that libc, so a package from a newer Debian works too. Nothing is installed.
 */
export async function unpackFromDebian(supervisor: Supervisor, wanted: DebianPackage): Promise<ServerProgram> {
  const root = cacheFolder(wanted.suite ? `${wanted.name}-${wanted.suite}` : wanted.name);
  if (!existsSync(root)) {
    const packages = await download(supervisor, wanted);
    await extract(supervisor, packages, root);
  }
  const libraries = ['lib', 'usr/lib']
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => entries(folder, /-linux-gnu/));
  const [loader] = libraries.flatMap((folder) => entries(folder, /^ld-linux.*\.so\.\d+$/));
  if (!loader) throw new Error(`${root} has no program loader. Delete that folder to have it unpacked again.`);
  return {
    file: loader,
    args: ['--library-path', libraries.join(':'), join(root, 'usr/sbin', wanted.program)],
    prefix: join(root, 'usr'),
  };
}

function entries(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}

/** The Debian mirror and release in the machine's own apt sources. */
function machineSource(wanted: DebianPackage): { mirror: string; release: string } {
  const args = ['indextargets', '--no-release-info', '--format', '$(REPO_URI) $(RELEASE)'];
  const sources = findProgram('apt-get') ? execFileSync('apt-get', args, { encoding: 'utf8' }) : '';
  const candidates = [...sources.matchAll(/^(\S*debian\S*) ([a-z]+)$/gm)];
  const [, mirror, release] = candidates.find(([, uri]) => uri?.endsWith('/debian/')) ?? candidates[0] ?? [];
  if (mirror && release) return { mirror, release };
  throw new Error(`${wanted.program} is not on the PATH, and this machine has no Debian mirror to fetch it from.`);
}

async function download(supervisor: Supervisor, wanted: DebianPackage): Promise<string[]> {
  const { mirror, release } = machineSource(wanted);
  console.error(`Fetching ${wanted.name} from Debian into the cache folder. This happens once.`);
  const folder = join(supervisor.folder, wanted.name);
  for (const part of ['lists/partial', 'archives/partial', 'empty']) {
    await mkdir(join(folder, part), { recursive: true });
  }
  const keyring = '/usr/share/keyrings/debian-archive-keyring.gpg';
  await writeFile(
    join(folder, 'sources.list'),
    `deb [signed-by=${keyring}] ${mirror} ${wanted.suite ?? release} main\n`,
  );
  // With nothing recorded as installed, apt fetches every dependency.
  await writeFile(join(folder, 'status'), '');
  await writeFile(join(folder, 'apt.conf'), privateAptSettings(folder));
  const apt = (...args: string[]): Promise<void> =>
    supervisor.run({ file: 'apt-get', args: ['--config-file', join(folder, 'apt.conf'), '--yes', ...args] });
  await apt('update', '--error-on=any');
  await apt('install', '--download-only', '--no-install-recommends', wanted.name);
  return entries(join(folder, 'archives'), /\.deb$/);
}

function privateAptSettings(folder: string): string {
  return `
    Dir::Etc::SourceList "${folder}/sources.list";
    Dir::Etc::SourceParts "${folder}/empty";
    Dir::State "${folder}";
    Dir::State::Lists "${folder}/lists";
    Dir::State::status "${folder}/status";
    Dir::Cache "${folder}";
    Dir::Cache::Archives "${folder}/archives";
    Acquire::Languages "none";
    Acquire::Retries "3";
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
  `;
}

/** `root` appears in one step, so an interrupted run or a second one never sees half of it. */
async function extract(supervisor: Supervisor, packages: readonly string[], root: string): Promise<void> {
  await mkdir(dirname(root), { recursive: true });
  const partial = await mkdtemp(`${root}-partial-`);
  try {
    for (const file of packages) await supervisor.run({ file: 'dpkg-deb', args: ['--extract', file, partial] });
    await rename(partial, root);
  } catch (error) {
    await rm(partial, { recursive: true, force: true });
    if (!existsSync(root)) throw error;
  }
}
