import { getMySqlColumnBuilders } from 'drizzle-orm/mysql-core/columns/all';
import { getPgColumnBuilders } from 'drizzle-orm/pg-core/columns/all';
import { getSQLiteColumnBuilders } from 'drizzle-orm/sqlite-core/columns/all';
import { expect, test } from 'vitest';
import { columnCases } from './support/column-cases.js';
import { describeColumnTypes } from './support/describe-column-types.js';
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

for (const target of [...nativeTargets, ...generalTargets]) {
  // `auto` mixes the other two strategies, so one version and the tuned drivers are enough for it.
  describeColumnTypes(target, isVersion1 || !nativeTargets.includes(target) ? ['single', 'batched'] : strategies);
}
