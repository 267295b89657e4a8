import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Orm } from '../src/choices.ts';

/** The text of declaration files, by their paths in the editor's own file system. */
type Files = Record<string, string>;

const root = fileURLToPath(new URL('../../..', import.meta.url));
const libraries = dirname(fileURLToPath(import.meta.resolve('typescript-5')));

const ormEntries: Readonly<Record<Orm, { readonly name: string; readonly entries: readonly string[] }>> = {
  drizzle: {
    name: 'drizzle-orm',
    entries: ['.', 'pg-core', 'mysql-core', 'sqlite-core', 'pglite', 'mysql-proxy', 'sql-js'],
  },
  knex: { name: 'knex', entries: ['types'] },
  kysely: { name: 'kysely', entries: ['dist/esm'] },
  typeorm: { name: 'typeorm', entries: ['.'] },
};

/** The standard library, and core. */
export async function commonTypes(): Promise<string> {
  const libs = ['es2023', 'esnext.disposable', 'webworker'].map((name) => join(libraries, `lib.${name}.d.ts`));
  return JSON.stringify({ ...reachedFrom(libs, libraries, '/lib'), ...(await ownDeclarations('core')) });
}

/** An ORM, and its adapter. */
export async function ormTypes(orm: Orm): Promise<string> {
  const { name, entries } = ormEntries[orm];
  const folder = join(root, 'node_modules', name);
  const starts = entries.map((entry) => join(folder, entry, 'index.d.ts'));
  return JSON.stringify({
    [`/node_modules/${name}/package.json`]: JSON.stringify({ types: `${entries[0]}/index.d.ts` }),
    ...reachedFrom(starts, folder, `/node_modules/${name}`),
    ...(await ownDeclarations(`adapter-${orm}`)),
  });
}

/** Follows relative imports and references to libraries. What a file takes from another package stays untyped. */
function reachedFrom(starts: readonly string[], folder: string, mount: string): Files {
  const files: Files = {};
  const paths = new Set(starts);
  for (const path of paths) {
    const text = readFileSync(path, 'utf8');
    files[`${mount}/${relative(folder, path).replaceAll(sep, '/')}`] = text;
    for (const [, lib] of text.matchAll(/<reference lib="(.+?)"/g)) paths.add(join(libraries, `lib.${lib}.d.ts`));
    for (const [, specifier = ''] of text.matchAll(/(?:from |import[ (]|require\()['"](\.[^'"]*?)(?:\.js)?['"]/g)) {
      const base = join(dirname(path), specifier);
      const found = [`${base}.d.ts`, join(base, 'index.d.ts')].find((candidate) => existsSync(candidate));
      if (found) paths.add(found);
    }
  }
  return files;
}

let emitted: Promise<Files> | undefined;

async function ownDeclarations(name: string): Promise<Files> {
  emitted ??= emitDeclarations();
  const entries = Object.entries(await emitted).filter(([path]) => path.startsWith(`${name}/src/`));
  return Object.fromEntries(
    entries.map(([path, text]) => [`/node_modules/@pluckmap/${path.replace('/src/', '/')}`, text]),
  );
}

/** From source, so that the playground needs no build of the packages. */
async function emitDeclarations(): Promise<Files> {
  const folder = await mkdtemp(join(tmpdir(), 'pluckmap-declarations-'));
  try {
    const project = {
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: {
        customConditions: ['@pluckmap/source'],
        typeRoots: [join(root, 'node_modules/@types')],
        declaration: true,
        emitDeclarationOnly: true,
        noCheck: true,
        rootDir: join(root, 'packages'),
        outDir: folder,
      },
      files: Object.keys(ormEntries).map((orm) => join(root, `packages/adapter-${orm}/src/index.ts`)),
      include: [join(root, 'packages/core/src')],
    };
    await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(project));
    await promisify(execFile)(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder]).catch(
      (cause: { stdout?: string }) => {
        throw new Error(`The packages' declarations could not be made.\n${cause.stdout}`, { cause });
      },
    );
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.d.ts'));
    return Object.fromEntries(
      paths.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
