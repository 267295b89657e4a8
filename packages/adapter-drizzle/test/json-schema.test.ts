import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, onTestFinished, test } from 'vitest';
import { pluckMap } from '../src/index.js';
import { openSamples } from './support/samples.js';
import { nativeTargets } from './support/targets.js';

const ajv = addFormats(new Ajv2020({ strict: true, allErrors: true }));

test.each(nativeTargets)('the JSON of every column type fits its schema, on $name', async (target) => {
  const { db, table, cases, close } = await openSamples(target);
  onTestFinished(close);
  const card = pluckMap(db).define(table, (row) =>
    Object.fromEntries(cases.map(({ name }, index) => [`${index} ${name}`, row[`c${index}`]])),
  );
  const validate = ajv.compile({ type: 'array', minItems: 4, items: card.jsonSchema() });
  validate(JSON.parse(await card.toJson()));
  expect(validate.errors?.map(({ instancePath, message }) => `${instancePath} ${message}`).join('\n')).toBeUndefined();
});
