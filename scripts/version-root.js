// Changesets does not see the root of a workspace, so `pluckmap` takes its version from core.
import { readFileSync, writeFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { version } = read('packages/core/package.json');
writeFileSync('package.json', `${JSON.stringify({ ...read('package.json'), version }, null, 2)}\n`);
