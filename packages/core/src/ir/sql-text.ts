import { append, type Fragment, type OrderTerm, type Part } from './fragment.js';

/** How a database quotes. Text that is scanned before the database is known follows the standard. */
export interface Lexicon {
  /** A backslash escapes the next character of a string, and `#` starts a comment. */
  readonly mysql: boolean;
}

const standard: Lexicon = { mysql: false };
const hidden = '\0';

const comment = String.raw`\/\*[\s\S]*?(?:\*\/|$)`;
const standardQuoting = new RegExp(
  [
    String.raw`(?<![\w$])[eE]'(?:[^'\\]|\\[\s\S]|'')*(?:'|$)`,
    String.raw`(?<![\w$])(\$(?:[A-Za-z_]\w*)?\$)[\s\S]*?(?:\1|$)`,
    `'[^']*(?:'|$)|"[^"]*(?:"|$)|\`[^\`]*(?:\`|$)`,
    String.raw`--[^\n]*`,
    comment,
  ].join('|'),
  'g',
);
const mysqlQuoting = new RegExp(
  [
    String.raw`'(?:[^'\\]|\\[\s\S])*(?:'|$)|"(?:[^"\\]|\\[\s\S])*(?:"|$)`,
    '`[^`]*(?:`|$)',
    String.raw`(?:--(?=\s|$)|#)[^\n]*`,
    comment,
  ].join('|'),
  'g',
);

/** The text at its own length, with comments blanked and strings and quoted names hidden, so that a pattern sees only code. */
export function codeOf(text: string, { mysql }: Lexicon = standard): string {
  return text.replace(mysql ? mysqlQuoting : standardQuoting, (found) =>
    (/^[-#/]/.test(found) ? ' ' : hidden).repeat(found.length),
  );
}

/** The code of a fragment outside all brackets. Each part that is not text takes one hidden character. */
export function outline(sql: Fragment, lexicon?: Lexicon): string {
  const code = codeOf(sql.map((part) => (typeof part === 'string' ? part : hidden)).join(''), lexicon);
  let depth = 0;
  return code.replace(/[([]|[)\]]|[^()[\]]+/g, (run) => {
    if (run === '(' || run === '[') depth++;
    else if (run === ')' || run === ']') depth--;
    else if (depth === 0) return run;
    return hidden.repeat(run.length);
  });
}

/** The part of a fragment between two positions of its outline. */
export function slice(sql: Fragment, start: number, end: number): Fragment {
  const parts: Part[] = [];
  let position = 0;
  for (const part of sql) {
    if (typeof part === 'string') {
      append(parts, part.slice(Math.max(0, start - position), Math.max(0, end - position)));
      position += part.length;
    } else {
      if (position >= start && position < end) parts.push(part);
      position++;
    }
  }
  return parts;
}

/** A statement with no final semicolon or comment, so that it can stand in brackets. */
export function withoutTerminator(sql: Fragment, lexicon?: Lexicon): Fragment {
  const code = outline(sql, lexicon);
  let end = code.length;
  while (end > 0 && /[\s;]/.test(code[end - 1] as string)) end--;
  return slice(sql, 0, end);
}

/**
 * Splits a hand-written order list into its terms.
 *
 * @example
 * orderTermsOf(fragment`year desc, lower(title)`).map((term) => term.descending); // [true, false]
 */
export function orderTermsOf(sql: Fragment): OrderTerm[] {
  let start = 0;
  return outline(sql)
    .split(',')
    .map((code) => {
      const term = code.trimEnd();
      const [nullsText = '', nulls] = /\snulls\s+(first|last)$/i.exec(term) ?? [];
      const directed = term.slice(0, term.length - nullsText.length).trimEnd();
      const [directionText = '', direction] = /\b(asc|desc)$/i.exec(directed) ?? [];
      const end = directed.slice(0, directed.length - directionText.length).trimEnd().length;
      const expression = slice(sql, start + term.length - term.trimStart().length, start + end);
      start += code.length + 1;
      return {
        expression,
        descending: direction?.toLowerCase() === 'desc',
        nulls: nulls?.toLowerCase() as OrderTerm['nulls'],
      };
    });
}

/** Replaces each match of `placeholder` that stands in code, not in a string, a quoted name or a comment. */
export function fillPlaceholders(
  text: string,
  placeholder: RegExp,
  fill: (match: RegExpExecArray, position: number) => Fragment,
  lexicon?: Lexicon,
): Fragment {
  const parts: Part[] = [];
  let end = 0;
  let position = 0;
  for (const match of codeOf(text, lexicon).matchAll(placeholder)) {
    append(parts, text.slice(end, match.index));
    for (const part of fill(match, position++)) append(parts, part);
    end = match.index + match[0].length;
  }
  append(parts, text.slice(end));
  return parts;
}
