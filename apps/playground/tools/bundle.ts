import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'rolldown';

const runtime = fileURLToPath(new URL('../src/runtime', import.meta.url));
const packageFile = (path: string): string => fileURLToPath(import.meta.resolve(path));

/** Bundles a file of src/runtime as one CommonJS text, since the sandbox can import nothing. */
export async function bundle(entry: string, { nodeGlobals = false } = {}): Promise<string> {
  const { output } = await build({
    input: join(runtime, entry),
    platform: 'browser',
    write: false,
    plugins: [browserStandIns()],
    resolve: { conditionNames: ['@pluckmap/source', 'browser', 'import', 'require', 'default'] },
    transform: {
      // PGlite makes URLs from it, but is given its files and so fetches none.
      define: { 'import.meta.url': '"file:///"' },
      inject: nodeGlobals
        ? { process: join(runtime, 'shims/process.ts'), Buffer: [packageFile('buffer/index.js'), 'Buffer'] }
        : {},
    },
    checks: { eval: false, pluginTimings: false },
    // Errors take their names from their classes.
    output: { format: 'cjs', codeSplitting: false, minify: true, keepNames: true },
  });
  return output[0].code;
}

const empty = '\0empty';

function browserStandIns(): Plugin {
  return {
    name: 'browser-stand-ins',
    resolveId: {
      filter: {
        id: /^(node:.*|assert|crypto|events|fs|mariadb\/callback|os|path|stream|timers|tty|url|util|@electric-sql\/pglite)$|\/(Postgres|Mysql)Driver$/,
      },
      handler(id, importer = '') {
        // TypeORM's `browser` field swaps these two for dummies, yet they need nothing from Node.
        if (id.endsWith('Driver')) return join(dirname(importer), `${id}.js`);
        if (id === '@electric-sql/pglite') {
          return importer.includes('/drizzle-orm/') ? join(runtime, 'shims/pglite.ts') : null;
        }
        if (id === 'timers') return join(runtime, 'shims/timers.ts');
        if (id === 'assert') return join(runtime, 'shims/assert.cjs');
        if (id === 'events' || id === 'util') return packageFile(`${id}/${id}.js`);
        return empty;
      },
    },
    load: { filter: { id: /^\0empty$/ }, handler: () => 'module.exports = {};' },
  };
}
