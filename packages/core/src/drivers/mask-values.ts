import type { Statement } from './session.js';

const mask = '…';

/** A shorter match with the start of a value is taken for chance. */
const tellingLength = 8;

/** Removes bound values from a server's message, which may quote them whole, cut short, or in part. */
export function maskValues(message: string, { sql, params }: Statement): string {
  if (params.length === 0) return message;
  const values = params.flat(8).filter((value) => value !== null && value !== undefined);
  const texts = [...new Set(values.flatMap(textsOf))].sort((a, b) => b.length - a.length);
  // The driver spells dates, bytes and objects in its own way, so any quotation could be one of them.
  const unspelled = values.some((value) => typeof value === 'object');

  let masked = message.replace(/(?<= near ').*(?=' at line \d+$)/s, (rest) => {
    const own = longestStartIn(sql, rest);
    return own === rest ? rest : own + mask;
  });
  for (const text of texts) masked = maskText(masked, text);
  return masked.replace(/(?<!\w)(["'])(.+?)\1(?!\w)/gs, (quotation, mark: string, inner: string) => {
    if (inner.split('.').some((part) => /^[a-z_]\w*$/i.test(part) && sql.includes(part)) && !inner.includes(' ')) {
      return quotation;
    }
    const suspect = unspelled || inner.includes('\\x') || texts.some((text) => text.includes(inner));
    return suspect && !sql.includes(inner.replace(mask, '')) ? mark + mask + mark : quotation;
  });
}

function textsOf(value: unknown): string[] {
  if (typeof value === 'object' || value === '') return [];
  const text = String(value);
  // MySQL quotes an expression back with its strings escaped.
  return [text, text.replace(/['\\]/g, '\\$&')];
}

function maskText(message: string, text: string): string {
  const start = text.slice(0, tellingLength);
  if (!message.includes(start)) return message;
  if (text.length < tellingLength) {
    const literal = text.replace(/[^\w\s]/g, (character) => (character < '\x80' ? `\\${character}` : character));
    return message.replace(new RegExp(`(?<!\\w)${literal}(?!\\w)`, 'g'), mask);
  }
  let masked = '';
  let from = 0;
  for (let at = message.indexOf(start); at >= 0; at = message.indexOf(start, from)) {
    masked += message.slice(from, at) + mask;
    from = at;
    while (from < message.length && message[from] === text[from - at]) from++;
  }
  return masked + message.slice(from);
}

/** The longest start of `text` that occurs in `sql`. */
function longestStartIn(sql: string, text: string): string {
  let length = 0;
  while (length < text.length && sql.includes(text.slice(0, length + 1))) length++;
  return text.slice(0, length);
}
