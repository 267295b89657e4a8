import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { publicPackages } from '../../../scripts/public-packages.js';
import { readApi, reportPathOf } from '../src/public-api.js';
import { readManifest, root } from './projects.js';

describe.each(publicPackages)('$folder', (published) => {
  let api: Awaited<ReturnType<typeof readApi>>;
  beforeAll(async () => {
    api = await readApi(published);
  });

  test('the report of the public API is up to date', () => {
    const wayOut = 'If the change is meant, run `npm run api` and add a changeset';
    expect(api.report, wayOut).toBe(readFileSync(reportPathOf(published), 'utf8'));
  });

  test('every export has a doc comment with an example', () => {
    const textThenExample = /^\/\*\*[\s*]+[^\s*@].*\* @example[\s*]+(\/\/.*?\n[\s*]+)?[^\s*/]/s;
    expect(api.exports.length).toBeGreaterThan(0);
    expect(api.exports.filter(({ comment }) => !textThenExample.test(comment)).map(({ name }) => name)).toEqual([]);
  });
});

test('the public packages and the root are versioned together', async () => {
  const { fixed } = JSON.parse(readFileSync(`${root}/.changeset/config.json`, 'utf8'));
  expect(fixed).toEqual([publicPackages.map(({ manifest }) => manifest.name)]);
  const { version } = await readManifest(root);
  for (const { manifest } of publicPackages) expect(manifest.version, manifest.name).toBe(version);
});

test('the root asks for the dependencies and peers of the packages that it holds', async () => {
  const held = publicPackages.filter(({ folder }) => folder !== 'conformance');
  const manifest = await readManifest(root);
  for (const field of ['dependencies', 'peerDependencies']) {
    const wanted = held.flatMap((published) => Object.entries(published.manifest[field] ?? {}));
    expect(manifest[field]).toEqual(Object.fromEntries(wanted.filter(([name]) => !name.startsWith('@pluckmap/'))));
  }
});

test('an install from git downloads only the two tools of the build', async () => {
  const { devDependencies } = await readManifest(root);
  expect(Object.keys(devDependencies), 'Other tools go in pnpm-workspace.yaml').toEqual(['rolldown', 'typescript']);
});
