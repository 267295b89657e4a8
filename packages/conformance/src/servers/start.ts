import { ping } from './connections.js';
import { startMariadb, startMysql } from './mysql.js';
import { type DatabaseName, type ServerName, urlVariable } from './names.js';
import { startPostgres } from './postgres.js';
import { Supervisor } from './supervisor.js';

/**
 * The servers that `startServers` provided.
 *
 * @example
 * const servers: Servers = await startServers(['postgres']);
 * await servers.stop();
 */
export interface Servers {
  /** Each server's URL, under the name of its variable. `createDatabase` reads them from `process.env`. */
  readonly env: Record<string, string>;
  stop(): Promise<void>;
}

const starters = { postgres: startPostgres, mysql: startMysql, mariadb: startMariadb };

/**
 * Starts throwaway servers on free loopback ports, except those whose URL is in the environment already. They end with
 * `stop()`, or else with this process. Their URLs are in `process.env` for as long as they run.
 *
 * @example
 * export default async () => (await startServers(selectedDatabases())).stop; // vitest's globalSetup
 */
export async function startServers(names: readonly DatabaseName[]): Promise<Servers> {
  let supervisor: Supervisor | undefined;
  const started: string[] = [];

  async function provide(name: ServerName): Promise<[variable: string, url: string]> {
    const variable = urlVariable(name);
    const given = process.env[variable];
    try {
      if (given) {
        await ping(name, given);
        return [variable, given];
      }
      supervisor ??= new Supervisor();
      started.push(variable);
      return [variable, await starters[name](supervisor)];
    } catch (cause) {
      const problem = given ? `Cannot connect to the server in ${variable}` : `Cannot start ${name}`;
      const wayOut = `Set ${variable} to the URL of a running server, or leave ${name} out of PLUCKMAP_DATABASES.`;
      throw new Error(`${problem}: ${cause instanceof Error ? cause.message : cause}\n${wayOut}`, { cause });
    }
  }

  async function stop(): Promise<void> {
    for (const variable of started.splice(0)) delete process.env[variable];
    await supervisor?.stop();
  }

  try {
    const servers = [...new Set(names)].filter((name) => name !== 'sqlite');
    const env = Object.fromEntries(await Promise.all(servers.map(provide)));
    Object.assign(process.env, env);
    return { env, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
