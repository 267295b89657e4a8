import type { Decoding } from '../decode/decoding.js';
import type { WireColumn } from '../drivers/session.js';
import type { ColumnType } from '../ir/column-type.js';
import type { Layout, Output } from '../plan/plan.js';

/** How a cell's bytes can become output without being decoded. A cell that fails its rule's test is decoded after all. */
export const Copy = {
  never: 0,
  /** A JSON number, if it is short and in JavaScript's own spelling. */
  number: 1,
  /** As `number`, with no fraction. */
  integer: 2,
  text: 3,
  /** A string of digits, if it has the declared scale. */
  digits: 4,
  /** PostgreSQL's `t` or `f`. */
  boolean: 5,
} as const;

export type Copy = (typeof Copy)[keyof typeof Copy];

export interface CopyRule {
  readonly copy: Copy;
  /** The cell's place in a `WireRow`. */
  readonly index: number;
  /** For `digits`: how many must follow the point, or -1 for any number. */
  readonly scale: number;
}

const never: CopyRule = { copy: Copy.never, index: 0, scale: -1 };

export function copyRuleOf(output: Output, { reads }: Layout, { columns }: Decoding): CopyRule {
  const wire = output.kind === 'value' ? columns[reads[output.read]?.column as number]?.wire : undefined;
  if (!wire || output.kind !== 'value') return never;
  const { type } = output;
  const scale = type.origin === 'orm' ? -1 : type.kind === 'bigint' ? 0 : (type.scale ?? -1);
  return { copy: type.origin === 'orm' ? ofOrmType(type, wire) : ofDeclaredType(type, wire), index: wire.index, scale };
}

function ofOrmType({ transparent, kind, decode }: ColumnType & { origin: 'orm' }, { stock }: WireColumn): Copy {
  if (decode && !transparent) return Copy.never;
  const isAny = decode === undefined;
  if (stock === 'number' && (isAny || kind === 'integer' || kind === 'float'))
    return kind === 'integer' ? Copy.integer : Copy.number;
  if (stock === 'boolean' && (isAny || kind === 'boolean')) return Copy.boolean;
  if (stock !== 'string') return Copy.never;
  if (kind === 'decimal') return Copy.digits;
  return isAny || kind === 'text' || kind === 'uuid' || kind === 'date' ? Copy.text : Copy.never;
}

function ofDeclaredType({ kind, convert }: ColumnType & { origin: 'declared' }, { form }: WireColumn): Copy {
  if (convert || form === 'other') return Copy.never;
  if (kind === 'text' || kind === 'uuid') return Copy.text;
  if (kind === 'decimal' || kind === 'bigint') return Copy.digits;
  if (kind === 'integer') return Copy.integer;
  if (kind === 'float') return Copy.number;
  return kind === 'boolean' && form === 'boolean' ? Copy.boolean : Copy.never;
}
