import { typescriptLanguage } from '@codemirror/lang-javascript';
import { MariaSQL, MySQL, PostgreSQL, SQLite } from '@codemirror/lang-sql';
import type { LRLanguage } from '@codemirror/language';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { formatDialect, mariadb, mysql, postgresql, sqlite } from 'sql-formatter';
import type { Database } from '../choices.ts';
import { clipped, element } from './dom.ts';

const dialects = {
  sqlite: { grammar: SQLite, dialect: sqlite },
  postgres: { grammar: PostgreSQL, dialect: postgresql },
  mysql: { grammar: MySQL, dialect: mysql },
  mariadb: { grammar: MariaSQL, dialect: mariadb },
};

/** Longer text would hold up the page. */
const maxLength = 30_000;

export function sqlBlock(sql: string, database: Database): HTMLElement {
  const { grammar, dialect } = dialects[database];
  let text = sql;
  try {
    if (sql.length < maxLength) text = compacted(formatDialect(sql, { dialect }));
  } catch {
    // SQL that the formatter cannot read is shown as it was written.
  }
  return withHangingIndents(highlighted(text, grammar.language));
}

/** Puts a clause of one line beside its keyword. A string literal is matched too, to leave it alone. */
function compacted(sql: string): string {
  const literalOrClause =
    /'[^']*'|^( *)(select|from|where|group by|having|order by|limit|offset)\n +(?=.*(?:\n(?!\1 )|(?![\s\S])))/gim;
  return sql.replace(literalOrClause, (literal, indent, keyword) => (keyword ? `${indent}${keyword} ` : literal));
}

export function typeScriptBlock(code: string): HTMLElement {
  return highlighted(code, typescriptLanguage);
}

export function jsonBlock(json: string): HTMLElement {
  const block = element('pre');
  // The odd pieces are strings, with their colon if they are keys, and other values.
  for (const [index, piece] of json.split(/("(?:[^"\\]|\\.)*":?|-?\d[\d.e+-]*|true|false|null)/).entries()) {
    const kind = piece.endsWith(':') ? 'propertyName' : piece.startsWith('"') ? 'string' : 'number';
    if (index % 2 === 1) block.append(element('span', { class: `tok-${kind}` }, piece));
    else block.append(...piece.split(/(\n)/));
  }
  return withHangingIndents(block);
}

function highlighted(whole: string, { parser }: LRLanguage): HTMLElement {
  const text = clipped(whole, maxLength);
  const block = element('pre');
  // The grammar of SQL takes the digits of an alias such as _0 for a number.
  const endsAlias = (): boolean => block.lastChild?.textContent?.endsWith('_') === true;
  highlightCode(
    text,
    parser.parse(text),
    classHighlighter,
    (piece, classes) => block.append(classes && !endsAlias() ? element('span', { class: classes }, piece) : piece),
    () => block.append('\n'),
  );
  return block;
}

/** Wraps each line in an element that knows its indent, so that a long one goes on below its own start. */
function withHangingIndents(block: HTMLElement): HTMLElement {
  const lines = [element('span')];
  for (const node of [...block.childNodes]) {
    lines.at(-1)?.append(node);
    if (node.textContent === '\n') lines.push(element('span'));
  }
  block.className = 'hanging';
  for (const line of lines) {
    line.style.setProperty('--indent', `${Math.max(0, line.textContent.search(/\S/)) + 4}ch`);
    block.append(line);
  }
  return block;
}
