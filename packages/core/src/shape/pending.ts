import type { Adapter } from '../contract/adapter.js';
import type { Attribute, RowVariable } from '../ir/attribute.js';
import type { HiddenColumns } from '../ir/model.js';
import { refuseConversion } from './reference.js';

/** Where in a presenter an attribute stands. */
export interface ShapeContext {
  readonly adapter: Adapter;
  readonly path: string;
  /** The rows of the enclosing callbacks, outermost first. */
  readonly rows: readonly RowVariable[];
  /** The objects and arrays that enclose it. */
  readonly ancestors: readonly object[];
  /** What a shape callback gets as its second argument. */
  readonly helpers: object;
  readonly hidden?: HiddenColumns | undefined;
}

/** What a helper returns. It becomes IR once its place is known, so that every error can name its path. */
export class Pending<T = never> {
  declare readonly '~value': T;
  readonly build: (context: ShapeContext) => Attribute;

  constructor(build: (context: ShapeContext) => Attribute) {
    this.build = build;
  }

  [Symbol.toPrimitive](): never {
    return refuseConversion();
  }
}
