import { cp, mkdir, mkdtemp, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { createDatabase, selectedDatabases, type TestDatabase } from '@pluckmap/conformance/servers';
import { build } from 'esbuild';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildPackage } from '../../../scripts/build-package.js';
import { compile } from './compile.js';
import { commitWorkingTree, createProject, installedNames, lend, pack, readManifest, root, run } from './projects.js';

const slow = { timeout: 400_000 };
const orms = ['drizzle', 'knex', 'typeorm'];
const namesInGit = {
  '@pluckmap/core': 'pluckmap',
  '@pluckmap/adapter-drizzle': 'pluckmap/drizzle',
  '@pluckmap/adapter-knex': 'pluckmap/knex',
  '@pluckmap/adapter-kysely': 'pluckmap/kysely',
  '@pluckmap/adapter-typeorm': 'pluckmap/typeorm',
  '@pluckmap/xlsx': 'pluckmap/xlsx',
};
const libraries = Object.keys(namesInGit).map((name) => name.replace('@pluckmap/', ''));
const renamedForGit = (text) => text.replace(/@pluckmap\/[a-z-]+/g, (name) => namesInGit[name] ?? name);

const artists = [
  {
    name: 'Faust',
    albumCount: 2,
    albums: [
      { title: 'So Far', link: '/albums/2' },
      { title: 'Rien', link: '/albums/3' },
    ],
  },
  { name: 'Neu!', albumCount: 0, albums: [] },
];
const expected = {
  objects: artists,
  json: JSON.stringify(artists),
  csv: 'name,albumCount\nFaust,2\nNeu!,0\n',
  stream: '{"name":"Faust","albumCount":2}\n{"name":"Neu!","albumCount":0}\n',
  workbookStart: 'PK',
  knowsItsErrors: true,
};

const titles = [['Tago Mago'], ['So Far', 'Rien'], []];

let outside: string;
const tarballs: Record<string, string> = {};
const databases: Record<string, TestDatabase> = {};

beforeAll(async () => {
  outside = await realpath(await mkdtemp(join(tmpdir(), 'pluckmap-install-')));
  for (const name of new Set(['sqlite', ...selectedDatabases()] as const)) {
    databases[name] = await createDatabase(name);
    for (const statement of [
      'create table artist (id integer primary key, name text not null)',
      'create table album (id integer primary key, title text not null, artist_id integer not null, foreign key (artist_id) references artist (id))',
      "insert into artist values (1, 'Can'), (2, 'Faust'), (3, 'Neu!')",
      "insert into album values (1, 'Tago Mago', 1), (2, 'So Far', 2), (3, 'Rien', 2)",
    ]) {
      await databases[name].execute(statement);
    }
  }
  for (const name of [...libraries, 'conformance']) tarballs[name] = await pack(name, outside);
}, slow.timeout);

afterAll(async () => {
  for (const database of Object.values(databases)) await database.drop();
  await rm(outside, { recursive: true, force: true });
});

function environment(name = 'sqlite') {
  const { url } = databases[name];
  const config =
    name === 'sqlite'
      ? { client: 'better-sqlite3', connection: { filename: url }, useNullAsDefault: true }
      : { client: name === 'postgres' ? 'pg' : 'mysql2', connection: url };
  return { SQLITE_FILE: databases.sqlite.url, KNEX_CONFIG: JSON.stringify(config), EXPECTED: JSON.stringify(expected) };
}

async function copyApplication(folder: string, type: string, edit: (text: string) => string) {
  await createProject(folder, { type });
  const application = join(import.meta.dirname, '../application');
  for (const file of await readdir(application)) {
    await writeFile(join(folder, file), edit(await readFile(join(application, file), 'utf8')));
  }
}

// Node 20.19 can require an ES module, which would hide a package that has no CommonJS.
async function resultOf(file: string, flags = ['--no-experimental-require-module']) {
  const script = 'import(process.argv[1]).then((program) => program.main()).then(JSON.stringify).then(console.log)';
  return JSON.parse(await run(outside, process.execPath, [...flags, '-e', script, file], environment()));
}

async function expectWellFormed(tarball: string, { isEsmOnly = false } = {}) {
  const bytes = new Uint8Array(await readFile(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
  expect(messages).toEqual([]);

  const analysis = await checkPackage(createPackageFromTarballData(bytes));
  const matters = ({ resolutionKind }) => !(isEsmOnly && ['node10', 'node16-cjs'].includes(resolutionKind));
  expect(analysis.types && analysis.problems.filter(matters)).toEqual([]);

  const listed = (await run(outside, 'tar', ['-tzf', tarball])).split('\n');
  expect(listed).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
}

test.each([...libraries, 'conformance'])('%s passes publint and Are The Types Wrong', slow, (name) =>
  // The suite runs inside vitest, which cannot be required.
  expectWellFormed(tarballs[name], { isEsmOnly: name === 'conformance' }),
);

// The two ways divide the versions of TypeORM and the module resolutions between them, to save time.
describe.each([
  {
    way: 'tarballs',
    // npm would download the ORMs, which are peers.
    installArguments: async () => ['--legacy-peer-deps', ...libraries.map((name) => tarballs[name])],
    installs: ['@pluckmap', 'fflate', 'pluralize'],
    rename: (text) => text,
    typeorm: 'typeorm-0.3',
    otherResolution: { moduleResolution: 'bundler', module: 'esnext' },
  },
  {
    way: 'git',
    installArguments: async () => [await commitWorkingTree(join(outside, 'repository'))],
    installs: ['fflate', 'pluckmap', 'pluralize'],
    rename: renamedForGit,
    typeorm: 'typeorm',
    otherResolution: { moduleResolution: 'node10', module: 'commonjs' },
  },
])('installed from $way', ({ way, installArguments, installs, rename, typeorm, otherResolution }) => {
  const at = (...path: string[]) => join(outside, way, ...path);
  const sources = (form) => orms.map((orm) => at(form, `${orm}.ts`));
  let installed: string[];
  let compileErrors: string[];

  beforeAll(async () => {
    await createProject(at());
    await run(at(), 'npm', ['install', '--prefer-offline', '--no-audit', ...(await installArguments())]);
    installed = await installedNames(at());

    await lend(at(), 'typeorm', join(root, 'node_modules', typeorm));
    for (const name of ['drizzle-orm', 'knex', 'better-sqlite3', '@types/node', '@types/better-sqlite3'])
      await lend(at(), name);

    const schema = await run(at(), at('node_modules/.bin/pluckmap-knex'), [
      'introspect',
      databases.sqlite.url,
      '--out=-',
    ]);
    for (const type of ['module', 'commonjs']) {
      await copyApplication(at(type), type, rename);
      await writeFile(at(type, 'schema.ts'), schema);
    }
    compileErrors = compile(at(), [...sources('module'), ...sources('commonjs')], { module: 'node16' });
  }, slow.timeout);

  test('no ORM or driver comes with it', () => {
    expect(installed).toEqual(installs);
  });

  test('TypeScript 5 infers results, with node16 resolution', () => {
    expect(compileErrors).toEqual([]);
  });

  test(`TypeScript 5 infers results, with ${otherResolution.moduleResolution} resolution`, slow, () => {
    expect(compile(at(), sources('module'), { ...otherResolution, outDir: at('compiled') })).toEqual([]);
  });

  test('TypeScript 7 infers results, with nodenext resolution', slow, async () => {
    const files = [...sources('module'), ...sources('commonjs')];
    expect(await typeScript7(at(), ['--noEmit', '--declaration', '--experimentalDecorators', ...files])).toBe('');
  });

  describe.each(['module', 'commonjs'])('as a %s', (type) => {
    test.each(orms)('the main job runs on %s', async (orm) => {
      expect(await resultOf(at(type, `${orm}.js`))).toEqual(expected);
    });
  });

  test('import and require, and all adapters, share one core', async () => {
    expect(await resultOf(at('commonjs/both-forms.cjs'))).toEqual({ notShared: [], titles });
  });

  test('a bundle for Node runs, and holds one core', slow, async () => {
    const entryPoints = [...orms.map((orm) => at('module', `${orm}.js`)), at('commonjs/both-forms.cjs')];
    const external = ['drizzle-orm', 'knex', 'typeorm'];
    // TypeORM finds an entity by the name of its class.
    await build({
      entryPoints,
      bundle: true,
      keepNames: true,
      platform: 'node',
      external,
      outdir: at('bundled'),
      entryNames: '[name]',
    });
    for (const orm of orms) expect(await resultOf(at('bundled', `${orm}.js`))).toEqual(expected);
    expect(await resultOf(at('bundled/both-forms.js'))).toEqual({ notShared: [], titles });
  });

  test('a bundle for the browser needs nothing from Node, and leaves out what is not used', async () => {
    const bundled = async (contents) => {
      const stdin = { contents: rename(contents), resolveDir: at() };
      const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', format: 'esm', write: false });
      return outputFiles[0].text;
    };
    const planner = 'function createPluckMap';
    expect(await bundled("export * from '@pluckmap/adapter-drizzle'; export * from '@pluckmap/xlsx';")).toContain(
      planner,
    );
    expect(await bundled("export { QueryError } from '@pluckmap/core';")).not.toContain(planner);
  });

  test('the main job runs under Jest', slow, async () => {
    const { numPassedTests } = await runJest(at('commonjs'), 'sqlite');
    expect(numPassedTests).toBe(orms.length);
  });
});

function typeScript7(project: string, args: string[]) {
  return run(project, join(root, 'node_modules/.bin/tsc'), [
    '--module',
    'nodenext',
    '--types',
    'node',
    '--skipLibCheck',
    ...args,
  ]);
}

async function runJest(project: string, database: string, args: string[] = []) {
  const config = JSON.stringify({
    rootDir: project,
    transform: {},
    testRegex: 'jest.test.cjs',
    testTimeout: slow.timeout,
    cacheDirectory: join(outside, 'jest'),
  });
  const jest = join(import.meta.dirname, '../node_modules/jest/bin/jest.js');
  return JSON.parse(
    await run(project, process.execPath, [jest, '--config', config, '--json', ...args], environment(database)),
  );
}

describe('the package from git', () => {
  const installed = () => join(outside, 'git/node_modules/pluckmap');

  test('passes publint and Are The Types Wrong', slow, async () => {
    await cp(installed(), join(outside, 'package'), { recursive: true });
    await run(outside, 'tar', ['-czf', 'pluckmap.tgz', 'package']);
    await expectWellFormed(join(outside, 'pluckmap.tgz'));
  });

  // The compiler writes `any` for an inferred type whose package is missing, and none is installed for this build.
  test.each(libraries)('has the declarations of %s, though it was built without the ORMs', async (name) => {
    const files = [...(await buildPackage(join(root, 'packages', name)))].filter(([path]) => path.endsWith('.d.ts'));
    expect(files.length).toBeGreaterThan(1);
    for (const [path, text] of files) {
      const built = await readFile(join(installed(), 'dist', name.replace('adapter-', ''), path), 'utf8');
      expect(built, path).toBe(renamedForGit(text));
    }
  });

  test.each(['module', 'commonjs'])('runs as a %s on Drizzle 1.0, which has no CommonJS', slow, async (type) => {
    const project = join(outside, `drizzle-1-${type}`);
    await copyApplication(project, type, (text) => renamedForGit(text).replace('./drizzle-0.45.js', './drizzle-1.js'));
    await cp(installed(), join(project, 'node_modules/pluckmap'), { recursive: true });
    await lend(project, 'drizzle-orm', join(root, 'node_modules/drizzle-orm-1'));
    for (const name of ['fflate', '@types/node']) await lend(project, name);
    expect(await typeScript7(project, ['drizzle.ts'])).toBe('');
    expect(await resultOf(join(project, 'drizzle.js'), [])).toEqual(expected);
  });

  test.each(selectedDatabases().filter((name) => name !== 'sqlite'))('runs on %s under Jest', slow, async (name) => {
    const { numPassedTests } = await runJest(join(outside, 'git/commonjs'), name, ['-t', 'knex']);
    expect(numPassedTests).toBe(1);
  });
});

test('the packed conformance suite runs outside the repository', slow, async () => {
  const project = await createProject(join(outside, 'tarballs/suite'), { type: 'module' });
  const suite = join(project, 'node_modules/@pluckmap/conformance');
  await mkdir(suite, { recursive: true });
  await run(suite, 'tar', ['-xzf', tarballs.conformance, '--strip-components=1']);
  const { dependencies } = await readManifest(suite);
  for (const name of Object.keys(dependencies).filter((dependency) => dependency !== '@pluckmap/core')) {
    await lend(suite, name, join(root, 'packages/conformance/node_modules', name));
  }
  await lend(project, 'vitest');

  for (const file of ['conformance.test.ts', 'connect.ts', 'subject.ts']) {
    const text = await readFile(join(root, 'packages/adapter-knex/test', file), 'utf8');
    await writeFile(join(project, file), text.replace('../src/index.js', '@pluckmap/adapter-knex'));
  }
  const args = ['run', '--reporter=json', '-t', 'sqlite batched (shapes|relations|bad input)'];
  const report = JSON.parse(
    await run(project, join(root, 'node_modules/.bin/vitest'), args, { PLUCKMAP_DATABASES: 'sqlite' }),
  );
  expect(report.numFailedTests).toBe(0);
  expect(report.numPassedTests).toBeGreaterThan(30);
});
