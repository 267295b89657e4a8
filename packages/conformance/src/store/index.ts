export * from './portable.js';
export { readStore } from './read.js';
