export { type XlsxOptions, xlsx } from './format.js';
