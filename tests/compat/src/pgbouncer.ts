import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ping } from '../../../packages/conformance/src/servers/connections.js';
import { unpackFromDebian } from '../../../packages/conformance/src/servers/debian.js';
import { freePort, loopback } from '../../../packages/conformance/src/servers/network.js';
import type { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';

/**
 * Starts PgBouncer in transaction mode before the server at `serverUrl`, and returns the URL that leads through it.
 * `suite` is the Debian release to take it from, by default the machine's own.
 */
export async function startPgBouncer(supervisor: Supervisor, serverUrl: string, suite?: string): Promise<string> {
  const program = await unpackFromDebian(supervisor, { name: 'pgbouncer', program: 'pgbouncer', suite });
  const url = new URL(serverUrl);
  const port = await freePort();
  const folder = await mkdtemp(join(supervisor.folder, 'pgbouncer-'));
  const [users, settings] = [join(folder, 'users.txt'), join(folder, 'pgbouncer.ini')];
  await writeFile(users, `"${url.username}" ""\n`);
  // Round robin over several server connections makes a client's next transaction land on another one.
  await writeFile(
    settings,
    `[databases]
* = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = ${loopback}
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = ${users}
admin_users = ${url.username}
pool_mode = transaction
server_round_robin = 1
min_pool_size = 3
`,
  );
  url.host = `${loopback}:${port}`;
  const notAsRoot = process.getuid?.() === 0 ? ['--user=nobody'] : [];
  await supervisor.serve({ file: program.file, args: [...program.args, ...notAsRoot, settings] }, () =>
    ping('postgres', url.href),
  );
  return url.href;
}
