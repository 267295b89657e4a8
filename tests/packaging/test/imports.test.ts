import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript-5';
import { expect, test } from 'vitest';
import { publicPackages } from '../../../scripts/public-packages.js';
import { root } from './projects.js';

const page = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
const folderTable = /^\| folder \|.*?\n\n/ms.exec(page)?.[0] ?? '';
const folders = [...folderTable.matchAll(/^\| `(.+?)` \|/gm)].map(([, folder]) => folder);

/** Every import in a package's source. `target` is the path below `src` of a relative one. */
function importsOf(folder: string) {
  const source = join(root, 'packages', folder, 'src');
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  return files.flatMap((path) => {
    const file = path.replaceAll(sep, '/');
    // The type of a Node module loads nothing.
    const text = readFileSync(join(source, path), 'utf8').replace(/typeof import\('node:.+?'\)/g, 'unknown');
    return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName: specifier }) => ({
      file,
      specifier,
      target: specifier.startsWith('.') ? posix.join(file, '..', specifier).replace(/\.js$/, '.ts') : undefined,
    }));
  });
}

function expectAll(imports: ReturnType<typeof importsOf>, isAllowed) {
  expect(imports.length).toBeGreaterThan(0);
  expect(
    imports.filter((item) => !isAllowed(item)).map(({ file, specifier }) => `${file} imports ${specifier}`),
  ).toEqual([]);
}

const layers = ['errors.ts', ...folders, 'index.ts', 'adapter.ts'];

test('the architecture page lists the folders of core', () => {
  expect(readdirSync(join(root, 'packages/core/src')).sort()).toEqual(layers.toSorted());
});

test('a folder of core imports only those above it on the architecture page', () => {
  const rank = (path) => layers.indexOf(path.split('/')[0]);
  const relative = importsOf('core').filter(({ target }) => target);
  expectAll(relative, ({ file, target }) => rank(target) >= 0 && rank(target) <= rank(file));
});

test('core imports no ORM, driver or Node module', () => {
  expectAll(importsOf('core'), ({ target }) => target !== undefined);
});

test.each(publicPackages.filter(({ folder }) => folder !== 'core'))(
  "$folder imports only its own files, core's public entries and the packages that it declares",
  ({ folder, manifest }) => {
    const coreEntries = folder === 'xlsx' ? ['@pluckmap/core'] : ['@pluckmap/core', '@pluckmap/core/adapter'];
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expectAll(importsOf(folder), ({ file, specifier, target }) => {
      if (target) return !target.startsWith('../');
      if (specifier.startsWith('@pluckmap/')) return coreEntries.includes(specifier);
      if (specifier.startsWith('node:')) return folder === 'conformance' || file.startsWith('cli/');
      return declared.some((name) => `${specifier}/`.startsWith(`${name}/`));
    });
  },
);
