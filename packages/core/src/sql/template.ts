import type { Statement } from '../drivers/session.js';
import type { Fragment, ParamPart } from '../ir/fragment.js';
import type { Dialect } from './dialect.js';
import { type Bindings, paramValue, render } from './render.js';

/** A statement whose text is rendered once. A call only fills in the values of its parameters. */
export class StatementTemplate {
  readonly #sql: Fragment;
  readonly #dialect: Dialect;
  /** Where a parameter goes, its `params` hold a `Slot`. */
  readonly #rendered: Statement;

  constructor(sql: Fragment, dialect: Dialect, bindings: Bindings) {
    this.#sql = sql;
    this.#dialect = dialect;
    const slotted = sql.map((part) =>
      typeof part !== 'string' && part.kind === 'param'
        ? ({ kind: 'value', value: new Slot(part), encoded: true, verbatim: part.verbatim === true } as const)
        : part,
    );
    this.#rendered = render(slotted, dialect, bindings);
  }

  bind(bindings: Bindings): Statement {
    const { sql, texts, params: slots, verbatim } = this.#rendered;
    const params = slots.slice();
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (!(slot instanceof Slot)) continue;
      const filled = paramValue(slot.param, bindings);
      // An array has a placeholder for each member, so it changes the text.
      if (filled.kind === 'list') return render(this.#sql, this.#dialect, bindings);
      params[index] = filled.encoded || !bindings.encode ? filled.value : bindings.encode(filled.value);
    }
    return { sql, texts, params, verbatim };
  }
}

class Slot {
  readonly param: ParamPart;

  constructor(param: ParamPart) {
    this.param = param;
  }
}
