import type { ConformanceOptions } from '@pluckmap/conformance';
import { PresenterList } from '../../../packages/core/src/presenter/list/list.js';
import { ShapePresenter } from '../../../packages/core/src/presenter/presenter.js';

/** Where each stream takes its options. */
const streams = [
  [ShapePresenter, 'stream', 2],
  [ShapePresenter, 'each', 1],
  [ShapePresenter, 'batches', 1],
  [PresenterList, 'stream', 3],
  [PresenterList, 'toResponse', 2],
] as const;

let isPatched = false;

/**
 * The suite for a driver that holds no snapshot: every stream gets `snapshot: false`, as its users would pass it. The
 * default is set on the class, since a wrapped presenter could not be nested in another.
 */
export function withoutSnapshots(adapter: ConformanceOptions): ConformanceOptions {
  if (isPatched) return adapter;
  isPatched = true;
  for (const [{ prototype }, name, position] of streams) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      args[position] = { snapshot: false, ...args[position] };
      return original.apply(this, args);
    };
  }
  return adapter;
}
