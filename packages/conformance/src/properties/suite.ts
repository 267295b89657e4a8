import { AssertionError } from 'node:assert';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, onTestFinished, test, vi } from 'vitest';
import { databasesOf, open } from '../harness/connect.js';
import type { LoosePluckMap } from '../harness/loose.js';
import type { ConformanceOptions, Subject } from '../harness/subject.js';
import { alwaysSmall } from '../harness/topic.js';
import { createDatabase, type DatabaseName } from '../servers/index.js';
import { csvOf } from './csv.js';
import { type Dataset, randomDataset } from './dataset.js';
import { declare } from './declare.js';
import { evaluate, type World } from './evaluate.js';
import { expectOutputs, expectPages, hasTree, isDocumentedRefusal } from './expectations.js';
import { SketchGenerator } from './random-sketch.js';
import type { PresenterSketch } from './sketch.js';
import { storeDataset } from './store-dataset.js';

const defaultCases = 50;
const casesPerDataset = 25;

/** The ways to run a presenter, none of which may change a byte. */
const randomMode = fc.record({
  strategy: fc.constantFrom('auto' as const, 'single' as const, 'batched' as const, alwaysSmall, alwaysSmall),
  codegen: fc.boolean(),
  prepare: fc.boolean(),
  plainDrivers: fc.constantFrom(false, false, true),
  tls: fc.boolean(),
  /** Runs in a transaction, under `unusualSettings`. */
  unusual: fc.constantFrom(false, false, true),
  /** Reads the query once, with `prepare`. */
  prepared: fc.constantFrom(false, false, false, true),
  /** Streams the rows in batches of this size. */
  batchSize: fc.constantFrom(undefined, undefined, undefined, 2),
});

const mysqlSettings = {
  set: "set sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES,ONLY_FULL_GROUP_BY,PIPES_AS_CONCAT', time_zone = '+05:45', group_concat_max_len = 4",
  reset: 'set sql_mode = default, time_zone = default, group_concat_max_len = default',
};

/** Settings that change how SQL is read, or rows found, and may not change an answer. */
const unusualSettings: Record<DatabaseName, { readonly set: string; readonly reset: string }> = {
  postgres: { set: "set time zone 'Asia/Kathmandu'; set standard_conforming_strings = off", reset: 'reset all' },
  mysql: mysqlSettings,
  mariadb: mysqlSettings,
  sqlite: { set: 'pragma reverse_unordered_selects = on', reset: 'pragma reverse_unordered_selects = off' },
};

type Mode = typeof randomMode extends fc.Arbitrary<infer Drawn> ? Drawn : never;

/**
 * Registers property tests with vitest: random presenters over random data, whose objects, JSON, CSV and pages must be those
 * of a plain evaluator. `PLUCKMAP_PROPERTY_CASES` sets the number of presenters for each database (50), and
 * `PLUCKMAP_PROPERTY_SEED` draws others.
 *
 * @example
 * describeProperties({ name: 'Kysely', connect });
 */
export function describeProperties(adapter: ConformanceOptions): void {
  describe(`${adapter.name} properties`, () => {
    for (const name of databasesOf(adapter)) describe(name, () => describeDatabase(adapter, name));
  });
}

function describeDatabase(adapter: ConformanceOptions, name: DatabaseName): void {
  const cases = caseCount();
  for (let first = 1; first <= cases; first += casesPerDataset) {
    const numRuns = Math.min(casesPerDataset, cases - first + 1);
    const seed = seedOf(process.env.PLUCKMAP_PROPERTY_SEED ?? '', adapter.name, name, first);
    test(`cases ${first} to ${first + numRuns - 1} agree with the evaluator`, { timeout: 120_000 }, async () => {
      // Data sets differ in their collations and indexes, so each has a database of its own.
      const dataset = fc.sample(randomDataset(name), { seed, numRuns: 1, unbiased: true })[0] as Dataset;
      const database = await createDatabase(name);
      onTestFinished(() => database.drop());
      await storeDataset(database, dataset);
      const clear = await adapter.connect(database, { poolSize: 2 });
      onTestFinished(() => clear.close());
      const encrypted = adapter.tls?.includes(name) ? await open(adapter, database, 2) : undefined;
      onTestFinished(() => encrypted?.close());

      const sketches = new SketchGenerator(dataset, !adapter.lacks?.['many-to-many relations']).presenter();
      const hidesDeleted = !adapter.lacks?.['default scopes'];
      const property = fc.asyncProperty(sketches, randomMode, (sketch, mode) => {
        const subject = (mode.tls && encrypted) || clear;
        return check(subject, { dataset, hidesDeleted, transforms: subject.transforms ?? false }, sketch, mode);
      });
      const stored = `Keys are ${dataset.collation.type}. The indexes are ${JSON.stringify(dataset.indexes)}`;
      await fc.assert(property, { seed, numRuns, includeErrorInReport: true }).catch((error: Error) => {
        throw new Error(`${error.message}\n${stored}`);
      });
    });
  }
}

async function check(subject: Subject, world: World, sketch: PresenterSketch, mode: Mode): Promise<void> {
  const { codegen, prepare, plainDrivers, unusual } = mode;
  const { database } = world.dataset;
  const strategy = mode.strategy === 'single' && hasTree(sketch) ? 'auto' : mode.strategy;
  const expected = evaluate(sketch, world);
  if (plainDrivers) vi.stubEnv('PLUCKMAP_PLAIN_DRIVERS', '1');
  let statements = (): { sql: string }[] => [];
  try {
    const declared = declare(sketch, subject, subject.pluckMap({ strategy, codegen, prepare }) as LoosePluckMap);
    const run = async (connection?: unknown): Promise<void> => {
      await expectOutputs(declared, { ...mode, connection }, expected, csvOf(sketch.shape, expected));
      await expectPages(declared, sketch, connection, expected);
    };
    statements = () => declared.presenter.toSql(declared.query, { params: declared.params, ...declared.scope });
    await (unusual ? underUnusualSettings(subject, database, run) : run());
  } catch (error) {
    if (isDocumentedRefusal(error, sketch, database)) return;
    if (error instanceof AssertionError)
      error.message += statements()
        .map(({ sql }) => `\nSQL: ${sql}`)
        .join('');
    throw error;
  } finally {
    vi.unstubAllEnvs();
  }
}

function underUnusualSettings(
  subject: Subject,
  name: DatabaseName,
  run: (connection: unknown) => Promise<void>,
): Promise<void> {
  const { set, reset } = unusualSettings[name];
  return subject.transaction(async ({ connection, execute }) => {
    await execute(set);
    // A failed statement makes PostgreSQL refuse the reset, and the rollback does its work.
    await run(connection).catch(async (error: unknown) => {
      if (name !== 'postgres') await execute(reset);
      throw error;
    });
    await execute(reset);
  });
}

function caseCount(): number {
  const given = process.env.PLUCKMAP_PROPERTY_CASES || String(defaultCases);
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new Error(`PLUCKMAP_PROPERTY_CASES is a whole number from 1 up, not "${given}".`);
}

/** Each adapter and database gets cases of its own, and the same ones on every run. */
function seedOf(...parts: readonly unknown[]): number {
  return createHash('sha256').update(parts.join()).digest().readInt32BE();
}
