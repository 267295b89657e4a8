import { getMySqlColumnBuilders } from 'drizzle-orm/mysql-core/columns/all';
import { getPgColumnBuilders } from 'drizzle-orm/pg-core/columns/all';
import { getSQLiteColumnBuilders } from 'drizzle-orm/sqlite-core/columns/all';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { columnCases } from './support/column-cases.js';
import { casesOf, expectDrizzleValues, expectJoinedRows, openSamples, type Samples } from './support/samples.js';
import { generalTargets, nativeTargets, strategies } from './support/targets.js';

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

  for (const [index, { name, noKey }] of casesOf(target).entries()) {
    test.each(strategies)(`${name} has Drizzle's value at any depth, under %s`, (strategy) =>
      expectDrizzleValues(samples, `c${index}`, { strategy }),
    );
    if (noKey) continue;
    test.each(['single', 'batched'] as const)(`${name} links rows as a join does, under %s`, (strategy) =>
      expectJoinedRows(samples, `c${index}`, { strategy }),
    );
  }
});
