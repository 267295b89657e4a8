import type { Plugin } from 'vite';
import type { AssetName } from '../src/assets.ts';
import { bundle } from './bundle.ts';
import { commonTypes, ormTypes } from './declarations.ts';

const makers: Readonly<Record<AssetName, () => Promise<string>>> = {
  'common-types.json': commonTypes,
  'drizzle-types.json': () => ormTypes('drizzle'),
  'knex-types.json': () => ormTypes('knex'),
  'kysely-types.json': () => ormTypes('kysely'),
  'typeorm-types.json': () => ormTypes('typeorm'),
  'runner.js': () => bundle('runner.ts'),
  'drizzle.js': () => bundle('orms/drizzle.ts'),
  'knex.js': () => bundle('orms/knex.ts', { nodeGlobals: true }),
  'kysely.js': () => bundle('orms/kysely.ts'),
  'typeorm.js': () => bundle('orms/typeorm.ts', { nodeGlobals: true }),
  'sqlite.js': () => bundle('engines/sqlite.ts'),
  'postgres.js': () => bundle('engines/postgres.ts'),
};

const moduleId = 'virtual:generated-assets';
const devFolder = '/@generated/';

/** Makes the files that the page fetches as text. `virtual:generated-assets` gives their URLs. */
export function generatedAssets(): Plugin {
  let isServing = false;
  return {
    name: 'generated-assets',
    configureServer(server) {
      isServing = true;
      server.middlewares.use(devFolder, (request, response, next) => {
        const name = request.url?.slice(1) ?? '';
        if (!Object.hasOwn(makers, name)) return next();
        makers[name as AssetName]().then((text) => response.end(text), next);
      });
    },
    resolveId: { filter: { id: new RegExp(`^${moduleId}$`) }, handler: () => `\0${moduleId}` },
    load: {
      filter: { id: new RegExp(`${moduleId}$`) },
      async handler() {
        const entries = Object.entries(makers).map(async ([name, make]) => {
          if (isServing) return `'${name}': '${devFolder}${name}'`;
          const reference = this.emitFile({ type: 'asset', name, source: await make() });
          return `'${name}': import.meta.ROLLUP_FILE_URL_${reference}`;
        });
        return `export default { ${(await Promise.all(entries)).join(', ')} };`;
      },
    },
  };
}
