import { stringify, withinStringLimit } from '../base/json-value.js';
import type { CellDescription } from '../describe/description.js';
import type { Labels } from '../describe/labels.js';
import { InvalidInputError } from '../errors.js';
import type { ValueKind } from '../ir/column-type.js';
import { checkOptions, type Format, syntaxes } from './format.js';

/**
 * The options of `csv()` and `toCsv`.
 *
 * @example
 * await presenter.toCsv(query, { delimiter: ';', bom: true });
 */
export interface CsvOptions {
  /** Starts with a line of column names, unless `false`. Labels replace the names: all in order, or some by name. */
  readonly header?: boolean | Labels | undefined;
  /** Between the whole part and the fraction of numbers and decimals. A point by default. */
  readonly decimalSeparator?: '.' | ',' | undefined;
  /** A comma by default. */
  readonly delimiter?: string | undefined;
  /** `\n` by default. */
  readonly newline?: '\n' | '\r\n' | '\r' | undefined;
  /** Starts with a byte order mark, by which Excel knows UTF-8. */
  readonly bom?: boolean | undefined;
  /** Puts `'` before text that a spreadsheet would run as a formula. On by default. */
  readonly escapeFormulas?: boolean | undefined;
}

export const csvOptionNames = ['header', 'delimiter', 'newline', 'bom', 'escapeFormulas', 'decimalSeparator'];

/** Spreadsheets skip control characters at the start of a cell, and in East Asian locales read the full-width signs too. */
export const formulaStarts = '=+-@\t\r\n\0＝＋－＠';

const decimalText = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

export class CsvSyntax {
  readonly kind = 'csv';
  readonly delimiter: string;
  readonly newline: string;
  readonly escapesFormulas: boolean;
  /** No number or boolean can hold the delimiter, so none needs quotes, except for a decimal comma. */
  readonly hasPlainNumbers: boolean;
  readonly hasDecimalComma: boolean;
  readonly labels: Labels | undefined;
  readonly #header: boolean;
  readonly #bom: boolean;

  constructor({
    header = true,
    delimiter = ',',
    newline = '\n',
    bom = false,
    escapeFormulas = true,
    decimalSeparator = '.',
  }: CsvOptions) {
    if (typeof delimiter !== 'string' || !/^[^"\r\n]+$/.test(delimiter)) {
      throw new InvalidInputError('The delimiter must be text with no quote or line break in it.');
    }
    if (!['\n', '\r\n', '\r'].includes(newline))
      throw new InvalidInputError("The newline must be '\\n', '\\r\\n' or '\\r'.");
    if (decimalSeparator !== '.' && decimalSeparator !== ',')
      throw new InvalidInputError("The decimalSeparator must be '.' or ','.");
    this.delimiter = delimiter;
    this.newline = newline;
    this.escapesFormulas = escapeFormulas;
    this.hasPlainNumbers = !/[\w.+-]/.test(delimiter);
    this.hasDecimalComma = decimalSeparator === ',';
    this.labels = typeof header === 'object' && header !== null ? header : undefined;
    this.#header = Boolean(header);
    this.#bom = bom;
  }

  /** All that comes before the first row. */
  opening(cells: readonly CellDescription[]): string {
    const header = cells.map(({ name }) => this.#text(name)).join(this.delimiter) + this.newline;
    return (this.#bom ? '\ufeff' : '') + (this.#header ? header : '');
  }

  lines(rows: readonly unknown[], cells: readonly CellDescription[]): string {
    return withinStringLimit(() => {
      let text = '';
      for (const row of rows) {
        for (let index = 0; index < cells.length; index++) {
          const { get, type } = cells[index] as CellDescription;
          text += (index > 0 ? this.delimiter : '') + this.cell(get(row), type);
        }
        text += this.newline;
      }
      return text;
    });
  }

  cell(value: unknown, type: ValueKind): string {
    if (typeof value === 'string')
      return type === 'decimal' && decimalText.test(value) ? this.#number(value) : this.#text(value);
    if (value === null) return '';
    if (typeof value === 'number') return Number.isFinite(value) ? this.#number(String(value)) : '';
    if (typeof value !== 'object') return this.#number(String(value));
    const json = stringify(value);
    if (json.startsWith('"')) return this.#text(JSON.parse(json));
    return json === 'null' ? '' : this.#quoted(json);
  }

  #number(text: string): string {
    if (this.hasDecimalComma) return this.#quoted(text.replace('.', ','));
    return this.hasPlainNumbers ? text : this.#quoted(text);
  }

  #text(text: string): string {
    if (text === '') return '""';
    return this.#quoted(this.escapesFormulas && formulaStarts.includes(text[0] as string) ? `'${text}` : text);
  }

  #quoted(text: string): string {
    // The end of a cell could join the start of a longer delimiter, so any character of one counts.
    const hasDelimiter =
      this.delimiter.length === 1
        ? text.includes(this.delimiter)
        : [...this.delimiter].some((each) => text.includes(each));
    return hasDelimiter || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
}

/**
 * CSV as RFC 4180 quotes it. Nested objects and to-one relations become dotted columns.
 *
 * @example
 * presenter.stream(csv({ bom: true }), query);
 */
export function csv(options: CsvOptions = {}): Format {
  checkOptions(options, csvOptionNames, 'csv()');
  const syntax = new CsvSyntax(options);
  const format: Format = {
    contentType: 'text/csv; charset=utf-8',
    async *write({ cells, batches }) {
      const columns = cells(syntax.labels);
      let opening = syntax.opening(columns);
      for await (const rows of batches) {
        yield opening + syntax.lines(rows, columns);
        opening = '';
      }
      if (opening) yield opening;
    },
  };
  syntaxes.set(format.write, syntax);
  return format;
}
