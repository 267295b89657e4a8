import type { Statement } from './session.js';

const mask = '…';

/** A shorter match with the start of a value is taken for chance. */
const tellingLength = 8;

/** What is kept of a long message: its start, and the part of its end that follows the last quotation. */
const [maxHead, maxTail] = [600, 200];

/**
 * Removes bound values from a server's message, which may quote them whole, cut short, or in part. The message is
 * shortened first, so the time is linear in the size of the values.
 */
export function maskValues(message: string, { sql, params }: Statement): string {
  if (params.length === 0) return message;
  const values = params.flat(8).filter((value) => value !== null && value !== undefined);
  const texts = [...new Set(values.flatMap(textsOf))];
  // A server may change a value's case before it complains of it.
  const allTexts = texts.join('\n').toLowerCase();
  const isInValue = (part: string): boolean => allTexts.includes(part.toLowerCase());
  // The driver spells dates, bytes and objects in its own way, so any quotation could be one of them.
  const unspelled = values.some((value) => typeof value === 'object');

  const short = withoutFilledSql(shortened(message, isInValue), sql);
  return withoutTexts(short, texts).replace(
    /(?<!\w)(["'])(.+?)\1(?!\w)/gs,
    (quotation, mark: string, inner: string) => {
      const pieces = inner.split(mask).filter((piece) => piece !== '');
      if (isNameIn(sql, inner) || pieces.every((piece) => sql.includes(piece))) return quotation;
      const suspect = unspelled || inner.includes('\\x') || inner.includes(mask) || isInValue(inner.slice(0, 100));
      return suspect ? mark + mask + mark : quotation;
    },
  );
}

function textsOf(value: unknown): string[] {
  if (typeof value === 'object' || value === '') return [];
  const text = String(value);
  if (!/['"\\]/.test(text)) return [text];
  // Servers quote text back with escapes: MySQL and JSON with backslashes, the others by doubling.
  return [text, text.replace(/['\\]/g, '\\$&'), text.replace(/["\\]/g, '\\$&'), text.replaceAll("'", "''")];
}

/** A message is long because it quotes a long value, so all from its first quotation mark to its last one goes. */
function shortened(message: string, isInValue: (part: string) => boolean): string {
  if (message.length <= maxHead + maxTail) return message;
  const head = message.slice(0, maxHead);
  const opening = /(?<!\w)["']/.exec(head);
  if (!opening) return head + mask;
  const [mark] = opening;
  const end = message.slice(-maxTail);
  const tail = end.includes(mark) ? end.slice(end.lastIndexOf(mark) + 1) : '';
  return head.slice(0, opening.index) + mark + mask + mark + (isInValue(tail.slice(0, 24)) ? '' : tail);
}

/** MySQL quotes the statement from a syntax error on, with its values written in. */
function withoutFilledSql(message: string, sql: string): string {
  return message.replace(/(?<= near ').*(?=' at line \d+$)/s, (rest) => {
    let length = 0;
    while (length < rest.length && sql.includes(rest.slice(0, length + 1))) length++;
    return length === rest.length ? rest : rest.slice(0, length) + mask;
  });
}

/** Every text is looked for in the whole message, since masking one could hide the start of another. */
function withoutTexts(message: string, texts: readonly string[]): string {
  const hidden = new Uint8Array(message.length);
  for (const text of texts) {
    const start = text.slice(0, tellingLength);
    for (let at = message.indexOf(start), end = 0; at >= 0; at = message.indexOf(start, end)) {
      for (end = at; end < message.length && message[end] === text[end - at]; ) end++;
      const isInWord = /\w/.test((message[at - 1] ?? '') + (message[end] ?? ''));
      if (text.length >= tellingLength || !isInWord) hidden.fill(1, at, end);
    }
  }
  let masked = '';
  for (let at = 0; at < message.length; at++) masked += !hidden[at] ? message[at] : hidden[at - 1] ? '' : mask;
  return masked;
}

/** Servers qualify a name in ways that the statement does not. */
function isNameIn(sql: string, name: string): boolean {
  return /^[\w$.]+$/.test(name) && name.split('.').some((part) => /^[a-z_]/i.test(part) && sql.includes(part));
}
