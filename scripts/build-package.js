// Builds one package as its package.json describes it. It must run where only rolldown and TypeScript are installed,
// because that is all that npm has when it installs this repository from git.
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { rolldown } from 'rolldown';

const root = fileURLToPath(new URL('..', import.meta.url));
const relativeImport = /(?<=(?:from |import\()['"])(\.\.?\/[^'"]+)\.js(?=['"])/g;

/**
 * The text of each file that the package in `folder` needs, by its path below `dist`.
 *
 * @param {string} folder
 * @returns {Promise<Map<string, string>>}
 */
export async function buildPackage(folder) {
  const manifest = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const exported = entriesOf(manifest.exports);
  const required = exported.filter(({ conditions }) => conditions.require);
  const [modules, commonJs, declarations] = await Promise.all([
    bundle(folder, [...exported, ...entriesOf(manifest.imports)], 'esm'),
    required.length > 0 ? bundle(folder, required, 'cjs') : [],
    declare(folder, exported),
  ]);

  const files = new Map([...modules, ...commonJs].map(({ fileName, code }) => [fileName, code]));
  for (const { name } of required.filter(({ conditions }) => conditions.node)) {
    files.set(`${name}.node.js`, facadeOf(modules.find((chunk) => chunk.name === name)));
  }
  for (const [name, text] of declarations) {
    files.set(`${name}.d.ts`, text);
    // A copy, not a re-export, so that the ORM's types resolve to the module form that the application has.
    if (required.length > 0) files.set(`${name}.d.cts`, text.replace(relativeImport, '$1.cjs'));
  }
  return files;
}

/**
 * Replaces all that is in `folder`.
 *
 * @param {string} folder
 * @param {Map<string, string>} files
 */
export async function writeFiles(folder, files) {
  await rm(folder, { recursive: true, force: true });
  for (const [path, text] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

/** Each set of conditions that has a source file, named by that file's path below `src`. */
function entriesOf(conditions) {
  if (typeof conditions !== 'object') return [];
  const name = conditions['@pluckmap/source']?.replace(/^\.\/src\/|\.ts$/g, '');
  return [...(name ? [{ name, conditions }] : []), ...Object.values(conditions).flatMap(entriesOf)];
}

async function bundle(folder, entries, format) {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  const sources = entries.map(({ name }) => [name, join(folder, `src/${name}.ts`)]);
  const build = await rolldown({
    cwd: folder,
    input: Object.fromEntries(sources),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    platform: 'neutral',
    transform: { target: 'es2023' },
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  try {
    const { output } = await build.generate({
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[hash].${extension}`,
      minifyInternalExports: false,
      externalLiveBindings: false,
      strict: true,
      // CommonJS chunks reach each other through getters, so all but the entry files go in one.
      ...(format === 'cjs' &&
        entries.length > 1 && {
          codeSplitting: { groups: [{ name: 'shared', test: (id) => !sources.some(([, path]) => path === id) }] },
        }),
    });
    return output;
  } finally {
    await build.close();
  }
}

/** Gives `import` the copy that `require` gets, so that a program that uses both has one set of classes and caches. */
function facadeOf({ name, code, exports }) {
  const reExports = code.match(/^export \* from .*\n/gm) ?? [];
  return `${reExports.join('')}export { ${exports.join(', ')} } from "./${basename(name)}.cjs";\n`;
}

/** The declarations that the entries lead to. Types are not checked here: `npm run typecheck` does that. */
async function declare(folder, entries) {
  const outDir = await mkdtemp(join(tmpdir(), 'pluckmap-declarations-'));
  try {
    const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
    const config = {
      extends: join(root, 'tsconfig.json'),
      compilerOptions: { ...emit, types: [], rootDir: join(folder, 'src'), outDir },
      files: entries.map(({ name }) => join(folder, `src/${name}.ts`)),
      include: [],
    };
    await writeFile(join(outDir, 'tsconfig.json'), JSON.stringify(config));
    await promisify(execFile)(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', outDir]);

    const declarations = new Map();
    const names = new Set(entries.map(({ name }) => name));
    for (const name of names) {
      const text = await readFile(join(outDir, `${name}.d.ts`), 'utf8');
      declarations.set(name, text);
      for (const [, path] of text.matchAll(relativeImport)) names.add(posix.join(name, '..', path));
    }
    return declarations;
  } finally {
    await rm(outDir, { recursive: true, force: true });
  }
}
