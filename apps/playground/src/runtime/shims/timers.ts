// Knex's pool imports it from Node's `timers`.
export const clearInterval = globalThis.clearInterval.bind(globalThis);
