export * from '@pluckmap/core';
export { belongsTo, defineSchema, hasMany, hasOne, type Schema } from '@pluckmap/core/adapter';
export { lending } from './lending.js';
export { pluckMap } from './pluck-map.js';
