// Runs the conformance suite inside workerd, a case for each request. A Durable Object keeps the state between them.
import { drizzle as onD1 } from 'drizzle-orm/d1';
import { drizzle as onDurableObject } from 'drizzle-orm/durable-sqlite';
import { describeColumnTypes } from '../../../packages/adapter-drizzle/test/support/describe-column-types.js';
import { connectWith, lacks } from '../../../packages/adapter-drizzle/test/support/subject.js';
import { isVersion1 } from '../../../packages/adapter-drizzle/test/support/version.js';
import { describeConformance } from '../../../packages/conformance/src/harness/suite.js';
import { withoutSnapshots } from '../suites/without-snapshots.js';
import { withoutTransactions } from '../suites/without-transactions.js';
import { describeLimits } from './limits.js';
import { bindDatabase, state } from './servers.js';
import { cleanups, type Suite, tests } from './vitest.js';

export default {
  fetch: (request, { suite }) => suite.get(suite.idFromName('suite')).fetch(request),
};

export class SuiteRunner {
  readonly #setUps = new Map<Suite, Promise<void>>();

  constructor({ storage }, { d1, driverName }) {
    const isD1 = driverName === 'D1';
    bindDatabase(async (sql, params) =>
      isD1
        ? (
            await d1
              .prepare(sql)
              .bind(...params)
              .all()
          ).results
        : storage.sql.exec(sql, ...params).toArray(),
    );
    const driver = (_, config) => ({
      db: isD1 ? onD1(d1, config) : onDurableObject(storage, config),
      connectionsInUse: () => 0,
      close: async () => {},
    });
    const target = { name: driverName, database: 'sqlite', driver, roundsIntegers: true } as const;
    describeColumnTypes(target, ['single', 'batched']);
    describeLimits(target);
    const variants = isVersion1 ? ['auto'] : ['single', 'batched', 'auto'];
    const adapter = { name: 'Drizzle', variants, lacks, connect: connectWith(driver) };
    describeConformance(withoutSnapshots(withoutTransactions(adapter)));
  }

  async fetch(request: Request): Promise<Response> {
    const test = tests[Number(new URL(request.url).searchParams.get('test') ?? Number.NaN)];
    if (!test) return Response.json(tests.map(({ name }) => name));
    try {
      for (const suite of test.suites) await this.#setUp(suite);
      state.inCase = true;
      await test.body();
      return Response.json({});
    } catch (error) {
      const { message, stack, expected, actual, skipped } = error;
      const values = expected === undefined ? '' : `\nexpected ${shown(expected)}\nreceived ${shown(actual)}`;
      return Response.json({ skipped, failure: `${message}${values}\n${stack}` });
    } finally {
      state.inCase = false;
      for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
    }
  }

  #setUp(suite: Suite): Promise<void> {
    const run = async () => {
      for (const hook of suite.setUp) await hook();
    };
    if (!this.#setUps.has(suite)) this.#setUps.set(suite, run());
    return this.#setUps.get(suite);
  }
}

function shown(value: unknown): string {
  return String(JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}n` : member))).slice(
    0,
    2000,
  );
}
