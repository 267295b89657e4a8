import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compile, packageFolder, runNode, scratchFolder } from './compile.js';
import { onEachDatabase } from './connect.js';

const slow = { timeout: 180_000 };
const folder = await scratchFolder();
afterAll(() => folder.remove());

const command = (...args) => runNode([join(packageFolder, 'bin/pluckmap-knex.js'), ...args], folder.path);
const failure = (message) => ({ code: 1, stdout: '', stderr: expect.stringContaining(message) });

const oddTable = "it's */ a.b";
const oddColumns = ["'); throw 1; ('", `back\\slash "\`\${x}\``, 'line\nfeed\u2028?', '__proto__', 'MixedCase'];

async function prepare({ database, isMysql }) {
  const mark = isMysql ? '`' : '"';
  const quote = (name) => mark + name.replaceAll(mark, mark + mark) + mark;
  const statements = [
    'create table record_label (id int primary key, full_name varchar(40) not null)',
    'create table album (id int primary key, label_id int not null, price decimal(6, 2), foreign key (label_id) references record_label (id))',
    `create table ${quote(oddTable)} (${oddColumns.map((name) => `${quote(name)} int not null`).join(', ')})`,
    "insert into record_label values (1, 'Verve')",
    'insert into album values (1, 1, 9.5)',
    `insert into ${quote(oddTable)} values (1, 2, 3, 4, 5)`,
  ];
  for (const statement of statements) await database.execute(statement);
}

onEachDatabase(prepare, (place) => {
  test('the written schema compiles, with exact types, and presents rows', slow, async () => {
    const out = `${place.name}/schema.ts`;
    expect(await command('introspect', place.database.url, '--out', out)).toEqual({
      code: 0,
      stdout: `Wrote 3 tables to ${out}\n`,
      stderr: '',
    });
    const { client, connection, useNullAsDefault } = place.knex.client.config;
    const program = `${place.name}/program.ts`;
    await writeFile(
      join(folder.path, program),
      `import { columns, many, pluckMap } from '@pluckmap/adapter-knex';
      import open from 'knex';
      import { schema } from './schema.js';
      const knex = open(${JSON.stringify({ client, connection: place.name === 'sqlite' ? connection : place.database.url, useNullAsDefault })});
      const pm = pluckMap(knex, { schema });
      const labels: { price: string | null; label: string }[][] = await pm
        .define('record_label', (label) => many(label.albums, (album) => ({ price: album.price, label: album.label.full_name })))
        .toObjects();
      // @ts-expect-error: no such column
      void (() => pm.define('album', (album) => album.prize));
      const odd = await pm.define(${JSON.stringify(oddTable)}, (row) => columns(row)).toObjects();
      console.log(JSON.stringify([labels, odd.map(Object.entries)]));
      await knex.destroy();`,
    );
    expect(await compile([program], folder.path)).toEqual({ code: 0, stdout: '', stderr: '' });
    const { stdout, stderr } = await runNode([program], folder.path);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual([
      [[{ price: '9.50', label: 'Verve' }]],
      [oddColumns.map((name, index) => [name, index + 1])],
    ]);
  });

  test('a knexfile gives the connection of an environment, and its mappers', slow, async () => {
    const { client, useNullAsDefault } = place.knex.client.config;
    const { url } = place.database;
    const config = { client, connection: place.name === 'sqlite' ? { filename: url } : url, useNullAsDefault };
    await mkdir(join(folder.path, place.name), { recursive: true });
    const file = `${place.name}/knexfile.cjs`;
    await writeFile(
      join(folder.path, file),
      `module.exports = async () => ({ staging: { ...${JSON.stringify(config)},
        wrapIdentifier: (name, quote) => quote(name.replace('fullName', 'full_name')),
        postProcessResponse: (rows) => rows.map((row) => ('full_name' in row ? { fullName: row.full_name } : row)) } });`,
    );
    const { stdout } = await command('introspect', '--knexfile', file, '--env', 'staging', '--out', '-');
    expect(stdout).toContain('fullName: types.text(),');
    if (place.name !== 'sqlite') return;
    expect(await command('introspect', file, '--env', 'live')).toEqual(
      failure('no environment "live". Pick one with --env: staging.'),
    );
  });

  if (place.name === 'mysql') {
    test('a URL may start with mysql2://', slow, async () => {
      const { stdout } = await command('introspect', place.database.url.replace(/^\w+/, 'mysql2'), '--out', '-');
      expect(stdout).toContain('full_name: types.text(),');
    });
  }

  if (place.name === 'sqlite') {
    test('a file is replaced only with --force', slow, async () => {
      const file = join(folder.path, 'pluckmap-schema.ts');
      await writeFile(file, 'edited');
      expect(await command('introspect', place.database.url)).toEqual(failure('pluckmap-schema.ts already exists'));
      expect(await readFile(file, 'utf8')).toBe('edited');
      expect(await command('introspect', `sqlite://${place.database.url}`, '--force')).toMatchObject({ code: 0 });
      expect(await readFile(file, 'utf8')).toContain(
        "label: belongsTo('record_label', { from: 'label_id', to: 'id' }),",
      );
    });

    test('--camel-case writes the keys that mappers would', slow, async () => {
      const { stdout } = await command('introspect', place.database.url, '--camel-case', '--out', '-');
      expect(stdout).toContain("label: belongsTo('recordLabel', { from: 'labelId', to: 'id' }),");
      expect(stdout).toContain("columnNames: {\n      MixedCase: 'MixedCase',\n    },");
    });
  } else {
    test('a refused login does not print the password', slow, async () => {
      const url = Object.assign(new URL(place.database.url), { username: 'no_s3cr%40t', password: 's3cr%40t' });
      const result = await command('introspect', url.href);
      // For an unknown user, MySQL picks a way to refuse, and not each one names the user.
      expect(result).toEqual(failure(place.name === 'mysql' ? 'pluckmap-knex: ' : 'no_***'));
      expect(result.stderr).not.toContain('s3cr');
    });
  }
});

test('--help shows the usage', slow, async () => {
  expect(await command('--help')).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^Usage: pluckmap-knex introspect/),
    stderr: '',
  });
});

test('a server that hangs up is an error without the password', slow, async () => {
  const server = createServer((socket) => socket.destroy());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const result = await command('introspect', `mysql://app:s3cret@127.0.0.1:${server.address().port}/shop`);
  server.close();
  expect(result).toEqual(failure('pluckmap-knex: '));
  expect(result.stderr).not.toContain('s3cret');
  expect(result.stderr.trimEnd().split('\n')).toHaveLength(1);
});

test.each([
  [[], 'Expected "introspect" and one URL or SQLite file'],
  [['postgres://app:s3cret@db.invalid/shop'], 'Expected "introspect" and one URL or SQLite file'],
  [['introspect', 'shop.sqlite', '--password=s3cret'], "Unknown option '--password'. See --help."],
  [['introspect', 'oracle://app:s3cret@db.invalid/shop'], 'The URL must start with postgres://'],
  [['introspect', 'postgres://app:s3cret/x@db.invalid/shop'], 'The URL is not valid'],
  [['introspect', 'mysql://app:s3cret%zz@127.0.0.1:1/shop'], 'must be percent-encoded'],
  [['introspect', 'app:s3cret@db.invalid'], 'There is no SQLite file at that path'],
  [['introspect', join(packageFolder, 'package.json')], 'file is not a database'],
])('bad arguments are explained, and write nothing (%#)', slow, async (args, message) => {
  const before = await readdir(folder.path);
  const result = await command(...args);
  expect(result).toEqual(failure(message));
  expect(result.stderr).not.toContain('s3cret');
  expect(await readdir(folder.path)).toEqual(before);
});
