import type { ConformanceOptions } from '@pluckmap/conformance';

const reason = 'The driver has no transaction that can wait for a promise';

/**
 * The suite for a driver of Drizzle's with no transactions. A case that only writes through one runs without it, and a
 * case that reads in one is skipped, by `skip` or else by an error that says so.
 */
export function withoutTransactions(adapter: ConformanceOptions, skip?: (reason: string) => void): ConformanceOptions {
  return {
    ...adapter,
    async connect(database, options) {
      const subject = await adapter.connect(database, options);
      const transaction = {
        execute: (text: string) => database.execute(text),
        get connection() {
          skip?.(reason);
          throw Object.assign(new Error(reason), { skipped: reason });
        },
      };
      return { ...subject, transaction: (work) => work(transaction) };
    },
  };
}
