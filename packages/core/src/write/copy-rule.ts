import type { Decoding } from '../decode/decoding.js';
import type { WireColumn } from '../drivers/session.js';
import { TimeText } from '../drivers/wire-time.js';
import type { ColumnType, DeclaredType, OrmType } from '../ir/column-type.js';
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
  boolean: 5,
  /** Text, if it is `YYYY-MM-DD`. */
  day: 6,
  /** Rewritten as a `Date` would write itself. */
  timestamp: 7,
  /** An object or an array, without its spaces. */
  json: 8,
} as const;

export type Copy = (typeof Copy)[keyof typeof Copy];

export interface CopyRule {
  readonly copy: Copy;
  /** The cell's place in a `WireRow`, or -1 where the driver has already made a string of it. */
  readonly index: number;
  /** For `digits`: how many must follow the point, or -1 for any number. For `timestamp`: its `TimeText` flags. */
  readonly detail: number;
}

export const noCopy: CopyRule = { copy: Copy.never, index: 0, detail: 0 };

type Rule = readonly [copy: Copy, detail?: number];

export function copyRuleOf(output: Output, { reads }: Layout, { columns }: Decoding): CopyRule {
  const column = output.kind === 'value' ? columns[reads[output.read]?.column as number] : undefined;
  if (!column || output.kind !== 'value') return noCopy;
  const { wire } = column;
  const [copy, detail = -1] = wire ? ofBytes(output.type, wire) : ofString(output.type);
  return { copy, index: wire?.index ?? -1, detail };
}

function ofBytes(type: ColumnType, wire: WireColumn): Rule {
  return type.origin === 'orm' ? ofOrmType(type, wire) : ofDeclaredType(type, wire);
}

/** What is worth doing to a string that would otherwise be parsed. */
function ofString(type: ColumnType): Rule {
  if (type.origin === 'declared') {
    if (type.convert) return [Copy.never];
    if (type.kind === 'timestamp') return [Copy.timestamp, TimeText.utc | TimeText.zoned];
    return [type.kind === 'json' ? Copy.json : Copy.never];
  }
  if (type.parses === undefined || type.select) return [Copy.never];
  if (type.parses === 'json') return [Copy.json];
  const [flags, sample] = timestampKinds[type.parses];
  // An ORM leaves such text to `new Date`, and engines differ in what they make of it.
  const decoded = type.decode?.(sample);
  return decoded instanceof Date && decoded.getTime() === sampleTime ? [Copy.timestamp, flags] : [Copy.never];
}

const sampleTime = Date.UTC(2021, 2, 4, 5, 6, 7, 89);
const timestampKinds = {
  timestamp: [TimeText.utc, '2021-03-04 05:06:07.089999'],
  'timestamp(3)': [TimeText.utc | TimeText.zulu | TimeText.milliseconds, '2021-03-04 05:06:07.089'],
  timestamptz: [TimeText.zoned, '2021-03-04 02:06:07.089999-03'],
} as const;

function ofOrmType(type: OrmType, { stock, timeText }: WireColumn): Rule {
  const { transparent, kind, decode, parses } = type;
  if (parses && stock === 'string') return ofString(type);
  if (parses === 'json' && stock === 'json') return [Copy.json];
  if (decode && !transparent) return [Copy.never];
  const is = (...kinds: ColumnType['kind'][]): boolean => decode === undefined || kinds.includes(kind);
  if (stock === 'number' && is('integer', 'float')) return [kind === 'integer' ? Copy.integer : Copy.number];
  if (stock === 'boolean' && is('boolean')) return [Copy.boolean];
  if (stock === 'timestamp' && is('timestamp')) return [Copy.timestamp, timeText];
  if (stock === 'json' && is('json')) return [Copy.json];
  if (stock !== 'string') return [Copy.never];
  if (kind === 'decimal') return [Copy.digits];
  return [is('text', 'uuid', 'date') ? Copy.text : Copy.never];
}

function ofDeclaredType(type: DeclaredType, { form }: WireColumn): Rule {
  if (type.convert || form === 'other') return [Copy.never];
  switch (type.kind) {
    case 'text':
    case 'uuid':
      return [Copy.text];
    case 'decimal':
      return [Copy.digits, type.scale ?? -1];
    case 'bigint':
      return [Copy.digits, 0];
    case 'integer':
      return [Copy.integer];
    case 'float':
      return [Copy.number];
    case 'boolean':
      return [Copy.boolean];
    case 'date':
      return [Copy.day];
    default:
      return ofString(type);
  }
}
