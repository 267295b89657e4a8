import { type Choices, databases, orms, strategies } from './choices.ts';

/** All that a link holds. Both texts are whole, so a link does not change when an example does. */
export interface SharedState extends Choices {
  readonly example: string;
  readonly presenter: string;
  readonly schema: string;
  /** The query string, where the code exports a list. */
  readonly request?: string | undefined;
}

class LinkError extends Error {}

const maxFragmentLength = 16_000;
const maxStateBytes = 200_000;

/** `#v1=`, then the state as JSON, in the zlib format, in base64url. zlib's checksum shows damage. */
export async function fragmentOf(state: SharedState): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  const tooLong = new LinkError('This code is too long for a link.');
  if (json.size > maxStateBytes) throw tooLong;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (fragment.length > maxFragmentLength) throw tooLong;
  return fragment;
}

export async function stateOf(fragment: string): Promise<SharedState> {
  if (fragment.length > maxFragmentLength) throw oversized();
  const [, version, data = ''] = /^#v(\d+)=(.*)$/.exec(fragment) ?? [];
  if (Number(version) > 1) throw new LinkError('This link is from a newer version of the playground.');
  if (version !== '1') throw damaged();
  try {
    return checked(JSON.parse(await unpacked(data)));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

/** Reads piece by piece, because a short link can unpack to megabytes. */
async function unpacked(data: string): Promise<string> {
  const packed = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > maxStateBytes) throw oversized();
    pieces.push(piece.value);
  }
  return new Blob(pieces).text();
}

function checked({ example, orm, database, strategy, presenter, schema, request }: SharedState): SharedState {
  const state = { example, orm, database, strategy, presenter, schema, ...(request !== undefined && { request }) };
  const isKnown = Object.hasOwn(orms, orm) && Object.hasOwn(databases, database) && Object.hasOwn(strategies, strategy);
  if (isKnown && Object.values(state).every((value) => typeof value === 'string')) return state;
  throw damaged();
}

function damaged(): LinkError {
  return new LinkError('This link is damaged. It may have been cut short when it was copied.');
}

function oversized(): LinkError {
  return new LinkError('This link is too large to open.');
}
