import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Knex } from 'knex';
import { requireSqliteFile } from './database.js';

const extensions = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'];

type Exported = Knex.Config & Readonly<Record<string, Knex.Config | undefined>>;

export function isKnexfile(location: string): boolean {
  return !location.includes('://') && extensions.some((extension) => location.endsWith(`.${extension}`));
}

export function findKnexfile(): string | undefined {
  return extensions.map((extension) => `knexfile.${extension}`).find((name) => existsSync(name));
}

/**
 * The configuration of one environment. As with Knex's own command, the knexfile's folder becomes the current one, and
 * the file may export a function. Whatever holds its password is added to `secrets`.
 */
export async function readKnexfile(file: string, given: string | undefined, secrets: string[]): Promise<Knex.Config> {
  const path = resolve(file);
  if (!existsSync(path)) throw new Error('There is no knexfile at that path.');
  process.chdir(dirname(path));
  const exported = await load(path);

  const environment = given ?? (process.env.NODE_ENV || 'development');
  const config = exported?.[environment] ?? exported;
  if (!config?.client) {
    const known = Object.keys(exported ?? {}).filter((name) => exported?.[name]?.client);
    const advice = known.length > 0 ? `Pick one with --env: ${known.join(', ')}.` : 'It exports no configuration.';
    throw new Error(`The knexfile has no environment "${environment}". ${advice}`);
  }

  const connection: unknown = config.connection;
  const settings = (typeof connection === 'string' ? { uri: connection } : (connection ?? {})) as Record<
    string,
    unknown
  >;
  const { uri, connectionString, password, filename } = settings;
  const texts = [uri, connectionString, typeof password === 'string' && password !== '' && `://:${password}@`];
  secrets.push(...texts.filter((text) => typeof text === 'string'));
  if (typeof filename === 'string' && !/^(:memory:|file:)/.test(filename)) requireSqliteFile(filename);
  return config;
}

async function load(path: string): Promise<Exported | undefined> {
  const module = await import(pathToFileURL(path).href).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error;
    throw new Error('This Node cannot load TypeScript. Install tsx, and set NODE_OPTIONS="--import tsx".');
  });
  // A module that was compiled to CommonJS has its default export one level further down.
  const exported = module.default?.default ?? module.default ?? module;
  return await (typeof exported === 'function' ? exported() : exported);
}
