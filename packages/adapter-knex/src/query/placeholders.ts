import { InvalidInputError } from '@pluckmap/core';
import { type Fragment, fragmentOf, ormValue } from '@pluckmap/core/adapter';
import { encodeValue } from '../internals.js';
import type { Catalog } from '../schema/catalog.js';

/** SQL of ours that travels through Knex's compiler as a binding, and takes the place of its `?`. */
export class Spliced {
  readonly sql: Fragment;

  constructor(sql: Fragment) {
    this.sql = sql;
  }
}

/** Puts each value where Knex and its driver would. */
export function fillPlaceholders(catalog: Catalog, text: string, values: readonly unknown[]): Fragment {
  if (values.length === 0 && !text.includes('?')) return [text];
  const texts = catalog.dialect === 'postgres' ? splitAsKnex(text) : splitAsServer(text, values.length);
  if (texts.length !== values.length + 1) {
    throw new InvalidInputError(
      `The query has ${texts.length - 1} placeholders for ${values.length} values in: ${text}. ` +
        'In Knex, a question mark that is not a placeholder is written \\\\?.',
    );
  }
  const parts: Fragment[number][] = texts[0] ? [texts[0]] : [];
  for (let index = 0; index < values.length; index++) {
    if (values[index] === undefined) throw new InvalidInputError(`The query binds undefined in: ${text}`);
    for (const part of partsOf(catalog, values[index])) parts.push(part);
    if (texts[index + 1]) parts.push(texts[index + 1] as string);
  }
  return parts;
}

/** On PostgreSQL, Knex numbers every `?` that has no backslash before it, inside strings too. */
function splitAsKnex(text: string): string[] {
  if (!text.includes('\\?')) return text.split('?');
  const texts = [''];
  for (const [index, piece] of text.split(/(?<!\\)(\\*)\?/).entries()) {
    if (index % 2 === 0) texts[texts.length - 1] += piece;
    else if (piece.length % 2 === 1) texts[texts.length - 1] += '?';
    else texts.push('');
  }
  return texts;
}

/** Elsewhere the text goes to the driver as it is, and a `?` inside a string or a quoted name is not a placeholder. */
function splitAsServer(text: string, count: number): string[] {
  const everywhere = text.split('?');
  if (everywhere.length <= count + 1) return everywhere;
  const texts = [''];
  for (const part of fragmentOf(text, new Array(count).fill(0), '?')) {
    if (typeof part === 'string') texts[texts.length - 1] += part;
    else texts.push('');
  }
  return texts;
}

function partsOf(catalog: Catalog, value: unknown): Fragment {
  if (value instanceof Spliced) return value.sql;
  // MySQL's drivers write an array out as a list.
  const isList = Array.isArray(value) && (catalog.dialect === 'mysql' || catalog.dialect === 'mariadb');
  return isList ? [{ kind: 'list', values: value }] : ormValue(encodeValue(catalog.client, value));
}
