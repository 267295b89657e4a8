import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { createDatabase, type DatabaseName } from '@pluckmap/conformance/servers';
import { benchFolder } from '../harness/bundle.js';
import { databaseTitles } from './table.js';

/** Where a suite's results come from. */
export interface Environment {
  readonly command: string;
  readonly date: string;
  readonly machine: string;
  readonly versions: string;
  readonly store: string;
}

/** A package of the benchmark or of the workspace. Not every one exports its package.json. */
export function installed(name: string): { folder: string; version: string } {
  const folder = ['.', '../..'].map((owner) => join(benchFolder, owner, 'node_modules', name)).find(existsSync);
  if (!folder) throw new Error(`${name} is not installed.`);
  return { folder, version: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version };
}

const libraries = 'pg mysql2 better-sqlite3 typeorm knex kysely drizzle-orm drizzle-orm-1 csv-stringify';

export async function describeEnvironment(
  args: readonly string[],
  databases: readonly DatabaseName[],
): Promise<Environment> {
  const quoted = args.map((arg) => (arg.includes('*') ? `'${arg}'` : arg));
  const versions = [
    `Node ${process.versions.node}`,
    ...(await Promise.all(databases.map(serverVersion))),
    ...libraries.split(' ').map((name) => `${name.replace(/-1$/, '')} ${installed(name).version}`),
  ];
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return {
    command: ['npm run bench --', ...quoted].join(' '),
    date: new Date().toISOString().slice(0, 10),
    machine: `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${memory}, ${type()}`,
    versions: versions.join(', '),
    store: process.env.CHINOOK_JSON ? 'Chinook' : 'a generated store',
  };
}

async function serverVersion(name: DatabaseName): Promise<string> {
  const database = await createDatabase(name);
  const sql = `SELECT ${name === 'sqlite' ? 'sqlite_version' : 'version'}() AS version`;
  const [row] = await database.execute(sql).finally(database.drop);
  return `${databaseTitles[name]} ${String(row?.version).match(/\d+(\.\d+)+/)?.[0]}`;
}
