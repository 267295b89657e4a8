import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import type { Knex } from 'knex';
import { describeDatabase, type TableDescription } from '../introspect/describe.js';
import { camelCaseMappers, configFor, withoutPasswords } from './database.js';
import { schemaSource } from './source.js';

const help = `Usage: pluckmap-knex introspect <url or SQLite file> [options]

Reads a database's tables, views, keys and relations, and writes them as a typed PluckMap schema.

Options:
  -o, --out <file>     Where to write it; - is standard output (default: pluckmap-schema.ts)
  -f, --force          Replace the file if it exists
  -s, --schema <name>  Read this schema in place of the default ones; may be repeated
      --camel-case     Use camelCase keys, for a Knex with snake-case mappers
  -h, --help           Show this text

Examples:
  pluckmap-knex introspect postgres://app@localhost/shop --out src/schema.ts
  pluckmap-knex introspect mysql://app@localhost/shop --camel-case
  pluckmap-knex introspect shop.sqlite --out -
`;

const options = {
  out: { type: 'string', short: 'o', default: 'pluckmap-schema.ts' },
  force: { type: 'boolean', short: 'f' },
  schema: { type: 'string', short: 's', multiple: true },
  'camel-case': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Runs the command, and resolves to its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    await run(args);
    return 0;
  } catch (error) {
    process.stderr.write(`pluckmap-knex: ${withoutPasswords(messageOf(error), args)}\n`);
    return 1;
  }
}

async function run(args: readonly string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args: [...args], options, allowPositionals: true });
  if (values.help) {
    process.stdout.write(help);
    return;
  }
  const [command, location, ...others] = positionals;
  if (command !== 'introspect' || !location || others.length > 0) {
    throw new Error(`Expected "introspect" and one URL or SQLite file.\n\n${help.trimEnd()}`);
  }
  const tables = await read({ ...configFor(location), ...(values['camel-case'] && camelCaseMappers) }, values.schema);
  if (tables.length === 0) throw new Error('The database has no tables. If they are in another schema, use --schema.');
  if (values.out === '-') {
    process.stdout.write(schemaSource(tables));
    return;
  }
  await write(values.out, schemaSource(tables), values.force === true);
  process.stdout.write(`Wrote ${tables.length} ${tables.length === 1 ? 'table' : 'tables'} to ${values.out}\n`);
}

async function read(config: Knex.Config, schemas: readonly string[] | undefined): Promise<TableDescription[]> {
  const { default: open } = await import('knex');
  // Knex would print each failure again, with its stack.
  const knex = open({ ...config, pool: { min: 0, max: 1 }, log: { warn() {}, error() {} } });
  try {
    return await describeDatabase(knex, schemas);
  } finally {
    await knex.destroy();
  }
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
