import type { PluckMapOptions } from '@pluckmap/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { topics } from '../cases/index.js';
import { loadFixtures } from '../fixtures/load.js';
import { createDatabase, type DatabaseName, selectedDatabases, type TestDatabase } from '../servers/index.js';
import type { LooseOptions, LoosePluckMap } from './loose.js';
import type { ConformanceOptions, Subject } from './subject.js';
import type { Case, CaseContext, Statement, VariantName } from './topic.js';

interface Variant {
  readonly name: VariantName;
  readonly options: { readonly strategy: CaseContext['strategy']; readonly codegen?: false };
}

const variants: readonly Variant[] = [
  { name: 'single', options: { strategy: 'single' } },
  { name: 'batched', options: { strategy: 'batched' } },
  { name: 'auto', options: { strategy: 'auto' } },
  { name: 'no codegen', options: { strategy: 'batched', codegen: false } },
];

const setupTimeoutMs = 180_000;
const caseTimeoutMs = 30_000;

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
    for (const name of selectedDatabases()) {
      if (adapter.databases?.includes(name) ?? true) describe(name, () => describeDatabase(adapter, name));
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

function describeDatabase(adapter: ConformanceOptions, name: DatabaseName): void {
  let database: TestDatabase;
  let subject: Subject;

  beforeAll(async () => {
    database = await createDatabase(name);
    await loadFixtures(database);
    subject = await adapter.connect(database, { poolSize: 4 });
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
    describe(variant.name, () => {
      for (const topic of topics) {
        const cases = topic.cases.filter((candidate) => applies(candidate, variant));
        if (cases.length === 0) continue;
        describe(topic.name, () => {
          for (const { name: caseName, body } of cases) {
            test(caseName, { timeout: caseTimeoutMs }, async () => {
              const before = subject.connectionsInUse();
              await body(createContext(adapter, database, subject, variant));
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
    subject.pluckMap({ ...variant.options, onQuery, ...options } as PluckMapOptions) as LoosePluckMap;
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
      const own = await adapter.connect(database, { poolSize });
      onTestFinished(() => own.close());
      return createContext(adapter, database, own, variant);
    },
  };
}
