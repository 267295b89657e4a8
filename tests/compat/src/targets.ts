import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createCluster, startPostgres } from '../../../packages/conformance/src/servers/postgres.js';
import type { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';
import { installFromConda } from './conda.js';
import { installApart } from './npm-cache.js';
import { startPgBouncer } from './pgbouncer.js';
import { startPostgresServers } from './replicas.js';

/** How to run vitest for a target. */
export interface Run {
  /** The program that runs vitest, with its arguments, if it is not this Node. */
  readonly runtime?: readonly [string, ...string[]];
  readonly env: Readonly<Record<string, string>>;
  /** Filters on the paths of test files. */
  readonly files: readonly string[];
}

type Target = (supervisor: Supervisor) => Run | Promise<Run>;

const driverTests = 'core/test/drivers/';

const node24: Target = async (supervisor) => ({
  runtime: [join(await installFromConda(supervisor, 'nodejs', '24.16.0'), 'node')],
  env: {
    NODE_OPTIONS: `--import=${new URL('swap-better-sqlite3.js', import.meta.url)}`,
    PLUCKMAP_BETTER_SQLITE3: join(installApart('better-sqlite3', '13.2.0'), 'better-sqlite3'),
  },
  files: ['suites/node-24', 'drizzle/node-sqlite', driverTests],
});

/** Bun and Deno come from their makers' npm packages. `flags` make them run a program of Node's. */
const runtimeAt =
  (name: string, version: string, flags: readonly string[], ownDrivers: string): Target =>
  () => ({
    runtime: [join(installApart(name, version), '.bin', name), ...flags],
    env: {
      PLUCKMAP_RUNTIME: `${name}@${version}`,
      PLUCKMAP_DATABASES: 'postgres,mysql,sqlite',
      PLUCKMAP_SQLITE_MODULE: 'node:sqlite',
      DENO_NO_UPDATE_CHECK: '1',
      DO_NOT_TRACK: '1',
    },
    files: ['suites/runtime', ownDrivers],
  });

const workerd: Target = () => ({
  env: {
    PLUCKMAP_DATABASES: 'sqlite',
    PLUCKMAP_MINIFLARE: join(installApart('miniflare', '4.20260426.0'), 'miniflare'),
  },
  files: ['drizzle/workerd'],
});

const neon: Target = () => ({
  env: { PLUCKMAP_DATABASES: 'postgres', PLUCKMAP_WS: join(installApart('ws', '8.23.4'), 'ws') },
  files: ['drizzle/neon-'],
});

const postgresJs: Target = () => ({ env: { PLUCKMAP_DATABASES: 'postgres' }, files: ['drizzle/postgres-js'] });

const libsql: Target = () => {
  const client = createRequire(import.meta.url).resolve('@libsql/client');
  return {
    env: { PLUCKMAP_DATABASES: 'sqlite', PLUCKMAP_SQLITE_MODULE: createRequire(client).resolve('libsql') },
    files: ['drizzle/libsql'],
  };
};

const shards: Target = async (supervisor) => {
  const [coordinator, ...others] = await startPostgresServers(supervisor, 3);
  return {
    env: {
      PLUCKMAP_DATABASES: 'postgres',
      PLUCKMAP_POSTGRES_URL: coordinator as string,
      PLUCKMAP_SHARD_URLS: others.join(' '),
    },
    files: ['suites/shards'],
  };
};

const postgres10: Target = async (supervisor) => {
  // PostgreSQL refuses to run as root, whose cache folder is closed to other users.
  const programs = await installFromConda(supervisor, 'postgresql', '10.6', join(supervisor.folder, 'postgresql-10'));
  const cluster = await createCluster(supervisor, programs);
  return {
    env: { PLUCKMAP_DATABASES: 'postgres', PLUCKMAP_POSTGRES_URL: await cluster.serve(cluster.data) },
    files: ['suites/postgres-10'],
  };
};

/** The tests start the first `mysqld` on the PATH. */
const mysqlAt =
  (version: string): Target =>
  async (supervisor) => ({
    env: {
      PATH: (await installFromConda(supervisor, 'mysql-server', version)) + delimiter + process.env.PATH,
      PLUCKMAP_DATABASES: 'mysql',
      PLUCKMAP_MYSQL_URL: '',
      PLUCKMAP_MYSQL_VERSION: version,
    },
    files: ['suites/mysql-8'],
  });

const pgBouncerOf =
  (suite?: string): Target =>
  async (supervisor) => {
    const server = await startPostgres(supervisor);
    const pooler = await startPgBouncer(supervisor, server, suite);
    return {
      env: { PLUCKMAP_DATABASES: 'postgres', PLUCKMAP_POSTGRES_URL: server, PLUCKMAP_PGBOUNCER_URL: pooler },
      files: ['suites/pgbouncer'],
    };
  };

const ormAt =
  (name: string, version: string): Target =>
  () => ({
    env: {
      PLUCKMAP_ORM: name,
      PLUCKMAP_ORM_FOLDER: join(installApart(name, version), name),
      // Where the ORM finds its drivers.
      NODE_PATH: fileURLToPath(new URL('../../../node_modules', import.meta.url)),
    },
    files: ['suites/oldest-orm'],
  });

/** Kysely 0.29 needs a later Node than the other tests run on. */
const newestKysely: Target = async (supervisor) => {
  const [node, kysely] = [await node24(supervisor), await ormAt('kysely', '0.29.10')(supervisor)];
  return { ...node, env: { ...node.env, ...kysely.env }, files: ['suites/newest-kysely'] };
};

export const targets: ReadonlyMap<string, Target> = new Map([
  ['node-24', node24],
  ['bun', runtimeAt('bun', '1.5.0', ['--bun'], 'drizzle/bun')],
  ['deno', runtimeAt('deno', '2.9.6', ['run', '--allow-all'], 'drizzle/node-sqlite')],
  ['workerd', workerd],
  ['neon', neon],
  ['postgres-js', postgresJs],
  ['libsql', libsql],
  ['tls', () => ({ env: {}, files: ['suites/tls'] })],
  ['shards', shards],
  ['postgres-10', postgres10],
  ['mysql-8.0', mysqlAt('8.0')],
  ['mysql-8.4', mysqlAt('8.4')],
  ['pgbouncer', pgBouncerOf()],
  // Newer versions keep track of named statements, and Debian 12's does not.
  ['pgbouncer-sid', pgBouncerOf('sid')],
  // The lower ends of the adapters' peer ranges.
  ['knex-3.1.0', ormAt('knex', '3.1.0')],
  ['typeorm-0.3.27', ormAt('typeorm', '0.3.27')],
  ['typeorm-1.1.0', ormAt('typeorm', '1.1.0')],
  ['kysely-0.29', newestKysely],
]);
