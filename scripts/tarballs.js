// Usage: npm run tarballs -- <orm…>
// Packs core, the ORMs' adapters and xlsx, and prints the command that installs them under their own names.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { publicPackages, root } from './public-packages.js';

const orms = publicPackages.flatMap(({ folder }) => /^adapter-(.+)/.exec(folder)?.[1] ?? []);
const chosen = [...new Set(process.argv.slice(2))];
if (chosen.length === 0 || chosen.some((orm) => !orms.includes(orm))) {
  console.error(`Name your ORM, as in \`npm run tarballs -- ${orms[0]}\`. Choose from ${orms.join(', ')}.`);
  process.exit(1);
}

const tarballs = ['core', ...chosen.map((orm) => `adapter-${orm}`), 'xlsx'].map((folder) => {
  const tarball = join(root, 'tarballs', `pluckmap-${folder}.tgz`);
  execFileSync(process.execPath, [join(root, 'node_modules/pnpm/bin/pnpm.cjs'), 'pack', '--out', tarball], {
    cwd: join(root, 'packages', folder),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return /^[\w./:\\-]+$/.test(tarball) ? tarball : `"${tarball}"`;
});
console.error('Run this in your application:\n');
console.log(`npm install ${tarballs.join(' ')}`);
