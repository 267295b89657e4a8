// The registry takes a provenance statement only from the repository that the package names. The workflow knows which
// that is, so the manifests get it just before they are published.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publicPackages, root } from './public-packages.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
if (!server || !name) {
  console.error('The release workflow publishes. To try that here, run `npm run release:rehearse`.');
  process.exit(1);
}

for (const { folder, manifest } of publicPackages) {
  const repository = { type: 'git', url: `git+${server}/${name}.git`, directory: `packages/${folder}` };
  writeFileSync(
    join(root, 'packages', folder, 'package.json'),
    `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`,
  );
}
