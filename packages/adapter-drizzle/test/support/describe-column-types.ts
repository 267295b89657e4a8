import { afterAll, beforeAll, describe, test } from 'vitest';
import {
  casesOf,
  expectDrizzleValues,
  expectFoundRows,
  expectJoinedRows,
  expectOrderedPages,
  openSamples,
  type Samples,
} from './samples.js';
import type { Target } from './workspace.js';

type Strategy = 'single' | 'batched' | 'auto';

/** Compares every column type on one driver with Drizzle's own read of it. */
export function describeColumnTypes(
  target: Target,
  reading: readonly Strategy[] = ['single', 'batched', 'auto'],
): void {
  describe(`column types on ${target.name}`, () => {
    let samples: Samples;
    beforeAll(async () => {
      samples = await openSamples(target);
    });
    afterAll(() => samples?.close());

    for (const [index, { name, values, noKey }] of casesOf(target).entries()) {
      test.each(reading)(`${name} has Drizzle's value at any depth, under %s`, (strategy) =>
        expectDrizzleValues(samples, `c${index}`, { strategy }),
      );
      if (noKey) continue;
      test.each(['single', 'batched'] as const)(`${name} links rows as a join does, under %s`, (strategy) =>
        expectJoinedRows(samples, `c${index}`, { strategy }),
      );
      test(`${name} is compared with a value as in Drizzle`, () => expectFoundRows(samples, `c${index}`, values[0]));
      test(`${name} orders pages`, () => expectOrderedPages(samples, `c${index}`));
    }
  });
}
