import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { afterAll, describe, expect, test } from 'vitest';
import { isVersion1 } from '../../../../packages/adapter-drizzle/test/support/version.js';
import { leaveOut } from '../leave-out.js';
import { refusingIntegers, roundingIntegers, withoutSnapshot } from './left-out.js';

const require = createRequire(import.meta.url);
const { Miniflare } = require(String(process.env.PLUCKMAP_MINIFLARE));
const inWorkerd = (name: string) => fileURLToPath(new URL(`../../workerd/${name}.ts`, import.meta.url));

/** One module, in which the suite's runner and its servers are the stand-ins for workerd. */
async function bundle(entry: string): Promise<string> {
  const standIns = {
    name: 'stand-ins',
    resolveId(id: string, importer: string) {
      if (id === 'vitest') return inWorkerd('vitest');
      if (/\/servers(\/index\.js)?$/.test(id)) return inWorkerd('servers');
      if (id === '@vitest/expect' || id === '@vitest/spy')
        return createRequire(require.resolve('vitest/package.json')).resolve(id);
      if (isVersion1 && /^drizzle-orm(\/|$)/.test(id)) return this.resolve(id.replace('orm', 'orm-1'), importer);
      return null;
    },
  };
  const { output } = await build({
    input: inWorkerd(entry),
    platform: 'neutral',
    external: /^node:/,
    resolve: { conditionNames: ['@pluckmap/source', 'workerd', 'import'], mainFields: ['module', 'main'] },
    plugins: [standIns],
    output: { codeSplitting: false },
    write: false,
  });
  return output[0].code;
}

function start(contents: string, options: object) {
  const miniflare = new Miniflare({
    // Otherwise it asks Cloudflare for a request's metadata.
    cf: false,
    host: '127.0.0.1',
    compatibilityDate: '2026-04-01',
    modules: [{ type: 'ESModule', path: 'worker.js', contents }],
    d1Databases: ['d1'],
    ...options,
  });
  afterAll(() => miniflare.dispose());
  return async (query = '') => (await miniflare.dispatchFetch(`http://127.0.0.1/?${query}`)).json();
}

const suite = await bundle('worker');

describe.each(['D1', 'Durable Objects'])('%s', async (driverName) => {
  const ask = start(suite, {
    // For the suite, which uses Buffer and Node's timers.
    compatibilityFlags: ['nodejs_compat'],
    durableObjects: { suite: { className: 'SuiteRunner', useSQLite: true, unsafePreventEviction: true } },
    bindings: { driverName },
  });
  leaveOut({
    ...withoutSnapshot,
    ...roundingIntegers,
    ...(isVersion1 && refusingIntegers),
    'A worker cannot listen on a port': /an HTTP client/,
    "The case's validator generates code, which a worker cannot": /JSON Schema > |jsonSchema describes/,
    'One statement holds about nine levels, and more is a LimitError': /single > limits > lists nest 12/,
    'A table has 100 columns at most': /may have 200 attributes/,
    "The case's own SQL is a union of more than five terms": /text that a spreadsheet would run/,
    ...(driverName === 'D1' && { 'D1 gives null for an infinity': /infinity stays a number/ }),
  });
  for (const [index, name] of (await ask()).entries()) {
    test(name, { timeout: 120_000 }, async ({ skip }) => {
      const { skipped, failure } = await ask(`test=${index}`);
      skip(skipped !== undefined, skipped);
      expect.assert(failure === undefined, failure);
    });
  }
});

describe("without Node's APIs", async () => {
  const ask = start(await bundle('plain-worker'), {});

  test('objects, JSON, CSV, pages and streams work on D1', async () => {
    const json = '[{"name":"Ámbar","seals":["AQI="]},{"name":"Bo","seals":[]}]';
    expect(await ask()).toEqual({
      hasBuffer: false,
      names: ['Ámbar', 'Bo'],
      json: { auto: json, batched: json, single: json },
      streamed: json,
      csv: 'name\nÁmbar\nBo\n',
      secondPage: [{ name: 'Bo', seals: [] }],
    });
  });
});
