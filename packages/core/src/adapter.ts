export { didYouMean } from './base/nearest-name.js';
export type { Adapter, DialectName, OrmExpression, ShapeUsage } from './contract/adapter.js';
export type {
  BetterSqlite3Lease,
  GeneralLease,
  GeneralResult,
  Lease,
  LeaseOptions,
  Mysql2Lease,
  Mysql2QueryOptions,
  PgLease,
} from './contract/lease.js';
export {
  rowCount,
  type SelectClauses,
  selectItemOf,
  selectQuery,
  setOperationQuery,
  tablesIn,
} from './contract/select.js';
export { leaseClient } from './drivers/recognise.js';
export { describeDatabase } from './introspect/database.js';
export type { LazyRelations, RowVariable } from './ir/attribute.js';
export {
  type ColumnType,
  driverType,
  type OrmType,
  type Storage,
  storageOf,
  type ValueKind,
} from './ir/column-type.js';
export { bound, type Fragment, fragment, identifier, joinFragments, type OrderTerm, type Part } from './ir/fragment.js';
export { type Column, type ColumnOrder, fits, type Hop, type Model, type Relation } from './ir/model.js';
export type { ClauseQuery, JoinedTable, Query } from './ir/query.js';
export { orderTermsOf } from './ir/sql-text.js';
export { createPluckMap } from './presenter/pluck-map.js';
export { belongsTo, defineSchema, hasMany, hasOne, type RelationDefinition, type Schema } from './schema/definition.js';
export type { BuilderTypes, SchemaModel, SchemaTypes, UnknownModel } from './schema/inference.js';
export { modelsOf } from './schema/models.js';
export type { ModelType, OrmTypes, RelationType } from './shape/inference.js';
export { isReference } from './shape/reference.js';
export { fragmentOf, interpolated, ormValue } from './shape/sql.js';
export { columnOf } from './shape/types.js';
