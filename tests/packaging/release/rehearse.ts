// Runs the release workflow's commands on a copy of the working tree, against a registry that it starts on loopback.
// Only the provenance statement is left out, because GitHub signs that.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freePort, loopback } from '../../../packages/conformance/src/servers/network.js';
import { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';
import { publicPackages } from '../../../scripts/public-packages.js';
import { installApart } from '../../compat/src/npm-cache.js';
import { commitWorkingTree, createProject, lend, readManifest, run } from '../test/projects.js';

const supervisor = new Supervisor();
try {
  const copy = join(supervisor.folder, 'repository');
  await commitWorkingTree(copy);
  console.log('Installing a copy of the workspace, and applying its changesets.');
  await run(copy, process.execPath, ['scripts/install.js', '--defer-builds']);
  await run(copy, 'npm', ['run', 'version-packages']);
  const { version } = await readManifest(copy);

  const registry = await startRegistry();
  const env = await settingsFor(registry);
  for (const client of ['npm', join(copy, 'node_modules/.bin/pnpm')]) {
    for (const setting of ['registry', '@pluckmap:registry']) {
      const used = await run(copy, client, ['config', 'get', setting], env);
      assert.equal(used.trim(), registry, `${client} would publish somewhere else.`);
    }
  }
  console.log(await run(copy, 'npm', ['run', 'release'], env));

  for (const { manifest } of publicPackages) {
    const published = (await (await fetch(`${registry}${manifest.name}`)).json()).versions[version];
    assert.equal(published.repository.url, 'git+https://example.invalid/owner/pluckmap.git');
    assert.doesNotMatch(JSON.stringify(published.dependencies ?? {}), /workspace:/);
  }
  await useInApplication(env);
  console.log(`${publicPackages.length} packages were published as ${version}, and an application runs on them.`);
} finally {
  await supervisor.stop();
}

/** Verdaccio with no uplink, so that nothing goes any further. */
async function startRegistry(): Promise<string> {
  const url = `http://${loopback}:${await freePort()}/`;
  const config = join(supervisor.folder, 'verdaccio.yaml');
  const settings = {
    storage: join(supervisor.folder, 'storage'),
    packages: { '@pluckmap/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    max_body_size: '50mb',
  };
  await writeFile(config, JSON.stringify(settings));
  const program = join(installApart('verdaccio', '6.2.9'), 'verdaccio/bin/verdaccio');
  const command = { file: process.execPath, args: [program, '--config', config, '--listen', url] };
  await supervisor.serve(command, async () => void (await fetch(`${url}-/ping`)));
  return url;
}

/** The user's own settings, and any token in them, are left out. */
async function settingsFor(registry: string): Promise<Record<string, string>> {
  const userconfig = join(supervisor.folder, 'npmrc');
  const token = `${registry.replace('http:', '')}:_authToken=rehearsal`;
  await writeFile(userconfig, [`registry=${registry}`, `@pluckmap:registry=${registry}`, token].join('\n'));
  const settings = Object.entries({ registry, userconfig, provenance: 'false', noproxy: loopback }).flatMap(
    ([name, value]) => [`npm_config_${name}`, `NPM_CONFIG_${name.toUpperCase()}`].map((variable) => [variable, value]),
  );
  const workflow = { GITHUB_SERVER_URL: 'https://example.invalid', GITHUB_REPOSITORY: 'owner/pluckmap' };
  return { ...Object.fromEntries(settings), ...workflow };
}

async function useInApplication(env: Record<string, string>): Promise<void> {
  const project = await createProject(join(supervisor.folder, 'application'), { type: 'module' });
  await run(project, 'npm', ['install', '--legacy-peer-deps', '--no-audit', '@pluckmap/adapter-drizzle'], env);
  for (const name of ['drizzle-orm', 'better-sqlite3']) await lend(project, name);
  const program = `
    import { pluckMap } from '@pluckmap/adapter-drizzle';
    import { drizzle } from 'drizzle-orm/better-sqlite3';
    import { sqliteTable, text } from 'drizzle-orm/sqlite-core';
    const db = drizzle(':memory:');
    db.$client.exec("create table note (body text); insert into note values ('released')");
    console.log(await pluckMap(db).define(sqliteTable('note', { body: text() }), (note) => note.body).toJson());`;
  assert.equal(await run(project, process.execPath, ['--input-type=module', '--eval', program]), '["released"]\n');
}
