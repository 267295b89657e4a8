import { stringify, withinStringLimit } from '../base/json-value.js';
import { checkOptions, type Format, syntaxes } from './format.js';

export interface JsonSyntax {
  readonly kind: 'json';
  /** A line for each row, where JSON has an array. */
  readonly lines: boolean;
  readonly htmlSafe: boolean;
}

export const plainJson: JsonSyntax = { kind: 'json', lines: false, htmlSafe: false };

/**
 * One JSON array. With `htmlSafe`, the text can stand inside a `<script>` element.
 *
 * @example
 * await presenter.render(json(), query);
 */
export function json(options: { readonly htmlSafe?: boolean | undefined } = {}): Format {
  checkOptions(options, ['htmlSafe'], 'json()');
  return options.htmlSafe ? formats.htmlSafe : formats.plain;
}

/**
 * One line of JSON for each result.
 *
 * @example
 * presenter.stream(ndjson(), query);
 */
export function ndjson(): Format {
  return formats.lines;
}

/** Some rows as JSON: as lines, or after `opening` and between commas. */
export function jsonOfRows(rows: readonly unknown[], { lines }: JsonSyntax, opening: string): string {
  return lines ? jsonOfTexts(rows.map(stringify), true, opening) : opening + stringify(rows).slice(1, -1);
}

export function jsonOfTexts(texts: readonly string[], lines: boolean, opening: string): string {
  return withinStringLimit(() => (lines ? texts.join('\n') + (texts.length > 0 ? '\n' : '') : opening + texts.join()));
}

export function escapeForHtml(text: string): string {
  return withinStringLimit(() =>
    text.replace(/[<>&\u2028\u2029]/g, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

function formatOf(contentType: string, syntax: JsonSyntax): Format {
  const format: Format = {
    contentType,
    async *write({ batches }) {
      let opening = '[';
      for await (const rows of batches) {
        if (rows.length === 0) continue;
        const text = jsonOfRows(rows, syntax, opening);
        yield syntax.htmlSafe ? escapeForHtml(text) : text;
        opening = ',';
      }
      if (!syntax.lines) yield opening === '[' ? '[]' : ']';
    },
  };
  syntaxes.set(format.write, syntax);
  return Object.freeze(format);
}

const formats = {
  plain: formatOf('application/json', plainJson),
  htmlSafe: formatOf('application/json', { ...plainJson, htmlSafe: true }),
  lines: formatOf('application/x-ndjson', { ...plainJson, lines: true }),
};
