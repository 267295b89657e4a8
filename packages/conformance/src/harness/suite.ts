import type { PluckMapOptions } from '@pluckmap/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { topics } from '../cases/index.js';
import { packets, size } from '../cases/size.js';
import { largeTrees } from '../cases/trees.js';
import { loadFixtures, loadHeaps } from '../fixtures/load.js';
import { heapCount } from '../fixtures/size.js';
import { createDatabase, type DatabaseName, type TestDatabase } from '../servers/index.js';
import { databasesOf, open } from './connect.js';
import type { LooseOptions, LoosePluckMap } from './loose.js';
import type { ConformanceOptions, Subject } from './subject.js';
import { alwaysSmall, type Case, type CaseContext, type Statement, type Topic, type VariantName } from './topic.js';

interface Variant {
  readonly name: VariantName;
  readonly options: { readonly strategy: CaseContext['strategy']; readonly codegen?: false };
  readonly isAlwaysSmall?: boolean;
}

const variants: readonly Variant[] = [
  { name: 'single', options: { strategy: 'single' } },
  { name: 'batched', options: { strategy: 'batched' } },
  { name: 'auto', options: { strategy: 'auto' } },
  { name: 'no codegen', options: { strategy: 'batched', codegen: false } },
];

/**
 * 'auto' plans a large read as 'batched' does, and a small one as a single statement of plain rows. Few cases have a
 * limit, so under 'auto' core is told to take every read for a small one. A case that runs `once` gets the real default.
 */
function variantFor({ under }: Case, variant: Variant): Variant {
  return variant.name === 'auto' && under?.length !== 1 ? { ...variant, isAlwaysSmall: true } : variant;
}

const setupTimeoutMs = 180_000;

/** Cases, and the data that they read. */
interface Programme {
  readonly topics: readonly Topic[];
  readonly load: (database: TestDatabase) => Promise<void>;
  readonly caseTimeoutMs: number;
}

const behaviour: Programme = { topics, load: loadFixtures, caseTimeoutMs: 30_000 };
const transport: Programme = {
  topics: [packets],
  load: (database) => loadHeaps(database, 1000),
  caseTimeoutMs: 180_000,
};
const heavy: Programme = {
  ...transport,
  topics: [size, packets, largeTrees],
  load: (database) => loadHeaps(database, heapCount),
};

/**
 * Registers the whole suite with vitest: every case, on every database, under every strategy. Call it once for each
 * driver or version of the ORM. A case's full name is like `Knex sqlite batched scopes a limit counts per parent`.
 *
 * @example
 * describeConformance({
 *   name: 'Kysely',
 *   lacks: { 'default scopes': 'Kysely has no models to hold one' },
 *   connect: (database, { poolSize }) => kyselySubject(fixtures, database.url, poolSize),
 * });
 */
export function describeConformance(adapter: ConformanceOptions): void {
  describe(adapter.name, () => {
    reportLacks(adapter);
    for (const name of databasesOf(adapter)) describe(name, () => describeDatabase(adapter, name, behaviour));
  });
}

/**
 * Registers the heavy cases: 200,000 parents, 20 MB under one parent, rows over 16 MB, and output past the limits of
 * the server and of JavaScript. They test core more than the adapter, and take a few seconds each.
 *
 * @example
 * describeSize({ name: 'Kysely', connect });
 */
export function describeSize(adapter: ConformanceOptions): void {
  describe(`${adapter.name} at size`, () => {
    for (const name of databasesOf(adapter)) {
      describe(name, () => describeDatabase({ ...adapter, tls: [] }, name, heavy));
      if (adapter.tls?.includes(name)) describe(`${name} over TLS`, () => describeDatabase(adapter, name, transport));
    }
  });
}

function reportLacks(adapter: ConformanceOptions): void {
  const cases = topics.flatMap((topic) => topic.cases);
  for (const [feature, reason] of Object.entries(adapter.lacks ?? {})) {
    const leftOut = cases.filter((candidate) => candidate.needs === feature).length;
    test(`lacks ${feature} (cases left out: ${leftOut}): ${reason}`, () => {
      expect(leftOut, `The suite knows no feature called "${feature}"`).toBeGreaterThan(0);
    });
  }
}

function describeDatabase(adapter: ConformanceOptions, name: DatabaseName, programme: Programme): void {
  let database: TestDatabase;
  let subject: Subject;

  beforeAll(async () => {
    database = await createDatabase(name);
    await programme.load(database);
    subject = await open(adapter, database, 4);
  }, setupTimeoutMs);

  afterAll(async () => {
    try {
      await subject?.close();
    } finally {
      await database?.drop();
    }
  }, setupTimeoutMs);

  const applies = ({ needs, on, under }: Case, variant: Variant): boolean =>
    !(needs && adapter.lacks?.[needs]) && (on?.includes(name) ?? true) && (under?.includes(variant.name) ?? true);

  const chosen = process.env.PLUCKMAP_ALL_VARIANTS ? undefined : adapter.variants;
  for (const variant of variants.filter((each) => chosen?.includes(each.name) ?? true)) {
    if (!programme.topics.some(({ cases }) => cases.some((candidate) => applies(candidate, variant)))) continue;
    describe(variant.name, () => {
      for (const topic of programme.topics) {
        const cases = topic.cases.filter((candidate) => applies(candidate, variant));
        if (cases.length === 0) continue;
        describe(topic.name, () => {
          for (const each of cases) {
            test(each.name, { timeout: programme.caseTimeoutMs }, async () => {
              const before = subject.connectionsInUse();
              await each.body(createContext(adapter, database, subject, variantFor(each, variant)));
              await expectReleased(subject, before);
            });
          }
        });
      }
    });
  }
}

/** Counted from `before`, so that a leak fails the case that caused it and not all that follow. */
async function expectReleased(subject: Subject, before: number): Promise<void> {
  const polling = { interval: 5, timeout: 5000, message: 'A connection was not given back to the pool' };
  await expect.poll(() => subject.connectionsInUse(), polling).toBeLessThanOrEqual(before);
}

function createContext(
  adapter: ConformanceOptions,
  database: TestDatabase,
  subject: Subject,
  variant: Variant,
): CaseContext {
  const statements: Statement[] = [];
  const onQuery = (event: Statement): void => void statements.push(event);
  const pluckMap = (options: LooseOptions): LoosePluckMap =>
    subject.pluckMap({
      ...variant.options,
      ...(variant.isAlwaysSmall && { strategy: alwaysSmall }),
      onQuery,
      ...options,
    } as PluckMapOptions) as LoosePluckMap;
  return {
    pm: pluckMap({}),
    models: subject.models,
    subject,
    database,
    strategy: variant.options.strategy,
    statements,
    pluckMap,
    from: (table, clauses, connection) =>
      subject.query({ from: table, orderBy: [[`${table}.id`, 'asc']], ...clauses }, connection),
    async withPool(poolSize) {
      const own = await open(adapter, database, poolSize);
      onTestFinished(() => own.close());
      return createContext(adapter, database, own, variant);
    },
    async withTables(setup) {
      const empty = await createDatabase(database.name);
      onTestFinished(() => empty.drop());
      for (const statement of setup) await empty.execute(statement);
      return createContext(adapter, empty, subject, variant).withPool(1);
    },
  };
}
