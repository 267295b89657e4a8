import { stringify } from '../base/json-value.js';
import type { Attribute, JsonSchema, Recursion, RelationAttribute } from '../ir/attribute.js';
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

/** The schemas that refer to themselves, by name. */
type Definitions = Record<string, JsonSchema>;

/** What `toJson` writes for one result of a shape. It is the caller's to change. */
export function jsonSchemaOf(shape: Attribute): JsonSchema {
  const defs: Definitions = {};
  const schema = { $schema: 'https://json-schema.org/draft/2020-12/schema', ...schemaOf(shape, defs) };
  return JSON.parse(JSON.stringify(Object.keys(defs).length > 0 ? { ...schema, $defs: defs } : schema));
}

function schemaOf(attribute: Attribute, defs: Definitions): JsonSchema {
  switch (attribute.kind) {
    case 'column':
      return orNull(ofType(attribute.column.type), attribute.column.nullable);
    case 'joined':
    case 'param':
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
        properties: Object.fromEntries(attribute.entries.map(([key, child]) => [key, schemaOf(child, defs)])),
        required: attribute.entries.map(([key]) => key),
        additionalProperties: false,
      };
    case 'tuple': {
      const { length } = attribute.items;
      return {
        type: 'array',
        prefixItems: attribute.items.map((each) => schemaOf(each, defs)),
        minItems: length,
        maxItems: length,
      };
    }
    case 'relation': {
      const shape = attribute.recursion
        ? nodeOf(attribute, attribute.recursion, defs)
        : schemaOf(attribute.shape, defs);
      return attribute.many ? { type: 'array', items: shape } : orNull(shape, attribute.nullable);
    }
    case 'choice':
      return { anyOf: [...[...attribute.cases.values()].map((each) => schemaOf(each, defs)), { type: 'null' }] };
  }
}

/** One result of a tree. Where the tree has a depth, the key of the next level is not required. */
function nodeOf({ shape, many }: RelationAttribute, { key, depth }: Recursion, defs: Definitions): JsonSchema {
  const own = schemaOf(shape, defs);
  if (depth === 1 || own.type !== 'object') return own;
  const name = `node${Object.keys(defs).length + 1}`;
  const node = { $ref: `#/$defs/${name}` };
  defs[name] = {
    ...own,
    properties: { ...(own.properties as object), [key]: many ? { type: 'array', items: node } : orNull(node, true) },
    required: [...(own.required as string[]), ...(depth === undefined ? [key] : [])],
  };
  return node;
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
