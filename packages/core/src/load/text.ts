import { stringify, withinStringLimit } from '../base/json-value.js';
import type { CellDescription } from '../describe/description.js';
import type { Call, RowSource } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { type Chunk, csvChunk, type Framing, jsonChunk, takeChunk } from '../execute/text.js';
import type { Syntax } from '../formats/format.js';
import { escapeForHtml, jsonOfRows } from '../formats/json.js';
import { type Attribute, contains } from '../ir/attribute.js';
import type { Plan } from '../plan/plan.js';
import { ByteBuffer } from '../write/byte-buffer.js';
import { writeJsonValue } from '../write/values.js';
import { type Deferred, type Hold, hasLoad, holdParam } from './deferred.js';
import { type LoadOptions, loadResults, loadValues } from './resolve.js';

/** A placeholder is the boundary, an index, and an x. */
const terminator = 'x'.charCodeAt(0);

/**
 * The JSON or CSV of one call whose shape has loads. Rows are written as they would be with no load, each deferred
 * value as a placeholder, and `fill` replaces those. Like a MIME boundary, a placeholder is random text that no row holds.
 */
export class LoadedText {
  readonly #shape: Attribute;
  readonly #syntax: Syntax;
  readonly #cells: readonly CellDescription[];
  readonly #boundary = randomLetters(16);
  #held: Deferred[] = [];
  #wantsBytes = false;
  /** The batch, where it cannot be written before its values are known. */
  #results: { readonly rows: unknown[]; readonly opening: string } | undefined;

  constructor(shape: Attribute, syntax: Syntax, cells: readonly CellDescription[]) {
    this.#shape = shape;
    this.#syntax = syntax;
    this.#cells = cells;
  }

  async write(plan: Plan, call: Call, readRows: RowSource, framing: Framing): Promise<Chunk> {
    const syntax = this.#syntax;
    this.#wantsBytes = framing.wantsBytes;
    if (!takesPlaceholders(this.#shape, syntax))
      return this.#holdResults(await loadObjects(plan.root, call, readRows), framing);
    const hold: Hold = (deferred) => `${this.#boundary}${this.#held.push(deferred) - 1}x`;
    call.shownParams = { ...call.bindings.params, [holdParam]: hold };
    const asBytes = { ...framing, wantsBytes: true };
    return syntax.kind === 'json'
      ? jsonChunk(plan, call, readRows, syntax, asBytes)
      : csvChunk(plan, call, readRows, syntax, this.#cells, asBytes);
  }

  /** Runs the loads of what `write` last gave, and gives the finished chunk. */
  async fill(chunk: Chunk, options: LoadOptions): Promise<Chunk> {
    if (this.#results) {
      const { rows, opening } = this.#results;
      const results = await loadResults(this.#shape, rows, options);
      return withinStringLimit(() => this.#textOf(results, opening) + (chunk as string));
    }
    const text = typeof chunk === 'string' ? Buffer.from(chunk) : (chunk as Buffer);
    const { found, bounds } = this.#findPlaceholders(text);
    await loadValues(found, options);

    const out = ByteBuffer.take();
    out.reserve(text.length);
    out.length = text.copy(out.bytes);
    let position = 0;
    for (let index = 0; index < found.length; index++) {
      out.repeat(position, bounds[index * 2] as number);
      this.#writeValue((found[index] as Deferred).value, out);
      position = bounds[index * 2 + 1] as number;
    }
    out.repeat(position, text.length);
    return takeChunk(out, text.length, this.#wantsBytes);
  }

  /** Rows that several parents share are written once and then copied, so a placeholder may come more than once. */
  #findPlaceholders(text: Buffer): { found: Deferred[]; bounds: number[] } {
    const boundary = Buffer.from(this.#boundary);
    const quotes = this.#syntax.kind === 'json' ? 1 : 0;
    const found: Deferred[] = [];
    const bounds: number[] = [];
    for (let start = text.indexOf(boundary), end = 0; start >= 0; start = text.indexOf(boundary, end)) {
      let index = 0;
      for (end = start + boundary.length; text[end] !== terminator; end++)
        index = index * 10 + (text[end] as number) - 0x30;
      found.push(this.#held[index] as Deferred);
      bounds.push(start - quotes, end + 1 + quotes);
    }
    this.#held = [];
    return { found, bounds };
  }

  #writeValue(value: unknown, out: ByteBuffer): void {
    const syntax = this.#syntax;
    if (syntax.kind === 'csv') out.writeText(syntax.cell(value, 'unknown'));
    else if (syntax.htmlSafe) out.writeText(escapeForHtml(stringify(value)));
    else writeJsonValue(value, out);
  }

  /** Returns the text that comes after the rows. */
  #holdResults(rows: unknown[], { isFirst, isLast }: Framing): string {
    const syntax = this.#syntax;
    if (syntax.kind === 'csv') {
      this.#results = { rows, opening: isFirst ? syntax.opening(this.#cells) : '' };
      return '';
    }
    this.#results = { rows, opening: isFirst ? '[' : rows.length > 0 ? ',' : '' };
    return isLast() && !syntax.lines ? ']' : '';
  }

  #textOf(results: readonly unknown[], opening: string): string {
    const syntax = this.#syntax;
    if (syntax.kind === 'csv') return opening + syntax.lines(results, this.#cells);
    const text = jsonOfRows(results, syntax, opening);
    return syntax.htmlSafe ? escapeForHtml(text) : text;
  }
}

/** A `toJSON` may compute with a loaded value. In CSV, a `oneOf` may spread one over cells, and a delimiter cut it. */
function takesPlaceholders(shape: Attribute, syntax: Syntax): boolean {
  if (typeof Buffer !== 'function' || (syntax.kind === 'csv' && !syntax.hasPlainNumbers)) return false;
  return !contains(shape, (attribute) => {
    if (attribute.kind === 'choice') return syntax.kind === 'csv' && hasLoad(attribute);
    const methods = attribute.kind === 'object' ? attribute.behaviour?.methods : undefined;
    return methods?.some((each) => 'toJSON' in each) ?? false;
  });
}

function randomLetters(count: number): string {
  return String.fromCharCode(...crypto.getRandomValues(new Uint8Array(count)).map((byte) => 0x61 + (byte % 23)));
}
