import { InvalidInputError } from '../../errors.js';
import type { Statement } from '../session.js';
import type { Mysql2Client } from './mysql2.js';

/** What a backslash in a string is, by the server's `sql_mode`. */
export type Backslashes = 'escape' | 'plain';

interface Target {
  readonly client: Mysql2Client;
  readonly backslashes: Backslashes | undefined;
}

/**
 * The statement with its values written in. The ORMs use the text protocol, whose results differ from those of the
 * binary one, and it has no placeholders. Each literal means the same under every character set, and unless
 * `backslashes` is given, under every `sql_mode`.
 */
export function fillStatement({ texts, params }: Statement, client: Mysql2Client, backslashes?: Backslashes): string {
  const target = { client, backslashes };
  let sql = texts[0] ?? '';
  for (let index = 0; index < params.length; index++) sql += literal(params[index], target) + texts[index + 1];
  return sql;
}

function literal(value: unknown, target: Target): string {
  switch (typeof value) {
    case 'string':
      return textLiteral(value, target);
    case 'number':
      if (Number.isFinite(value)) return String(value);
      throw new InvalidInputError('MySQL has no NaN or infinity, so neither can be bound.');
    case 'bigint':
    case 'boolean':
      return String(value);
    case 'undefined':
      return 'NULL';
    case 'object':
      return value === null ? 'NULL' : objectLiteral(value, target);
    default:
      throw new InvalidInputError(`A ${typeof value} cannot be bound as a value.`);
  }
}

function objectLiteral(value: object, target: Target): string {
  if (isList(value)) return listLiteral([...value], target);
  if (value instanceof Uint8Array)
    return `X'${Buffer.from(value.buffer, value.byteOffset, value.length).toString('hex')}'`;
  const tag = Object.prototype.toString.call(value);
  const { toSqlString, toString: ownText } = value as { toSqlString?: unknown; toString?: unknown };
  // The driver writes these by the connection's time zone, or as they ask to be written.
  if (tag === '[object Date]' || tag.startsWith('[object Temporal.') || typeof toSqlString === 'function') {
    return target.client.escape(value);
  }
  // A decimal or an id of some library's class says what it stands for. Plain data, as a request may hold, does not.
  const text = typeof ownText === 'function' ? String(value) : tag;
  if (text !== tag) return textLiteral(text, target);
  throw new InvalidInputError('An object cannot be bound as a value on MySQL. For JSON, bind JSON.stringify(value).');
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

function listLiteral(values: readonly unknown[], target: Target): string {
  if (values.every(Number.isFinite)) return values.join(', ');
  return values.map((value) => (isList(value) ? `(${literal(value, target)})` : literal(value, target))).join(', ');
}

function textLiteral(text: string, { client, backslashes }: Target): string {
  if (!/['\\\u0080-\uffff]/.test(text)) return `'${text}'`;
  if (!survivesCharset(text, client.config.charsetNumber)) return `_utf8mb4 X'${Buffer.from(text).toString('hex')}'`;
  const quoted = text.replaceAll("'", "''");
  if (backslashes === 'plain' || !text.includes('\\')) return `'${quoted}'`;
  // Were the server to read GBK or SJIS after all, a high byte could swallow a backslash; neighbouring strings join.
  const doubled = quoted.replaceAll('\\', '\\\\').replace(/(?<=[\u0080-\uffff])(?=\\)/g, "' '");
  if (backslashes === 'escape') return `'${doubled}'`;
  // Doubled backslashes end no string early in either mode. Under NO_BACKSLASH_ESCAPES they stay doubled, and this halves
  // them; otherwise it changes nothing. Unlike hexadecimal, it keeps the connection's collation, as other literals do.
  // Without concat(), MariaDB may replace within the literal itself, and halve it again for the next row.
  return `replace(concat('${doubled}'), '\\\\', right('\\\\', 1))`;
}

/** Whether the connection's character set, given by the number of a collation, holds `text` as UTF-8. */
function survivesCharset(text: string, collation: number): boolean {
  const within = (first: number, last: number): boolean => collation >= first && collation <= last;
  if (within(45, 46) || within(224, 247) || within(255, 323)) return true;
  const utf8mb3 = collation === 33 || collation === 83 || within(192, 215);
  return !(utf8mb3 ? /[\ud800-\udfff]/ : /[\u0080-\uffff]/).test(text);
}
