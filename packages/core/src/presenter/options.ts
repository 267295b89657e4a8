import { InvalidInputError } from '../errors.js';
import { checkOptions } from '../formats/format.js';
import { alwaysSmall } from '../plan/read-size.js';
import type { RunOptions } from './api.js';

export const scopeOptionNames = ['where', 'orderBy', 'limit', 'offset'];

/** What every call takes. */
export const runOptionNames = [
  'params',
  'connection',
  'signal',
  'where',
  'batchSize',
  'onProgress',
  'snapshot',
  'strategy',
];

/** What a call takes unless it picks its own rows, as `page` and `find` do. */
export const callOptionNames = [...runOptionNames, 'orderBy', 'limit', 'offset'];

export function checkRunOptions(options: RunOptions, names: readonly string[]): void {
  checkOptions(options, names, 'This call');
  checkStrategy(options.strategy);
  if (options.batchSize !== undefined) checkCount(options.batchSize, 'batchSize');
}

export function checkStrategy(strategy: unknown): void {
  if (strategy === undefined || strategy === 'auto' || strategy === 'single' || strategy === 'batched') return;
  if (strategy === alwaysSmall) return;
  throw new InvalidInputError("The strategy is 'auto', 'single' or 'batched'.");
}

export function checkCount(count: unknown, name: string): void {
  if (Number.isInteger(count) && (count as number) >= 1 && (count as number) < 2 ** 31) return;
  throw new InvalidInputError(`${name} must be a whole number from 1 up.`);
}
