import { sql } from 'drizzle-orm';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { many, pluckMap } from '../src/index.js';
import { expectDrizzleValues, expectJoinedRows, openSamples, type Samples } from './support/samples.js';
import { generalTargets, nativeTargets, type Target } from './support/targets.js';
import { isVersion1, type Loose } from './support/version.js';

const targets = [...nativeTargets, ...generalTargets];
const named = (...names: string[]) => targets.filter(({ name }) => names.some((start) => name.startsWith(start)));

/** On a pool of one, so that a `set` holds for every statement. */
async function samplesOn(target: Target, options: Record<string, unknown> = {}, config?: object): Promise<Samples> {
  const samples = await openSamples(target, { poolSize: 1, ...options }, config);
  onTestFinished(samples.close);
  return samples;
}

/** Checks the columns whose cases match `affected`, as values and as keys. */
async function expectDrizzleAnswers(samples: Samples, affected: RegExp): Promise<void> {
  const cases = [...samples.cases.entries()].filter(([, { name }]) => affected.test(name));
  expect(cases).not.toEqual([]);
  for (const [index, { name, noKey }] of cases) {
    for (const strategy of ['single', 'batched'] as const) {
      try {
        await expectDrizzleValues(samples, `c${index}`, { strategy });
        if (!noKey) await expectJoinedRows(samples, `c${index}`, { strategy });
      } catch (error) {
        throw new Error(`${name}, under ${strategy}`, { cause: error });
      }
    }
  }
}

const temporal = /date|time|interval|year/;
const numeric = /int|serial|numeric|decimal|float|double|real|boolean/;

describe.each(named('node-postgres', 'postgres.js', 'mysql2', 'better-sqlite3'))('$name', (target) => {
  test('the process is in a zone that skips one of the stored times', async () => {
    vi.stubEnv('TZ', 'America/New_York');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(new Date(2024, 2, 10, 2, 30).getHours()).toBe(3);
    await expectDrizzleAnswers(await samplesOn(target), temporal);
  });
});

describe.each(named('node-postgres', 'postgres.js'))('$name', (target) => {
  test('the connection has another time zone and interval style', async () => {
    const samples = await samplesOn(target);
    await samples.run("set time zone 'Asia/Kathmandu'", "set intervalstyle = 'iso_8601'");
    await expectDrizzleAnswers(samples, temporal);
  });
});

describe.each(named('node-postgres'))('$name', (target) => {
  test("the application's global parsers apply, except where Drizzle has its own", async () => {
    const { INT8, NUMERIC, TEXT, TIMESTAMP } = pg.types.builtins;
    const samples = await samplesOn(target);
    const parsers = [
      [INT8, BigInt],
      [NUMERIC, Number.parseFloat],
      [TEXT, (text: string) => text.toUpperCase()],
      [TIMESTAMP, () => 'unused'],
    ] as const;
    for (const [oid, parser] of parsers) {
      const stock = pg.types.getTypeParser(oid);
      pg.types.setTypeParser(oid, parser);
      onTestFinished(() => pg.types.setTypeParser(oid, stock));
    }
    await expectDrizzleAnswers(samples, /^(bigint|numeric|text|varchar|timestamp|customType)/);
  });

  test("a pool's own parsers do not apply, as in Drizzle's selects", async () => {
    const samples = await samplesOn(target, { types: { getTypeParser: () => () => 'from the pool' } });
    await expectDrizzleAnswers(samples, /^(integer|text|boolean|timestamp)$/);
  });
});

describe.each(named('postgres.js'))('$name', (target) => {
  test("the client's own types and transforms apply", async () => {
    const bigint = { to: 20, from: [20], parse: BigInt, serialize: String };
    const shout = (value: unknown, { type }: Loose) => (type === 1043 && value !== null ? `${value}!` : value);
    const samples = await samplesOn(target, { types: { bigint }, transform: { value: { from: shout } } });
    await expectDrizzleAnswers(samples, /bigint|^varchar/);
  });
});

describe.each(named('PGlite'))('$name', (target) => {
  test("the instance's own parsers apply", { timeout: 120_000 }, async () => {
    const samples = await samplesOn(target, {
      parsers: { 20: (text: string) => text, 1043: (text: string) => `${text}!` },
    });
    await expectDrizzleAnswers(samples, /^(bigint bigint|customType on bigint|varchar)$/);
  });
});

describe.each(named('mysql2'))('$name', (target) => {
  test.each([
    [{ supportBigNumbers: true }, /int|decimal/],
    [{ supportBigNumbers: true, bigNumberStrings: true }, /int|serial|decimal/],
    [{ decimalNumbers: true }, /decimal/],
    [{ timezone: '+05:45', dateStrings: true }, temporal],
    [{ jsonStrings: true }, /json/],
    [{ charset: 'latin1_swedish_ci' }, /latin1|^char|Enum/],
  ])('the pool has the options %o', async (options, affected) => {
    await expectDrizzleAnswers(await samplesOn(target, options), affected);
  });

  test('the pool has a typeCast, which 1.0 calls and 0.45 replaces', async () => {
    const typeCast = (field: Loose, next: () => unknown) => (field.type === 'SHORT' ? field.string() && 99 : next());
    const samples = await samplesOn(target, { typeCast });
    const key = `c${samples.cases.findIndex(({ name }) => name === 'smallint')}`;
    const smallint = pluckMap(samples.db).define(samples.table, (row: Loose) => row[key]);
    expect(await smallint.first(samples.db.select().from(samples.table).orderBy(samples.table.id))).toBe(
      isVersion1 ? 99 : -32768,
    );
    await expectDrizzleAnswers(samples, numeric);
  });

  test('the connection has another time zone', async () => {
    const samples = await samplesOn(target);
    await samples.run("set time_zone = '+05:45'");
    await expectDrizzleAnswers(samples, temporal);
  });

  test.each(['NO_BACKSLASH_ESCAPES', 'ANSI_QUOTES,PIPES_AS_CONCAT', 'ONLY_FULL_GROUP_BY'])(
    'sql_mode is %s',
    async (mode) => {
      const samples = await samplesOn(target);
      await samples.run(`set sql_mode = '${mode}'`);
      await expectDrizzleAnswers(samples, /^(varchar|varbinary|json|decimal|datetime)$/);
      const awkward = 'back\\slash \' " ?';
      const echo = pluckMap(samples.db).define(samples.table, (row: Loose) =>
        many(row.children, () => sql`${awkward}`),
      );
      expect(await echo.first()).toEqual([awkward]);
    },
  );
});

describe.each(named('better-sqlite3'))('$name', (target) => {
  test('the database reads integers as bigints', async () => {
    const samples = await samplesOn(target, { safeIntegers: true });
    for (const index of samples.cases.keys()) {
      // 0.45 multiplies a bigint by a number for these, and so cannot read them itself.
      if (!isVersion1 && samples.cases[index]?.name.includes('timestamp')) continue;
      await expectDrizzleValues(samples, `c${index}`, { strategy: 'single' });
      await expectDrizzleValues(samples, `c${index}`, { strategy: 'batched' });
    }
  });
});
