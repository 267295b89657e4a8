/** As much of Node's `process` as Knex and TypeORM read. */
export default {
  browser: true,
  env: {},
  nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]) => queueMicrotask(() => callback(...args)),
};
