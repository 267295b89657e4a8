import type { RawRow, ResultColumn } from '../drivers/session.js';
import type { RowSource } from '../execute/call.js';
import type { Fragment } from '../ir/fragment.js';
import type { Plan } from '../plan/plan.js';

/** Reads values of its own beside each root row, and decides whether the row is presented. A page is made so. */
export interface RowPicker {
  /** What the root statement selects ahead of the plan's own columns. */
  readonly leading: readonly Fragment[];
  /** Forgets any earlier rows. */
  reset(): void;
  /** `columns` are those of `leading`. */
  open(columns: readonly ResultColumn[]): (row: RawRow) => boolean;
}

export function picked(readRows: RowSource, picker: RowPicker, { root: { width } }: Plan): RowSource {
  return async (sink) => {
    let rowCount = 0;
    picker.reset();
    await readRows((columns) => {
      const isPicked = picker.open(columns.slice(-width - picker.leading.length, -width));
      const consume = sink(columns);
      return (row) => {
        if (!isPicked(row)) return;
        rowCount++;
        consume(row);
      };
    });
    return rowCount;
  };
}
