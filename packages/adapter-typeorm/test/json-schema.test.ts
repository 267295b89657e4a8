import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { samplesOf } from './column-samples.js';
import { databases, isVersion1, onEach, useDatabase } from './connect.js';
import { createSampleTable, propertyOf, sampleEntity } from './sample-table.js';

const ajv = addFormats(new Ajv2020({ strict: true, allErrors: true }));

/** Samples that no schema of their type covers: a year before 0, and what SQLite lets any column hold. */
const outOfType = { postgres: ['a far timestamp'], sqlite: ['an integer column that holds something else', 'uuid'] };

onEach(databases, (name) => {
  const samples = samplesOf[name].filter(({ options }) => options.type !== 'jsonb' || name !== 'sqlite' || isVersion1);
  const entities = [sampleEntity(samples)];
  const options = { entities, synchronize: false, installExtensions: false, legacySpatialSupport: false };
  const db = useDatabase(name, options, () => createSampleTable(db.database, samples));

  test('the JSON of every column type fits its schema', async () => {
    const card = db.pm.define('Sample', (row) =>
      Object.fromEntries(samples.map(({ title }, index) => [`${index} ${title}`, row[propertyOf(index)]])),
    );
    const validate = ajv.compile({ type: 'array', minItems: 3, items: card.jsonSchema() });
    validate(JSON.parse(await card.toJson()));
    const misfits = (validate.errors ?? []).map(({ instancePath }) => instancePath.replace(/^\S+ /, ''));
    expect(new Set(misfits)).toEqual(new Set(outOfType[name]));
  });
});
