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
export { type IntrospectOptions, introspect } from './introspect.js';
export { type KnexPluckMap, type KnexPluckMapOptions, pluckMap } from './pluck-map.js';
export type { KnexBuilders } from './schema/inference.js';
