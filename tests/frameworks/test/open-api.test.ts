import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { itemList } from './shop.js';

const documentOf = (get) => ({ openapi: '3.1.0', info: { title: 'Shop', version: '1' }, paths: { '/items': { get } } });
const ajv = addFormats(new Ajv2020({ allowUnionTypes: true }));

test('the operation is valid OpenAPI 3.1', async () => {
  expect(await new Validator().validate(documentOf(itemList.openApi()))).toEqual({ valid: true });
  const broken = { ...itemList.openApi(), parameters: [{ name: 'sort' }] };
  expect((await new Validator().validate(documentOf(broken))).valid).toBe(false);
});

test.each(['', 'fields=kit.name', 'page[size]=2&page[number]=2', 'filter[id]=0', 'sort=nope'])(
  'the response to ?%s is as the operation says',
  async (request) => {
    const response = await itemList.toResponse(request);
    const { schema } = itemList.openApi().responses[response.status].content[response.headers.get('content-type')];
    const [validate, body] = [ajv.compile(schema), await response.json()];
    expect([validate(body), validate.errors]).toEqual([true, null]);
    expect(validate({ ...body, rows: [{ id: 'one' }], status: 500 })).toBe(false);
  },
);

test('each parameter is one that the list takes, with a value of its schema', async () => {
  const samples = { integer: 1, boolean: true, string: 'id', 'date-time': '2024-01-01T00:00:00Z' };
  const parameters = itemList.openApi().parameters.filter(({ name }) => !/after|before/.test(name));
  expect(parameters).toHaveLength(3 * 9 + 4 * 11 + 5);
  for (const { name, schema } of parameters) {
    const item = schema.items ?? schema;
    const value = item.enum?.[0] ?? samples[item.format ?? item.type];
    expect(ajv.validate(item, value), name).toBe(true);
    expect((await itemList.toResponse({ [name]: String(value) })).status, name).toBe(200);
  }
});
