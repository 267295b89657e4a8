import { base64Of } from '../base/json-value.js';
import { InvalidInputError, LimitError } from '../errors.js';

/**
 * A token is the base64url of `<version>:<checksum>:<place>`. The place is a JSON array with the last row's value for
 * each order term. The checksum also covers the model and the order, so a token from another list is told apart. It
 * is no signature: a token only says where to start, and its values are only ever bound.
 */

const version = '1';
const maxLength = 16_384;

export function tokenOf(place: string, order: string): string {
  const bytes = new TextEncoder().encode(`${version}:${checksumOf(`${order}:${place}`)}:${place}`);
  const token = base64Of(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (token.length > maxLength)
    throw new LimitError('The values that this page is ordered by are too long for a token.');
  return token;
}

export function placeIn(token: unknown, order: string, termCount: number): unknown[] {
  const place = typeof token === 'string' && token.length <= maxLength ? parse(token, order) : undefined;
  if (Array.isArray(place) && place.length === termCount) return place;
  throw new InvalidInputError(
    'The page token is damaged, or belongs to another list or order. Start from the first page.',
  );
}

function parse(token: string, order: string): unknown {
  try {
    const bytes = Uint8Array.from(atob(token.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
      character.charCodeAt(0),
    );
    const place = new TextDecoder().decode(bytes).replace(/^[^:]*:[^:]*:/, '');
    return tokenOf(place, order) === token ? JSON.parse(place) : undefined;
  } catch {
    return undefined;
  }
}

/** 32-bit FNV-1a. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}
