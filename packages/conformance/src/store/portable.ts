// The part of the store that needs nothing from Node. Bundlers for the browser get this file in place of index.ts.
export { generateStore } from './generate.js';
export { loadStore } from './load.js';
export { scaleStore } from './scale.js';
export { storeStatements } from './statements.js';
export type { Store } from './tables.js';
