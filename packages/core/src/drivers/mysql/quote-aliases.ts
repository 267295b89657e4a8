import { BoundedCache } from '../../base/bounded-cache.js';
import { codeOf } from '../../ir/sql-text.js';
import type { Statement } from '../session.js';

/** The names that core generates. None is a character set's, and one after a dot is never taken for that. */
const generated = /(?<![\w$.@\0\u0080-\uffff])_(?:[kopt]?\d+|\w+_\d+|rows?|run|page|last)(?![\w$\0\u0080-\uffff])/g;

/** SQL this long holds a list of values, and is unlikely to come again. */
const maxLength = 50_000;

const quotedTexts = new BoundedCache<readonly string[]>(500);

/**
 * MariaDB takes a bare name that starts with `_` for a character set, as in `_utf8'…'`, and spends 9 µs on finding that it
 * is none. A small read has dozens of them.
 */
export function withQuotedAliases(statement: Statement): Statement {
  const { sql, texts, params, verbatim } = statement;
  if (sql.length > maxLength) return statement;
  const quoted = quotedTexts.get(sql, () => quote(texts));
  return quoted.length === texts.length ? { sql, texts: quoted, params, verbatim } : statement;
}

function quote(texts: readonly string[]): readonly string[] {
  // Beside a backslash, where a string ends depends on the server's mode.
  if (texts.some((text) => text.includes('\\'))) return texts;
  const code = codeOf(texts.join('?'), { mysql: true });
  let start = 0;
  return texts.map((text) => {
    let quoted = '';
    let end = 0;
    for (const { 0: name, index } of code.slice(start, start + text.length).matchAll(generated)) {
      quoted += `${text.slice(end, index)}\`${name}\``;
      end = index + name.length;
    }
    start += text.length + 1;
    return quoted + text.slice(end);
  });
}
