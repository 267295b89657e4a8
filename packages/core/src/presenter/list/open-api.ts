import { jsonSchemaOf } from '../../describe/json-schema.js';
import type { Attribute, JsonSchema } from '../../ir/attribute.js';
import type { FilterOperator, OpenApiOperation, OpenApiParameter } from './api.js';
import { maxSortTerms } from './criteria.js';
import { isSubqueryTimestamp, maxSubqueryTimestamps } from './filters.js';
import { maxValues } from './parameters.js';
import type { FilterField, ListRules } from './rules.js';

const meanings: Readonly<Record<FilterOperator, string>> = {
  eq: 'equals this',
  ne: 'differs from this, or is null',
  lt: 'is less than this',
  lte: 'is at most this',
  gt: 'is greater than this',
  gte: 'is at least this',
  in: 'is one of these',
  notIn: 'is none of these, or is null',
  null: 'is null, or with false is not',
  contains: 'contains this, ignoring case',
  startsWith: 'starts with this, ignoring case',
};

/** The result is the caller's to change. */
export function openApiOf(rules: ListRules, shape: Attribute): OpenApiOperation {
  const token = { type: ['string', 'null'] };
  const { $schema: _, $defs = {}, ...row } = jsonSchemaOf(shape);
  const page = objectOf({
    rows: { type: 'array', items: embedded(row, $defs as Record<string, JsonSchema>, 0) },
    next: { ...token, description: 'The token for page[after], or null on the last page.' },
    previous: { ...token, description: 'The token for page[before], or null on the first page.' },
    ...(rules.total && { total: { type: 'integer', minimum: 0, description: 'How many rows match.' } }),
  });
  const text = { type: 'string' };
  const problem = objectOf({ type: text, title: text, status: { const: 400 }, detail: text, parameter: text });
  return structuredCopy({
    parameters: [...[...rules.filter.values()].flatMap(filterParameters), ...otherParameters(rules)],
    responses: {
      200: { description: 'One page of rows.', content: { 'application/json': { schema: page } } },
      400: { description: 'A parameter is not valid.', content: { 'application/problem+json': { schema: problem } } },
    },
  });
}

/** Unlike `structuredClone`, it shares no object between two places, which a YAML writer would turn into an alias. */
function structuredCopy<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

function objectOf(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties, required: Object.keys(properties) };
}

function parameter(name: string, description: string, schema: JsonSchema): OpenApiParameter {
  return { name, in: 'query', description, schema };
}

function commaSeparated(name: string, description: string, items: JsonSchema, maxItems?: number): OpenApiParameter {
  return { ...parameter(name, description, { type: 'array', items, maxItems }), explode: false };
}

function filterParameters(field: FilterField): OpenApiParameter[] {
  const { path, operators, reader, crossesList } = field;
  const maxItems = isSubqueryTimestamp(field) ? maxSubqueryTimestamps : maxValues;
  const subject = crossesList ? `Rows with a member whose ${path}` : `Rows whose ${path}`;
  return operators.map((operator) => {
    const [name, description] = [`filter[${path}][${operator}]`, `${subject} ${meanings[operator]}.`];
    if (operator === 'eq') {
      const schema = { type: 'array', items: reader.schema, maxItems };
      return parameter(`filter[${path}]`, `${description} Repeat it for any of several values.`, schema);
    }
    if (operator === 'in' || operator === 'notIn') return commaSeparated(name, description, reader.schema, maxItems);
    if (operator === 'contains' || operator === 'startsWith') return parameter(name, description, { type: 'string' });
    return parameter(name, description, operator === 'null' ? { type: 'boolean' } : reader.schema);
  });
}

function otherParameters({ search, sort, defaultSort, defaultSize, maxSize }: ListRules): OpenApiParameter[] {
  const text = { type: 'string' };
  const searched = `Rows that have each of these words in ${search.map(({ path }) => path).join(' or ')}.`;
  const usual = defaultSort.map(({ field, descending }) => (descending ? '-' : '') + field.path).join();
  const sorted = `The order. A leading - means descending.${usual && ` By default, ${usual}.`}`;
  const sortNames = { ...text, enum: [...sort.keys()].flatMap((path) => [path, `-${path}`]) };
  return [
    ...(search.length > 0 ? [parameter('search', searched, text)] : []),
    ...(sort.size > 0 ? [commaSeparated('sort', sorted, sortNames, maxSortTerms)] : []),
    commaSeparated('fields', 'The fields to return, with a dot between levels. By default, all.', text),
    parameter('page[size]', 'The rows in a page.', {
      type: 'integer',
      minimum: 1,
      maximum: maxSize,
      default: defaultSize,
    }),
    parameter('page[after]', "A page's next token, for the page after it.", text),
    parameter('page[before]', "A page's previous token, for the page before it.", text),
    parameter('page[number]', 'The number of a page, from 1.', { type: 'integer', minimum: 1 }),
  ];
}

const treeLevels = 3;

/**
 * A result's schema, fit to stand anywhere in a document. No field is required, since `fields` may leave it out. A `$ref`
 * would be read from the document's root, so the first levels of a tree are written out.
 */
function embedded(schema: JsonSchema, defs: Record<string, JsonSchema>, level: number): JsonSchema {
  const { required: _, properties, items, prefixItems, anyOf, ...rest } = schema;
  const node = typeof schema.$ref === 'string' ? defs[schema.$ref.replace('#/$defs/', '')] : undefined;
  if (node) return level < treeLevels ? embedded(node, defs, level + 1) : { type: 'object' };
  const inner = (each: unknown): unknown =>
    typeof each === 'object' ? embedded(each as JsonSchema, defs, level) : each;
  return {
    ...rest,
    properties: properties && Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, inner(each)])),
    items: inner(items),
    prefixItems: (prefixItems as unknown[] | undefined)?.map(inner),
    anyOf: (anyOf as unknown[] | undefined)?.map(inner),
  };
}
