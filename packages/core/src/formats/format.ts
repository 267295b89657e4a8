import { didYouMean } from '../base/nearest-name.js';
import type { AttributeDescription, CellDescription } from '../describe/description.js';
import type { Labels } from '../describe/labels.js';
import { InvalidInputError } from '../errors.js';
import type { CsvSyntax } from './csv.js';
import type { JsonSyntax } from './json.js';

/**
 * What a format is given to write.
 *
 * @example
 * async function* write({ batches }: FormatInput) { for await (const rows of batches) yield `${rows.length}\n`; }
 */
export interface FormatInput {
  readonly attributes: readonly AttributeDescription[];
  /**
   * The shape as the columns of a flat table. It throws an `UnsupportedError` for a shape that holds a list.
   * With `labels`, as the option `header` of `csv` takes them, each cell's `name` is its label.
   */
  cells(labels?: Labels): readonly CellDescription[];
  readonly batches: AsyncIterable<readonly unknown[]>;
}

/**
 * A way to write results, for `render` and `stream`.
 *
 * @example
 * const format: Format = csv();
 * new Response(presenter.stream(format), { headers: { 'content-type': format.contentType } });
 */
export interface Format {
  readonly contentType: string;
  write(input: FormatInput): AsyncIterable<string | Uint8Array>;
}

export type Syntax = JsonSyntax | CsvSyntax;

/** The built-in formats, by their `write`. These can also be written from rows, with no results built. */
export const syntaxes = new WeakMap<object, Syntax>();

/**
 * Makes a format of one's own.
 *
 * @example
 * const tsv = defineFormat({
 *   contentType: 'text/tab-separated-values',
 *   async *write({ attributes, batches }) {
 *     for await (const rows of batches) yield rows.map((row) => `${attributes.map((each) => each.get(row)).join('\t')}\n`).join('');
 *   },
 * });
 */
export function defineFormat(format: Format): Format {
  checkFormat(format);
  return format;
}

export function checkFormat(format: Format): void {
  if (typeof format?.write === 'function' && typeof format.contentType === 'string') return;
  throw new InvalidInputError(
    'Expected a format, such as json() or csv(): an object with a contentType and a write function.',
  );
}

export function checkOptions(options: unknown, known: readonly string[], owner: string): void {
  if (typeof options !== 'object' || options === null)
    throw new InvalidInputError(`The options of ${owner} must be an object.`);
  for (const key in options) {
    if (!known.includes(key))
      throw new InvalidInputError(`${owner} has no option ${JSON.stringify(key)}.${didYouMean(key, known)}`);
  }
}
