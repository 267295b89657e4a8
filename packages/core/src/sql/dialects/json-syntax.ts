import type { Cell } from '../../drivers/session.js';
import type { ColumnType } from '../../ir/column-type.js';
import type { Fragment } from '../../ir/fragment.js';

/**
 * How the database builds JSON. It is joined as text, since JSON functions limit their arguments, sort keys and lose
 * track of nested values. Every fragment here is JSON text and never `NULL`.
 */
export interface JsonSyntax {
  /** What a statement that builds JSON needs before it, and after its `select`. */
  readonly prefix: string;
  readonly hint: string;
  /** A value, exactly. */
  cell(value: Fragment, type: ColumnType): Fragment;
  /** The reverse of `cell`, for a parsed value that is not null. */
  readCell(json: unknown): Cell;
  /** A column that tells the driver how it would parse a value, given a `select` of that value with no rows. */
  probe(sample: () => Fragment, type: ColumnType): Fragment;
  literal(text: string): Fragment;
  control(character: string): Fragment;
  concat(pieces: readonly Fragment[]): Fragment;
  /** How a subquery that builds JSON stands inside another, where not as it is. */
  readonly nested?: ((subquery: Fragment) => Fragment) | undefined;
  /** An aggregate: the array of `element` over the rows. */
  list(element: Fragment, orderBy: Fragment): Fragment;
  /** What makes `list` sort as a statement would: an explicit place for nulls, or rows numbered beforehand. */
  readonly listNeeds?: 'nullsPlaced' | 'rowNumbers';
  /** A float as the double that it prints as, where the `min` or `max` of a four-byte one would gain digits in a cell. */
  readonly printedFloat?: ((value: Fragment) => Fragment) | undefined;
  /**
   * SQL can ask for a value's real type. Where it cannot, only the driver knows what an ORM would make of the value,
   * since a migration may have changed the column and left the model alone.
   */
  readonly seesTypes: boolean;
  /** A value as `JSON.stringify` writes it. `otherwise` stands in for a value that is not of the model's type. */
  integer(value: Fragment, type: ColumnType, otherwise: () => Fragment): Fragment;
  string(value: Fragment, type: ColumnType, otherwise: () => Fragment): Fragment;
  boolean(value: Fragment, type: ColumnType, otherwise: () => Fragment): Fragment;
  /** Mends the ways in which the database escapes text differently from `JSON.stringify`. */
  normalise(text: string): string;
}
