import { getMySqlColumnBuilders } from 'drizzle-orm/mysql-core/columns/all';
import { getPgColumnBuilders } from 'drizzle-orm/pg-core/columns/all';
import { getSQLiteColumnBuilders } from 'drizzle-orm/sqlite-core/columns/all';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { columnCases } from './support/column-cases.js';
import {
  casesOf,
  expectDrizzleValues,
  expectFoundRows,
  expectJoinedRows,
  expectOrderedPages,
  openSamples,
  type Samples,
} from './support/samples.js';
import { generalTargets, nativeTargets, strategies } from './support/targets.js';
import { isVersion1 } from './support/version.js';

test.each([
  ['postgres', getPgColumnBuilders],
  ['mysql', getMySqlColumnBuilders],
  ['sqlite', getSQLiteColumnBuilders],
] as const)('every column type that Drizzle has for %s has a case', (database, builders) => {
  const covered = columnCases(database).map(({ name }) => name.split(' ')[0]);
  expect(covered).toEqual(expect.arrayContaining(Object.keys(builders())));
});

describe.each([...nativeTargets, ...generalTargets])('$name', (target) => {
  let samples: Samples;
  beforeAll(async () => {
    samples = await openSamples(target);
  });
  afterAll(() => samples?.close());
  // `auto` mixes the other two strategies, so one version and the tuned drivers are enough for it.
  const reading = isVersion1 || !nativeTargets.includes(target) ? (['single', 'batched'] as const) : strategies;

  for (const [index, { name, values, noKey }] of casesOf(target).entries()) {
    test.each(reading)(`${name} has Drizzle's value at any depth, under %s`, (strategy) =>
      expectDrizzleValues(samples, `c${index}`, { strategy }),
    );
    if (noKey) continue;
    test.each(['single', 'batched'] as const)(`${name} links rows as a join does, under %s`, (strategy) =>
      expectJoinedRows(samples, `c${index}`, { strategy }),
    );
    test(`${name} is compared with a value as in Drizzle`, () => expectFoundRows(samples, `c${index}`, values[0]));
    if (target.database.startsWith('m') && /^json|on bit$/.test(name)) {
      test(`${name} is refused as the order of pages`, () =>
        expect(expectOrderedPages(samples, `c${index}`)).rejects.toThrow(/ordered by a JSON or BIT column/));
    } else {
      test(`${name} orders pages`, () => expectOrderedPages(samples, `c${index}`));
    }
  }
});
