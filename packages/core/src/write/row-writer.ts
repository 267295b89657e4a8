import { absent, keepLayoutOf } from '../base/specimens.js';
import type { Builder } from '../decode/builder.js';
import type { Decoding } from '../decode/decoding.js';
import type { RawRow } from '../drivers/session.js';
import { createWireRow, type WireRow } from '../drivers/wire-row.js';
import { decodeTime } from '../drivers/wire-time.js';
import type { Layout, LoadedOutput, Output } from '../plan/plan.js';
import { type ByteBuffer, encodeText } from './byte-buffer.js';
import {
  copyBoolean,
  copyCsvText,
  copyDigits,
  copyInteger,
  copyJsonString,
  copyLiteral,
  copyNumber,
  isDay,
  type Literal,
  withDecimalSeparator,
} from './copy-cells.js';
import { copyJsonDocument } from './copy-json.js';
import { Copy, type CopyRule, copyRuleOf, noCopy } from './copy-rule.js';
import { writeTime } from './iso-date.js';
import type { Instruction, Program } from './program.js';

export type ValueWriter = (value: unknown, out: ByteBuffer) => void;

/** What differs between JSON and CSV, cell by cell. */
export interface Spelling {
  /** The class of each byte, for CSV; `undefined` for JSON. */
  readonly csv: Uint8Array | undefined;
  /** Writes a decoded value. */
  writerOf(output: Output): ValueWriter;
}

/** An instruction that is bound to one result. All have the same fields, which keeps the row loop fast. */
interface Operation {
  readonly kind: number;
  readonly literal: Literal;
  readonly otherwise: Literal;
  readonly index: number;
  readonly detail: number;
  readonly end: number;
  readonly read: Builder;
  /** Reads what the driver gave, where that may be a string to copy. */
  readonly readCell: Builder;
  readonly writeValue: ValueWriter;
  readonly child: LoadedOutput | undefined;
}

const text = 10;
const present = 11;
const child = 12;

/** Room for escapes in a copied string. One with more is decoded. */
const escapeRoom = 64;

/** Writes the rows of one result as text, copying the server's bytes wherever that is proven to be the same. */
export class RowWriter {
  readonly #operations: readonly Operation[];
  readonly #csv: Uint8Array | undefined;
  /** The most that a row writes besides its cells' own bytes. */
  readonly #overhead: number;
  /** How many cells are copied. The same one may be shown more than once. */
  readonly #copies: number;

  constructor(program: Program, layout: Layout, decoding: Decoding, spelling: Spelling) {
    this.#operations = program.map((instruction) => bind(instruction, layout, decoding, spelling));
    this.#csv = spelling.csv;
    this.#overhead = this.#operations.reduce(
      (sum, { literal, otherwise }) => sum + literal.length + otherwise.length + escapeRoom + 8,
      0,
    );
    const copied = this.#operations
      .filter(({ kind, index }) => kind > Copy.never && kind < text && index >= 0)
      .map(({ index }) => index);
    this.#copies = copied.length === 0 ? 0 : copied.length - new Set(copied).size + 1;
  }

  write(raw: RawRow, out: ByteBuffer, leaveHole: ((child: LoadedOutput, row: RawRow) => void) | undefined): void {
    const operations = this.#operations;
    const csv = this.#csv;
    const row = raw as WireRow;
    const room = this.#copies === 0 ? this.#overhead : this.#overhead + this.#copies * (row.end - row.start);
    out.reserve(room);
    let { bytes: to, view, length: position } = out;

    for (let next = 0; next < operations.length; next++) {
      const operation = operations[next] as Operation;
      const { kind } = operation;
      position = copyLiteral(operation.literal, view, position);
      if (kind >= text) {
        if (kind === child) {
          out.length = position;
          leaveHole?.(operation.child as LoadedOutput, raw);
        } else if (kind === present && operation.read(raw) === null) {
          position = copyLiteral(operation.otherwise, view, position);
          next = operation.end - 1;
        }
        continue;
      }

      if (kind !== Copy.never && operation.index >= 0) {
        const after = copyCell(operation, row, operation.index, to, view, position, csv);
        if (after >= 0) {
          position = after;
          continue;
        }
      }
      out.length = position;
      if (kind === Copy.never || operation.index >= 0 || !copyString(operation, raw, out, csv)) {
        operation.writeValue(operation.read(raw), out);
      }
      out.reserve(room);
      ({ bytes: to, view, length: position } = out);
    }
    out.length = position;
  }
}

keepLayoutOf(new RowWriter([], absent, absent, { csv: undefined, writerOf: absent }));

/** A string that a driver made, as bytes again. */
let encoded: WireRow | undefined;

/** Longer strings are parsed. */
const maxEncoded = 16_384;

/** Copies a cell that is a string by the rule for bytes, and says whether it did. */
function copyString(operation: Operation, raw: RawRow, out: ByteBuffer, csv: Uint8Array | undefined): boolean {
  const cell = operation.readCell(raw);
  if (typeof cell !== 'string' || cell.length > maxEncoded) return false;
  encoded ??= Object.assign(createWireRow(1), { bytes: Buffer.allocUnsafeSlow(maxEncoded * 3) });
  const length = encodeText(cell, encoded.bytes, 0);
  encoded.ends[0] = length;
  out.reserve(length + escapeRoom);
  const after = copyCell(operation, encoded, 0, out.bytes, out.view, out.length, csv);
  if (after >= 0) out.length = after;
  return after >= 0;
}

function copyCell(
  { kind, detail }: Operation,
  row: WireRow,
  index: number,
  to: Uint8Array,
  view: DataView,
  position: number,
  csv: Uint8Array | undefined,
): number {
  const start = row.starts[index] as number;
  const end = row.ends[index] as number;
  const from = row.bytes;
  if (start < 0) {
    if (csv) return position;
    view.setUint32(position, 0x6e756c6c);
    return position + 4;
  }
  if (kind === Copy.integer) return copyInteger(from, start, end, to, position);
  if (kind === Copy.day && !isDay(from, start, end)) return -1;
  if (kind === Copy.text || kind === Copy.day)
    return csv
      ? copyCsvText(row, start, end, to, position, csv)
      : copyJsonString(row.view(), start, end, view, position, escapeRoom);
  if (kind === Copy.number) {
    const after = copyNumber(from, start, end, to, position);
    return csv ? withDecimalSeparator(to, position, after, csv) : after;
  }
  if (kind === Copy.boolean) return copyBoolean(from, start, end, view, position);
  if (kind === Copy.timestamp) return writeTime(decodeTime(from, start, end, detail), to, position, !csv);
  if (kind === Copy.json) return copyJsonDocument(from, row.view(), start, end, to, position);
  if (csv) return withDecimalSeparator(to, position, copyDigits(from, start, end, to, position, detail), csv);
  const after = copyDigits(from, start, end, to, position + 1, detail);
  if (after < 0) return after;
  to[position] = to[after] = 0x22;
  return after + 1;
}

const nothing: Literal = { words: new Int32Array(0), length: 0 };
const unused = (): void => {};

function bind(instruction: Instruction, layout: Layout, decoding: Decoding, spelling: Spelling): Operation {
  const rule =
    instruction.kind === 'value' ? inFormat(copyRuleOf(instruction.output, layout, decoding), spelling) : undefined;
  const output = instruction.kind === 'value' ? instruction.output : undefined;
  const isPresent = instruction.kind === 'present';
  return {
    kind: rule ? rule.copy : isPresent ? present : instruction.kind === 'child' ? child : text,
    literal: instruction.literal,
    otherwise: isPresent ? instruction.otherwise : nothing,
    index: rule?.index ?? 0,
    detail: rule?.detail ?? 0,
    end: isPresent ? instruction.end : 0,
    read:
      instruction.kind === 'value'
        ? decoding.builderOf(instruction.output)
        : isPresent
          ? (decoding.readers[instruction.read] as Builder)
          : unused,
    readCell: output?.kind === 'value' ? (decoding.readers[output.read] as Builder) : unused,
    writeValue: instruction.kind === 'value' ? spelling.writerOf(instruction.output) : unused,
    child: instruction.kind === 'child' ? instruction.output : undefined,
  };
}

/** In CSV, JSON needs quoting, and so does a time where the delimiter is a colon. */
function inFormat(rule: CopyRule, { csv }: Spelling): CopyRule {
  return csv && (rule.copy === Copy.json || (rule.copy === Copy.timestamp && csv[0x3a] !== 0)) ? noCopy : rule;
}
