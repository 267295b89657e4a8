import type { ConformanceOptions } from '@pluckmap/conformance';
import { ShapePresenter } from '../../../packages/core/src/presenter/presenter.js';

/** Where each stream takes its options. */
const optionsAt = { stream: 2, each: 1, batches: 1 };

let isPatched = false;

/**
 * The suite for a driver that holds no snapshot: every stream gets `snapshot: false`, as its users would pass it. The
 * default is set on the class, since a wrapped presenter could not be nested in another.
 */
export function withoutSnapshots(adapter: ConformanceOptions): ConformanceOptions {
  if (isPatched) return adapter;
  isPatched = true;
  for (const [name, position] of Object.entries(optionsAt)) {
    const original = ShapePresenter.prototype[name];
    ShapePresenter.prototype[name] = function (...args) {
      args[position] = { snapshot: false, ...args[position] };
      return original.apply(this, args);
    };
  }
  return adapter;
}
