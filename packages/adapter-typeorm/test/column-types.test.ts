import { expect, test } from 'vitest';
import { samplesOf } from './column-samples.js';
import { databases, dataSourceFor, onEach, useDatabase } from './connect.js';
import { createSampleTable, expectAsFound, expectLinking, propertyOf, sampleEntity } from './sample-table.js';

onEach(databases, (name) => {
  const offered: unknown[] = dataSourceFor(
    { name, url: name === 'sqlite' ? ':memory:' : `${name}://localhost/none` },
    {},
  ).driver.supportedDataTypes;
  // Only TypeORM 1 has jsonb on SQLite.
  const samples = samplesOf[name].filter(({ options }) => options.type !== 'jsonb' || offered.includes('jsonb'));
  const options = {
    entities: [sampleEntity(samples)],
    synchronize: false,
    installExtensions: false,
    legacySpatialSupport: false,
  };
  const db = useDatabase(name, options, () => createSampleTable(db.database, samples));

  test('every type that TypeORM offers has a sample', () => {
    expect(offered.filter((type) => !samples.some(({ options }) => options.type === type))).toEqual([]);
  });

  for (const [index, { title, noKey }] of samples.entries()) {
    test(`${title} is what find() gives`, () => expectAsFound(db.dataSource, propertyOf(index)));
    if (!noKey) test(`${title} links rows`, () => expectLinking(db.dataSource, propertyOf(index)));
  }
});
