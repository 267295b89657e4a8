import { base64Of } from '../../base/json-value.js';
import { InvalidInputError, LimitError } from '../../errors.js';
import { dialectOf } from '../../execute/call.js';
import { isCausedBy, isRejectionOf } from '../../input/rejection.js';
import { isServerText } from '../../input/sort-key.js';
import type { SortKey } from '../../sql/dialects/sort-key-syntax.js';
import type { Place } from '../../sql/keyset.js';
import type { OrderedRows } from './order.js';

/**
 * A token is the base64url of `<version>:<checksum>:<keys>`, where the keys are a JSON array with one row's value for
 * each order term. The checksum also covers the model and the order, so a token from another list is told apart. It is
 * no signature: a token only says where to start, and its values are checked and only ever bound.
 */

const version = '1';
const maxLength = 16_384;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

export interface PageStart {
  readonly place: Place;
  /** The client's mistake, if a call failed because the database could not take one of the token's values. */
  blame(error: unknown): InvalidInputError | undefined;
}

/** The tokens of one model in one order. */
export class PageTokens {
  readonly #rows: OrderedRows;
  readonly #orderHash: number;

  constructor(rows: OrderedRows) {
    const terms = rows.terms.map((term) => [term.signature, term.descending, term.nulls ?? null]);
    this.#rows = rows;
    this.#orderHash = hashOf(`${JSON.stringify([rows.request.presenter.model.name, ...terms])}:`);
  }

  write(keys: readonly SortKey[]): string {
    const token = this.#tokenOf(JSON.stringify(keys));
    if (token.length <= maxLength) return token;
    throw new LimitError('The values that this page is ordered by are too long for a token.');
  }

  /** `parameter` is what an error calls the token. */
  read(token: unknown, parameter: string): PageStart {
    const refusal = (): InvalidInputError =>
      new InvalidInputError(
        'The page token is damaged, or belongs to another list or order. Start from the first page.',
        {
          parameter,
        },
      );
    const keys = typeof token === 'string' && token.length <= maxLength ? this.#parse(token) : undefined;
    const place = Array.isArray(keys) ? placeOf(this.#rows, keys) : undefined;
    if (!place) throw refusal();
    const dialect = dialectOf(this.#rows.request.presenter.runtime);
    const texts = (keys as unknown[]).flatMap((key) => (typeof key === 'object' && key ? Object.values(key) : key));
    const isRejected = (error: unknown): boolean =>
      texts.some((text) => typeof text === 'string' && isRejectionOf(error, text, dialect)) ||
      isCausedBy(error, (cause) => (keys as unknown[]).some((key) => dialect.sortKeys.rejects?.(cause, key)));
    return { place, blame: (error) => (isRejected(error) ? refusal() : undefined) };
  }

  #tokenOf(keys: string): string {
    const bytes = encoder.encode(`${version}:${hashOf(keys, this.#orderHash).toString(36)}:${keys}`);
    return base64Of(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  }

  #parse(token: string): unknown {
    try {
      const binary = atob(token.replaceAll('-', '+').replaceAll('_', '/'));
      const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
      const keys = decoder.decode(bytes).replace(/^[^:]*:[^:]*:/, '');
      return this.#tokenOf(keys) === token ? JSON.parse(keys) : undefined;
    } catch {
      return undefined;
    }
  }
}

/** The place that a row's keys stand for, or `undefined` if one of them does not fit its term. */
export function placeOf({ request, terms }: OrderedRows, keys: readonly unknown[]): Place | undefined {
  if (keys.length !== terms.length) return undefined;
  const dialect = dialectOf(request.presenter.runtime);
  const place = terms.map(({ type, isLoose }, index) => {
    const fits = (text: string): boolean => !type || isLoose === true || isServerText(text, type, dialect);
    return keys[index] === null ? null : dialect.sortKeys.comparand(keys[index], type, fits);
  });
  return place.includes(undefined) ? undefined : (place as Place);
}

/** 32-bit FNV-1a, going on from `start`. */
function hashOf(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (const byte of encoder.encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}
