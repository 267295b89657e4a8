import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ping } from './connections.js';
import { unpackFromDebian } from './debian.js';
import { freePort, loopback, makeCertificate, maxConnections } from './network.js';
import { findProgram, type ServerProgram } from './programs.js';
import type { Command, Supervisor } from './supervisor.js';

/** Starts MySQL and returns its URL. */
export async function startMysql(supervisor: Supervisor): Promise<string> {
  const found = findProgram('mysqld');
  // MariaDB installs a mysqld too.
  const isMysql = found && !execFileSync(found, ['--version'], { encoding: 'utf8' }).includes('MariaDB');
  const program = isMysql
    ? installed(found)
    : await unpackFromDebian(supervisor, { name: 'mysql-server-core', program: 'mysqld', suite: 'sid' });
  return start(supervisor, 'mysql', program, {
    settings: ['--skip-log-bin', '--secure-file-priv=NULL', '--loose-mysqlx=OFF'],
    initialize: { args: ['--initialize-insecure'] },
  });
}

/** Starts MariaDB and returns its URL. */
export async function startMariadb(supervisor: Supervisor): Promise<string> {
  const found = findProgram('mariadbd');
  const program = found
    ? installed(found)
    : await unpackFromDebian(supervisor, { name: 'mariadb-server-core', program: 'mariadbd' });
  return start(supervisor, 'mariadb', program, {
    // Distributions set this in the option files that --no-defaults skips.
    settings: ['--character-set-server=utf8mb4'],
    initialize: { args: ['--bootstrap'], input: mariadbSystemTables(program) },
  });
}

function installed(file: string): ServerProgram {
  return { file, args: [], prefix: join(realpathSync(file), '../..') };
}

/** What `mariadb-install-db` feeds the server. That script cannot start a server through another loader. */
function mariadbSystemTables({ prefix }: ServerProgram): string {
  const scripts = ['system_tables', 'performance_tables', 'system_tables_data'].map((script) => {
    const path = ['share/mariadb', 'share/mysql', 'share']
      .flatMap((folder) => ['mariadb', 'mysql'].map((brand) => join(prefix, folder, `${brand}_${script}.sql`)))
      .find((candidate) => existsSync(candidate));
    if (!path) throw new Error(`MariaDB's ${script} script is not under ${prefix}/share.`);
    return readFileSync(path, 'utf8');
  });
  return ['CREATE DATABASE IF NOT EXISTS mysql;', 'USE mysql;', 'SET @auth_root_socket=NULL;', ...scripts].join('\n');
}

interface Flavour {
  readonly settings: readonly string[];
  readonly initialize: Pick<Command, 'args' | 'input'>;
}

async function start(
  supervisor: Supervisor,
  name: 'mysql' | 'mariadb',
  program: ServerProgram,
  { settings, initialize }: Flavour,
): Promise<string> {
  const folder = join(supervisor.folder, name);
  await mkdir(join(folder, 'data'), { recursive: true });
  const tls = await makeCertificate(supervisor, folder);
  const args = [
    ...program.args,
    '--no-defaults',
    `--basedir=${program.prefix}`,
    `--datadir=${join(folder, 'data')}`,
    `--tmpdir=${folder}`,
    `--socket=${join(folder, 'socket')}`,
    `--pid-file=${join(folder, 'pid')}`,
    `--max-connections=${maxConnections}`,
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-doublewrite=OFF',
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
    ...(tls ? [`--ssl-cert=${tls.certificate}`, `--ssl-key=${tls.key}`] : []),
    ...settings,
  ];
  await supervisor.run({ ...initialize, file: program.file, args: [...args, ...initialize.args] });

  const port = await freePort();
  const url = `mysql://root@${loopback}:${port}`;
  await supervisor.serve({ file: program.file, args: [...args, `--bind-address=${loopback}`, `--port=${port}`] }, () =>
    ping(name, url),
  );
  return url;
}
