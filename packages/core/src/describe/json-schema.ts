import { stringify } from '../base/json-value.js';
import type { Attribute, JsonSchema } from '../ir/attribute.js';
import type { ColumnType, ValueKind } from '../ir/column-type.js';

const schemas: Readonly<Record<ValueKind, JsonSchema>> = {
  integer: { type: 'integer' },
  float: { type: 'number' },
  bigint: { type: 'string', pattern: '^-?[0-9]+$' },
  decimal: { type: 'string' },
  text: { type: 'string' },
  uuid: { type: 'string', format: 'uuid' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  timestamp: { type: 'string', format: 'date-time' },
  json: {},
  binary: { type: 'string', contentEncoding: 'base64' },
  array: { type: 'array' },
  unknown: {},
};

/** What `toJson` writes for one result of a shape. It is the caller's to change. */
export function jsonSchemaOf(shape: Attribute): JsonSchema {
  return JSON.parse(JSON.stringify({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...schemaOf(shape) }));
}

function schemaOf(attribute: Attribute): JsonSchema {
  switch (attribute.kind) {
    case 'column':
      return orNull(ofType(attribute.column.type), attribute.column.nullable);
    case 'joined':
      return {};
    case 'expression':
      return attribute.schema ?? orNull(ofType(attribute.type), attribute.nullable);
    case 'mapped':
      return attribute.schema ?? {};
    case 'aggregate':
      return orNull(ofType(attribute.type), attribute.column !== undefined);
    case 'constant': {
      const value: unknown = JSON.parse(stringify(attribute.value));
      return value === null
        ? { type: 'null' }
        : { ...(typeof value !== 'object' && { type: typeof value }), const: value };
    }
    case 'object':
      // A toJSON can write anything.
      if (attribute.behaviour?.methods.some((methods) => 'toJSON' in methods)) return {};
      return {
        type: 'object',
        properties: Object.fromEntries(attribute.entries.map(([key, child]) => [key, schemaOf(child)])),
        required: attribute.entries.map(([key]) => key),
        additionalProperties: false,
      };
    case 'tuple': {
      const { length } = attribute.items;
      return { type: 'array', prefixItems: attribute.items.map(schemaOf), minItems: length, maxItems: length };
    }
    case 'relation': {
      const shape = schemaOf(attribute.shape);
      return attribute.many ? { type: 'array', items: shape } : orNull(shape, attribute.nullable);
    }
    case 'choice':
      return { anyOf: [...[...attribute.cases.values()].map(schemaOf), { type: 'null' }] };
  }
}

function ofType({ kind, element }: ColumnType): JsonSchema {
  // No database keeps nulls out of an array.
  return kind === 'array' && element ? { type: 'array', items: orNull(ofType(element), true) } : schemas[kind];
}

function orNull(schema: JsonSchema, nullable: boolean): JsonSchema {
  const types = [schema.type ?? []].flat();
  if (!nullable || types.includes('null') || Object.keys(schema).length === 0) return schema;
  const isPlain = types.length > 0 && !('const' in schema) && !('enum' in schema);
  return isPlain ? { ...schema, type: [...types, 'null'] } : { anyOf: [schema, { type: 'null' }] };
}
