import { deepStrictEqual, strictEqual } from 'node:assert';
import { createHash } from 'node:crypto';
import { csv, json, UnsupportedError } from '@pluckmap/core';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, test, vi } from 'vitest';
import { databasesOf, open } from '../harness/connect.js';
import { collect, jsonOf, streamedText } from '../harness/expectations.js';
import type { LoosePluckMap } from '../harness/loose.js';
import type { ConformanceOptions, Subject } from '../harness/subject.js';
import { createDatabase, type DatabaseName, type TestDatabase } from '../servers/index.js';
import { csvOf } from './csv.js';
import { createSurvey, type Dataset, loadDataset, randomDataset } from './dataset.js';
import { type Declared, declare } from './declare.js';
import { evaluate } from './evaluate.js';
import { SketchGenerator } from './random-sketch.js';
import type { PresenterSketch } from './sketch.js';

const defaultCases = 50;
const casesPerDataset = 50;

/** The ways to run a presenter, none of which may change a byte. */
const randomMode = fc.record({
  strategy: fc.constantFrom('auto' as const, 'single' as const, 'batched' as const),
  codegen: fc.boolean(),
  prepare: fc.boolean(),
  plainDrivers: fc.constantFrom(false, false, true),
  tls: fc.boolean(),
  /** Runs in a transaction, under `unusualSettings`. */
  unusual: fc.constantFrom(false, false, true),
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
 * Registers property tests with vitest: random presenters over random data, whose objects, JSON and CSV must be those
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
  let database: TestDatabase;
  let clear: Subject;
  let encrypted: Subject | undefined;

  beforeAll(async () => {
    database = await createDatabase(name);
    await createSurvey(database);
    clear = await adapter.connect(database, { poolSize: 2 });
    if (adapter.tls?.includes(name)) encrypted = await open(adapter, database, 2);
  });

  afterAll(() => Promise.all([clear?.close(), encrypted?.close()]).finally(() => database?.drop()));

  async function check(dataset: Dataset, sketch: PresenterSketch, mode: Mode): Promise<void> {
    const { strategy, codegen, prepare, plainDrivers, tls, unusual, batchSize } = mode;
    const hidesDeleted = !adapter.lacks?.['default scopes'];
    const expected = evaluate(sketch, { dataset, hidesDeleted, nullIsGreatest: name === 'postgres' });
    const subject = (tls && encrypted) || clear;
    if (plainDrivers) vi.stubEnv('PLUCKMAP_PLAIN_DRIVERS', '1');
    try {
      const declared = declare(sketch, subject, subject.pluckMap({ strategy, codegen, prepare }) as LoosePluckMap);
      const run = (connection?: unknown): Promise<void> =>
        expectOutputs(declared, { batchSize, connection }, expected, csvOf(sketch.shape, expected));
      await (unusual ? underUnusualSettings(subject, name, run) : run());
    } catch (error) {
      if (!(name === 'mariadb' && isDocumentedRefusal(error, sketch))) throw error;
    } finally {
      vi.unstubAllEnvs();
    }
  }

  const cases = caseCount();
  for (let first = 1; first <= cases; first += casesPerDataset) {
    const numRuns = Math.min(casesPerDataset, cases - first + 1);
    const seed = seedOf(process.env.PLUCKMAP_PROPERTY_SEED ?? '', adapter.name, name, first);
    test(`cases ${first} to ${first + numRuns - 1} agree with the evaluator`, { timeout: 120_000 }, async () => {
      const dataset = fc.sample(randomDataset(name), { seed, numRuns: 1 })[0] as Dataset;
      await loadDataset(database, dataset);
      const sketches = new SketchGenerator(dataset, name, !adapter.lacks?.['many-to-many relations']).presenter();
      const property = fc.asyncProperty(sketches, randomMode, (sketch, mode) => check(dataset, sketch, mode));
      await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
    });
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

async function expectOutputs(
  { presenter, query, params }: Declared,
  { batchSize, connection }: { readonly batchSize: number | undefined; readonly connection: unknown },
  expected: readonly unknown[],
  expectedCsv: string | undefined,
): Promise<void> {
  const options = { params, batchSize, connection };
  const objects = batchSize
    ? (await collect(presenter.batches(query, options))).flat()
    : await presenter.toObjects(query, options);
  const text = jsonOf(expected);
  strictEqual(jsonOf(objects), text);
  deepStrictEqual(objects, expected);
  const streamed = (format: unknown): Promise<string> => streamedText(presenter.stream(format, query, options));
  strictEqual(await (batchSize ? streamed(json()) : presenter.toJson(query, options)), text);
  if (expectedCsv === undefined) return;
  strictEqual(await (batchSize ? streamed(csv()) : presenter.toCsv(query, options)), expectedCsv);
}

/** MariaDB cannot slice rows by a scope that reads an enclosing row. */
function isDocumentedRefusal(error: unknown, sketch: PresenterSketch): boolean {
  const isRefusal = error instanceof UnsupportedError && error.message.includes('a scope that reads an enclosing row');
  return (
    isRefusal &&
    hasPart(
      sketch,
      ({ where, limit, offset, distinct, query }) =>
        [limit, offset, distinct, query].some((part) => part !== undefined) &&
        hasPart(where, ({ outward }) => Number(outward) > 0),
    )
  );
}

function hasPart(tree: unknown, matches: (part: Record<string, unknown>) => boolean): boolean {
  if (typeof tree !== 'object' || tree === null) return false;
  return matches(tree as Record<string, unknown>) || Object.values(tree).some((part) => hasPart(part, matches));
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
