import type { Reader } from '../drivers/session.js';
import type { Layout, Output } from '../plan/plan.js';
import type { Builder, BuilderFactory, HeldRow } from './builder.js';
import { canGenerateCode, generatedBuilder } from './generated-builder.js';
import { interpretedBuilder } from './interpreted-builder.js';

/** Makes the builder of each output once. */
export class Builders {
  readonly #factories = new WeakMap<Output, BuilderFactory>();
  readonly #ofHeldRows = new WeakMap<Layout, Builder>();
  readonly #codegen: boolean;

  constructor(codegen: boolean) {
    this.#codegen = codegen;
  }

  of(output: Output, readers: readonly Reader[]): Builder {
    let factory = this.#factories.get(output);
    if (!factory) {
      factory = this.#codegen && canGenerateCode() ? generatedBuilder(output) : interpretedBuilder(output);
      this.#factories.set(output, factory);
    }
    return factory(readers);
  }

  /** A builder of the rows that waited for their child steps. It depends on no result, so it is made once. */
  ofHeldRows(layout: Layout): Builder {
    let builder = this.#ofHeldRows.get(layout);
    if (!builder) {
      const readers = layout.reads.map(
        (_, index): Reader =>
          (row) =>
            (row as HeldRow).values[index],
      );
      builder = this.of(layout.output, readers);
      this.#ofHeldRows.set(layout, builder);
    }
    return builder;
  }
}
