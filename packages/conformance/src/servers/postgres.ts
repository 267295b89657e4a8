import { execFileSync } from 'node:child_process';
import { chmod, chown, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ping } from './connections.js';
import { freePort, loopback, makeCertificate, maxConnections } from './network.js';
import { postgresPrograms } from './postgres-programs.js';
import type { Command, Supervisor } from './supervisor.js';

/** A new cluster that has not been started. */
export interface Cluster {
  /** Its data folder. A copy of it must belong to the same owner. */
  readonly data: string;
  /** Starts a server on that folder or on a copy, and returns its URL. */
  serve(data: string, settings?: Readonly<Record<string, string>>): Promise<string>;
}

/** Starts PostgreSQL and returns its URL. */
export async function startPostgres(supervisor: Supervisor): Promise<string> {
  const cluster = await createCluster(supervisor);
  return cluster.serve(cluster.data);
}

/** `programs` is the folder of another version's `initdb` and `postgres`. */
export async function createCluster(supervisor: Supervisor, programs?: string): Promise<Cluster> {
  const folder = join(supervisor.folder, 'postgres');
  const initialized = join(folder, 'data');
  await mkdir(folder);
  const user = unprivilegedUser();
  const binaries = programs ?? (await postgresPrograms(supervisor));
  const tls = await makeCertificate(supervisor, folder);
  if (tls) await chmod(tls.key, 0o600);
  if (user) for (const path of [folder, ...Object.values(tls ?? {})]) await chown(path, user.uid, user.gid);

  await supervisor.run({
    file: join(binaries, 'initdb'),
    args: [`--pgdata=${initialized}`, '--username=postgres', '--auth=trust', '--no-sync', ...localeOf(binaries)],
    user,
  });

  async function serve(data: string, own: Readonly<Record<string, string>> = {}): Promise<string> {
    const port = await freePort();
    const settings = {
      listen_addresses: loopback,
      port,
      unix_socket_directories: '',
      max_connections: maxConnections,
      fsync: 'off',
      full_page_writes: 'off',
      ...(tls && { ssl: 'on', ssl_cert_file: tls.certificate, ssl_key_file: tls.key }),
      ...own,
    };
    const url = `postgres://postgres@${loopback}:${port}/postgres`;
    await supervisor.serve(
      {
        file: join(binaries, 'postgres'),
        args: ['-D', data, ...Object.entries(settings).map(([name, value]) => `--${name}=${value}`)],
        user,
        // SIGKILL would leave its shared memory allocated.
        stopSignal: 'QUIT',
      },
      () => ping('postgres', url),
    );
    return url;
  }
  return { data: initialized, serve };
}

/** The built-in locale sorts and folds case the same way on every machine. Before version 17, the system's stands in. */
function localeOf(binaries: string): string[] {
  const hasBuiltin = execFileSync(join(binaries, 'initdb'), ['--help'], { encoding: 'utf8' }).includes('builtin');
  const letters = hasBuiltin ? ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'] : ['--lc-ctype=C.UTF-8'];
  return ['--encoding=UTF8', '--locale=C', ...letters];
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser(): Command['user'] {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}
