import { stringify, withinStringLimit } from '../base/json-value.js';
import type { CellDescription } from '../describe/description.js';
import type { Call, Feed } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { type Chunk, csvChunk, type Framing, jsonChunk } from '../execute/text.js';
import type { Syntax } from '../formats/format.js';
import { escapeForHtml, jsonOfRows } from '../formats/json.js';
import { type Attribute, contains } from '../ir/attribute.js';
import type { Plan } from '../plan/plan.js';
import { type Deferred, type Hold, hasLoad, holdParam } from './deferred.js';
import { type LoadOptions, loadResults, loadValues } from './resolve.js';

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
  /** The batch, where it cannot be written before its values are known. */
  #results: { readonly rows: unknown[]; readonly opening: string } | undefined;

  constructor(shape: Attribute, syntax: Syntax, cells: readonly CellDescription[]) {
    this.#shape = shape;
    this.#syntax = syntax;
    this.#cells = cells;
  }

  async write(plan: Plan, call: Call, feed: Feed, framing: Framing): Promise<Chunk> {
    const syntax = this.#syntax;
    if (!takesPlaceholders(this.#shape, syntax))
      return this.#holdResults(await loadObjects(plan.root, call, feed), framing);
    const hold: Hold = (deferred) => `${this.#boundary}${this.#held.push(deferred) - 1}x`;
    call.shownParams = { ...call.bindings.params, [holdParam]: hold };
    const asString = { ...framing, wantsBytes: false };
    return syntax.kind === 'json'
      ? jsonChunk(plan, call, feed, syntax, asString)
      : csvChunk(plan, call, feed, syntax, this.#cells, asString);
  }

  /** Runs the loads of what `write` last gave, or of text that holds it. */
  async fill(chunk: Chunk, options: LoadOptions): Promise<string> {
    const [first = '', ...pieces] = (chunk as string).split(this.#boundary);
    if (this.#results) {
      const { rows, opening } = this.#results;
      const results = await loadResults(this.#shape, rows, options);
      return withinStringLimit(() => first + this.#textOf(results, opening) + pieces.join(''));
    }

    // Rows that several parents share are written once and then copied, so a placeholder may come more than once.
    const held = this.#held;
    this.#held = [];
    const found = pieces.map((piece) => held[Number.parseInt(piece, 10)] as Deferred);
    await loadValues(found, options);
    const quotes = this.#syntax.kind === 'json' ? 1 : 0;
    return withinStringLimit(() => {
      let text = '';
      let before = first;
      for (const [index, piece] of pieces.entries()) {
        text += before.slice(0, before.length - quotes) + this.#spell((found[index] as Deferred).value);
        before = piece.slice(piece.indexOf('x') + 1 + quotes);
      }
      return text + before;
    });
  }

  #holdResults(rows: unknown[], { isFirst, isLast }: Framing): string {
    const syntax = this.#syntax;
    if (syntax.kind === 'csv') {
      this.#results = { rows, opening: isFirst ? syntax.opening(this.#cells) : '' };
      return this.#boundary;
    }
    this.#results = { rows, opening: isFirst ? '[' : rows.length > 0 ? ',' : '' };
    return this.#boundary + (isLast() && !syntax.lines ? ']' : '');
  }

  #textOf(results: readonly unknown[], opening: string): string {
    const syntax = this.#syntax;
    if (syntax.kind === 'csv') return opening + syntax.lines(results, this.#cells);
    const text = jsonOfRows(results, syntax, opening);
    return syntax.htmlSafe ? escapeForHtml(text) : text;
  }

  #spell(value: unknown): string {
    const syntax = this.#syntax;
    if (syntax.kind === 'csv') return syntax.cell(value, 'unknown');
    return syntax.htmlSafe ? escapeForHtml(stringify(value)) : stringify(value);
  }
}

/** A `toJSON` may compute with a loaded value. In CSV, a `oneOf` may spread one over cells, and a delimiter cut it. */
function takesPlaceholders(shape: Attribute, syntax: Syntax): boolean {
  if (syntax.kind === 'csv' && !syntax.hasPlainNumbers) return false;
  return !contains(shape, (attribute) => {
    if (attribute.kind === 'choice') return syntax.kind === 'csv' && hasLoad(attribute);
    const methods = attribute.kind === 'object' ? attribute.behaviour?.methods : undefined;
    return methods?.some((each) => 'toJSON' in each) ?? false;
  });
}

function randomLetters(count: number): string {
  return String.fromCharCode(...crypto.getRandomValues(new Uint8Array(count)).map((byte) => 0x61 + (byte % 23)));
}
