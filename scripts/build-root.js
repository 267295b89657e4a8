// Builds `pluckmap`, the package that an install from git gives: the workspace's packages in one, under its names.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildPackage, writeFiles } from './build-package.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const packages = ['core', 'adapter-drizzle', 'adapter-knex', 'adapter-kysely', 'adapter-typeorm', 'xlsx'];
const shortName = (name) => name.replace('adapter-', '');

// `prepare` is npm's only hook in an install from git. pnpm also runs it on installing the workspace, which needs no build.
if (process.argv.includes('--prepare') && existsSync(join(root, 'node_modules/.pnpm'))) process.exit(0);

const files = new Map([
  ['pluckmap-knex.js', readFileSync(join(root, 'packages/adapter-knex/bin/pluckmap-knex.js'), 'utf8')],
]);
await Promise.all(
  packages.map(async (name) => {
    for (const [path, text] of await buildPackage(join(root, 'packages', name))) {
      files.set(`${shortName(name)}/${path}`, renamed(text));
    }
  }),
);
await writeFiles(join(root, 'dist'), files);

/** Not only imports: messages, examples and generated schema files must also name a module that the user has. */
function renamed(text) {
  return text.replace(new RegExp(`@pluckmap/(${packages.join('|')})`, 'g'), (_, name) =>
    name === 'core' ? 'pluckmap' : `pluckmap/${shortName(name)}`,
  );
}
