export { stringify } from './base/json-value.js';
export type { AttributeDescription, CellDescription } from './describe/description.js';
export {
  DefinitionError,
  InvalidInputError,
  LimitError,
  MissingColumnError,
  MissingRelationError,
  NotFoundError,
  PluckMapError,
  QueryError,
  UnsupportedError,
  WrongModelError,
} from './errors.js';
export type { QueryEvent } from './execute/call.js';
export { type CsvOptions, csv } from './formats/csv.js';
export { defineFormat, type Format, type FormatInput } from './formats/format.js';
export { json, ndjson } from './formats/json.js';
export type { Fetch, Strategy } from './plan/plan.js';
export type {
  Cursor,
  Explanation,
  Infer,
  Page,
  PageOptions,
  PlannedStatement,
  PlanOptions,
  PluckMapOptions,
  Presenter,
  Projection,
  RunOptions,
} from './presenter/api.js';
export type { List, ListDefinition, ListPage } from './presenter/list/api.js';
export type { DefineOptions, PluckMap, SourceModel } from './presenter/pluck-map-api.js';
export type { Prepared } from './presenter/reads-api.js';
export { avg, count, exists, max, min, sum } from './shape/aggregates.js';
export { column, columns, map, oneOf, value } from './shape/attributes.js';
export type { Helpers } from './shape/helpers.js';
export type { SqlSource, Value } from './shape/inference.js';
export { load } from './shape/load.js';
export { many, one, translated } from './shape/relations.js';
export { asc, desc, type RelationScope } from './shape/scope.js';
export { type Param, param, type Sql, sql } from './shape/sql.js';
export { type TreeNode, tree } from './shape/tree.js';
export { type Type, types } from './shape/types.js';
export type { MissingIndex } from './sql/missing-indexes.js';
