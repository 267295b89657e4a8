export * from '@pluckmap/core';
export {
  belongsTo,
  defineSchema,
  hasMany,
  hasOne,
  type RelationDefinition,
  type Schema,
  type SchemaModel,
  type UnknownModel,
} from '@pluckmap/core/adapter';
export { withPluckMap } from './connection/dialect.js';
export { type IntrospectOptions, introspect } from './introspect.js';
export { param } from './param.js';
export { type KyselyBuilders, type KyselyPluckMap, type KyselyPluckMapOptions, pluckMap } from './pluck-map.js';
