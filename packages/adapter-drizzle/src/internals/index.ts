/** All that PluckMap knows of Drizzle's private parts is in this folder, and is tested on each supported version. */
export * from './entities.js';
export type * from './objects.js';
export * from './relations.js';
export * from './sessions.js';
