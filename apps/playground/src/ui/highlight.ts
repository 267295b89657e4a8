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
    if (sql.length < maxLength) text = formatDialect(sql, { dialect, keywordCase: 'lower', expressionWidth: 56 });
  } catch {
    // SQL that the formatter cannot read is shown as it was written.
  }
  return highlighted(text, grammar.language);
}

export function typeScriptBlock(code: string): HTMLElement {
  return highlighted(code, typescriptLanguage);
}

export function jsonBlock(json: string): HTMLElement {
  const block = element('pre');
  // The odd pieces are strings, with their colon if they are keys, and other values.
  for (const [index, piece] of json.split(/("(?:[^"\\]|\\.)*":?|-?\d[\d.e+-]*|true|false|null)/).entries()) {
    const kind = piece.endsWith(':') ? 'propertyName' : piece.startsWith('"') ? 'string' : 'number';
    block.append(index % 2 === 1 ? element('span', { class: `tok-${kind}` }, piece) : piece);
  }
  return block;
}

function highlighted(whole: string, { parser }: LRLanguage): HTMLElement {
  const text = clipped(whole, maxLength);
  const block = element('pre');
  highlightCode(
    text,
    parser.parse(text),
    classHighlighter,
    (piece, classes) => block.append(classes ? element('span', { class: classes }, piece) : piece),
    () => block.append('\n'),
  );
  return block;
}
