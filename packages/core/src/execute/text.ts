import { withinStringLimit } from '../base/json-value.js';
import type { CellDescription } from '../describe/description.js';
import type { CsvSyntax } from '../formats/csv.js';
import { escapeForHtml, type JsonSyntax, jsonOfRows, jsonOfTexts } from '../formats/json.js';
import type { Plan, Step } from '../plan/plan.js';
import { ByteBuffer } from '../write/byte-buffer.js';
import { isWritableAsJson } from '../write/program.js';
import type { Call, RowSource } from './call.js';
import { canWriteCsv, writeCsv } from './csv-bytes.js';
import { writeJson } from './json-bytes.js';
import { readJsonTexts, writeJsonTexts } from './json-text.js';
import { loadObjects } from './objects.js';

/** Takes the shortest way from a batch of rows to the text of a built-in format. */

export type Chunk = string | Uint8Array;

/** Where a batch stands in the whole output. */
export interface Framing {
  readonly isFirst: boolean;
  /** Asked once the batch has been read. */
  readonly isLast: () => boolean;
  /** The caller would rather have bytes than a string. */
  readonly wantsBytes: boolean;
}

const writable = new WeakMap<Step, boolean>();

export function jsonChunk(
  plan: Plan,
  call: Call,
  readRows: RowSource,
  syntax: JsonSyntax,
  framing: Framing,
): Promise<Chunk> {
  const { root, gaps } = plan;
  if (!writable.has(root)) writable.set(root, isWritableAsJson(root));
  const asBytes = typeof Buffer === 'function' && (gaps ? framing.wantsBytes : writable.get(root));
  if (!asBytes) return jsonString(plan, call, readRows, syntax, framing);

  const { lines, htmlSafe } = syntax;
  const out = ByteBuffer.take();
  const written = gaps
    ? writeJsonTexts(root, gaps, call, readRows, lines, out)
    : writeJson(root, call, readRows, lines, out);
  return written.then((start) => {
    // The first row's comma becomes the bracket.
    if (framing.isFirst && !lines && out.length > start) out.bytes[start] = 0x5b;
    else if (framing.isFirst && !lines) out.writeText('[');
    out.writeText(closingOf(syntax, framing));
    const chunk = takeChunk(out, start, framing.wantsBytes && !htmlSafe);
    return htmlSafe ? escapeForHtml(chunk as string) : chunk;
  });
}

async function jsonString(
  { root, gaps }: Plan,
  call: Call,
  readRows: RowSource,
  syntax: JsonSyntax,
  framing: Framing,
): Promise<string> {
  const openingFor = (rowCount: number): string => (framing.isFirst ? '[' : rowCount > 0 ? ',' : '');
  let text: string;
  if (gaps) {
    const texts: string[] = [];
    await readJsonTexts(root, gaps, call, readRows, (each) => texts.push(each));
    text = jsonOfTexts(texts, syntax.lines, openingFor(texts.length));
  } else {
    const rows = await loadObjects(root, call, readRows);
    text = jsonOfRows(rows, syntax, openingFor(rows.length));
  }
  return withinStringLimit(() => (syntax.htmlSafe ? escapeForHtml(text) : text) + closingOf(syntax, framing));
}

function closingOf({ lines }: JsonSyntax, { isLast }: Framing): string {
  return isLast() && !lines ? ']' : '';
}

export async function csvChunk(
  { root }: Plan,
  call: Call,
  readRows: RowSource,
  syntax: CsvSyntax,
  cells: readonly CellDescription[],
  framing: Framing,
): Promise<Chunk> {
  const opening = framing.isFirst ? syntax.opening(cells) : '';
  if (typeof Buffer !== 'function' || !canWriteCsv(root, syntax)) {
    const rows = await loadObjects(root, call, readRows);
    return withinStringLimit(() => opening + syntax.lines(rows, cells));
  }
  const out = ByteBuffer.take();
  out.writeText(opening);
  await writeCsv(root, call, readRows, syntax, out);
  return takeChunk(out, 0, framing.wantsBytes);
}

export function bytesOf(chunk: Chunk): Uint8Array {
  return typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
}

/** After a failure the buffer is never released, since a driver may still be writing to it. */
export function takeChunk(out: ByteBuffer, start: number, asBytes: boolean): Chunk {
  const chunk = asBytes ? out.bytesFrom(start) : out.textFrom(start);
  out.release();
  return chunk;
}
