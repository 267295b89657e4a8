export * from '@pluckmap/core';
export { type IntrospectOptions, introspect } from './introspect/introspect.js';
export { type KnexPluckMap, type KnexPluckMapOptions, pluckMap } from './pluck-map.js';
export { belongsTo, defineSchema, hasMany, hasOne, type Schema } from './schema/definition.js';
