import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Knex } from 'knex';
import { describe } from '../introspect.js';
import { camelCaseMappers, configFor, withoutPasswords } from './database.js';
import { findKnexfile, isKnexfile, readKnexfile } from './knexfile.js';

const help = `Usage: pluckmap-knex introspect [url, SQLite file or knexfile] [options]

Reads a database's tables, views, keys and relations, and writes them as a typed PluckMap schema.
With no argument, it uses the knexfile in the current folder.

Options:
  -o, --out <file>       Where to write it; - is standard output (default: pluckmap-schema.ts)
  -f, --force            Replace the file if it exists
  -s, --schema <name>    Read this schema in place of the default ones; may be repeated
      --knexfile <file>  Connect as this knexfile says, with its search path and name mappers
  -e, --env <name>       The knexfile's environment (default: NODE_ENV, else development)
      --camel-case       Use camelCase keys, for a Knex with snake-case mappers
  -h, --help             Show this text

Examples:
  pluckmap-knex introspect postgres://app@localhost/shop --out src/schema.ts
  pluckmap-knex introspect mysql://app@localhost/shop --camel-case
  pluckmap-knex introspect --knexfile db/knexfile.js --env test
  pluckmap-knex introspect shop.sqlite --out -
`;

const options = {
  out: { type: 'string', short: 'o', default: 'pluckmap-schema.ts' },
  force: { type: 'boolean', short: 'f' },
  schema: { type: 'string', short: 's', multiple: true },
  knexfile: { type: 'string' },
  env: { type: 'string', short: 'e' },
  'camel-case': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Runs the command, and resolves to its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const secrets = [...args];
  try {
    await run(args, secrets);
    return 0;
  } catch (error) {
    process.stderr.write(`pluckmap-knex: ${withoutPasswords(messageOf(error), secrets)}${encodingHint(error, args)}\n`);
    return 1;
  }
}

/** `secrets` gains the texts of a knexfile that may hold a password. */
async function run(args: readonly string[], secrets: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args: [...args], options, allowPositionals: true });
  if (values.help) {
    process.stdout.write(help);
    return;
  }
  const [command, ...given] = [...positionals, ...(values.knexfile === undefined ? [] : [values.knexfile])];
  const [location = findKnexfile(), ...others] = given;
  if (command !== 'introspect' || !location || others.length > 0) {
    throw new Error(`Expected "introspect" and one URL or SQLite file, or a knexfile.\n\n${help.trimEnd()}`);
  }
  const usesKnexfile = values.knexfile !== undefined || isKnexfile(location);
  if (!usesKnexfile && values.env !== undefined) throw new Error('--env picks an environment of a knexfile.');
  // Reading a knexfile changes the current folder.
  const out = resolve(values.out);
  const config = usesKnexfile ? await readKnexfile(location, values.env, secrets) : configFor(location);
  const database = await read({ ...config, ...(values['camel-case'] && camelCaseMappers) }, values.schema);

  for (const [name, reason] of database.unreadable) process.stderr.write(`Left out ${name}: ${reason}\n`);
  const count = Object.keys(database.schema).length;
  if (count === 0) throw new Error('The database has no tables. If they are in another schema, use --schema.');
  const source = database.source('@pluckmap/adapter-knex', 'pluckmap-knex introspect');
  if (values.out === '-') {
    process.stdout.write(source);
    return;
  }
  await write(out, source, values.force === true);
  process.stdout.write(`Wrote ${count} ${count === 1 ? 'table' : 'tables'} to ${values.out}\n`);
}

async function read(config: Knex.Config, schemas: readonly string[] | undefined): ReturnType<typeof describe> {
  const { default: open } = await import('knex');
  // Knex would print each failure again, with its stack.
  const quiet = { debug: false, log: { warn() {}, error() {} } };
  const knex = open({ ...config, pool: { ...config.pool, min: 0, max: 1 }, ...quiet });
  try {
    return await describe(knex, schemas);
  } finally {
    await knex.destroy();
  }
}

/** A password that merely looks encoded is decoded, and the server then refuses it. */
function encodingHint(error: unknown, args: readonly string[]): string {
  const isRefused = ['28P01', 'ER_ACCESS_DENIED_ERROR'].includes((error as NodeJS.ErrnoException).code ?? '');
  const hasEscape = args.some((arg) => /^\w+:\/\/[^:/@]*:[^@%]*%[^@]*@/.test(arg));
  return isRefused && hasEscape
    ? '\nIn a URL, % starts an escape. If the password itself has one, write it as %25.'
    : '';
}

async function write(file: string, source: string, replace: boolean): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, source, { flag: replace ? 'w' : 'wx' }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EEXIST' ? new Error(`${file} already exists. Replace it with --force, or use --out.`) : error;
  });
}

function messageOf(error: unknown): string {
  // A host with several addresses fails once for each, under an error that has no message.
  if (error instanceof AggregateError) return error.errors.map(messageOf).join('; ');
  const { message, code, syscall } = error as NodeJS.ErrnoException;
  const driver = /^Knex: run\n\$ npm install (\S+)/.exec(message)?.[1];
  if (driver) return `The driver could not be loaded. Install it with: npm install ${driver}`;
  if (code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION') return `${message.split('. ')[0]}. See --help.`;
  return syscall === 'connect' || syscall === 'getaddrinfo' ? `The server could not be reached: ${message}` : message;
}
