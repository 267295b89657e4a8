// Preloaded under Node 24. The ORMs load their driver themselves, out of the reach of vitest's aliases.
import { createRequire, registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';

const entry = pathToFileURL(createRequire(import.meta.url).resolve(process.env.PLUCKMAP_BETTER_SQLITE3)).href;

registerHooks({
  resolve(specifier, context, next) {
    const resolved = next(specifier, context);
    return resolved.url.endsWith('/node_modules/better-sqlite3/lib/index.js') ? { ...resolved, url: entry } : resolved;
  },
});
