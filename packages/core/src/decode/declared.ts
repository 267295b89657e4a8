import { ownBytes, unshared } from '../base/bytes.js';
import { isBytes } from '../base/json-value.js';
import { LimitError } from '../errors.js';
import type { ColumnType, DeclaredType, ValueKind } from '../ir/column-type.js';
import { bytesOfHex } from '../sql/dialects/standard.js';
import { decodeDecimal } from './decimal.js';
import { mismatch } from './mismatch.js';
import { decodeDate, decodeTimestamp } from './time.js';

export type Decoder = (value: unknown) => unknown;

/** Reads what `Dialect.declared` selected. `undefined` means that the value is not of the type. */
type Codec = (value: unknown, type: DeclaredType, path: string) => unknown;

/** The last step from what a reader gives to the result's value, if there is one. */
export function decoderOf(type: ColumnType, path: string): Decoder | undefined {
  if (type.origin === 'orm') return type.decode;
  const codec = codecs[type.base];
  const decode: Decoder = (value) => {
    const decoded = codec(value, type, path);
    if (decoded !== undefined) return decoded;
    throw mismatch(value, type, path);
  };
  const { convert } = type;
  return convert ? (value) => convert(decode(value)) : decode;
}

/** A test, as source text, that a value `v` needs no decoding. */
export function alreadyDecoded(type: ColumnType): string | undefined {
  if (type.origin === 'orm' || type.convert) return undefined;
  if (type.base === 'integer') return "typeof v === 'number' && (v | 0) === v";
  return type.base === 'text' ? "typeof v === 'string'" : undefined;
}

const wholeNumber = /^-?\d+(?:\.0*)?$/;
const booleans = new Map<unknown, boolean>([
  ...[true, 1, 1n, '1', 't', 'true'].map((value) => [value, true] as const),
  ...[false, 0, 0n, '0', 'f', 'false'].map((value) => [value, false] as const),
]);

function decodeText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (!isBytes(value)) return typeof value === 'object' ? undefined : String(value);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(value);
  } catch {
    return undefined;
  }
}

/** A binary column may hold the text of a number or a date. */
function spelt(value: unknown): unknown {
  return typeof value === 'object' ? decodeText(value) : value;
}

function parseJson(value: unknown): unknown {
  if (typeof value === 'number') return value;
  try {
    return JSON.parse(decodeText(value) ?? '');
  } catch {
    return undefined;
  }
}

const codecs: Readonly<Record<ValueKind, Codec>> = {
  integer(value, _, path) {
    if (typeof value === 'string' && !wholeNumber.test(value)) return undefined;
    const number = typeof value === 'object' ? Number.NaN : Number(value);
    if (Number.isSafeInteger(number)) return number;
    if (!Number.isInteger(number)) return undefined;
    throw new LimitError('An integer is past 2^53, where a number would round it. Read it as a bigint.', { path });
  },
  float(value) {
    const number = typeof value === 'object' || value === '' ? Number.NaN : Number(value);
    return Number.isNaN(number) && value !== 'NaN' && !Number.isNaN(value) ? undefined : number;
  },
  bigint(given) {
    if (typeof given === 'bigint' || Number.isSafeInteger(given)) return BigInt(given as bigint | number);
    const value = spelt(given);
    return typeof value === 'string' && wholeNumber.test(value) ? BigInt(value.split('.', 1)[0] as string) : undefined;
  },
  decimal: (value, { scale }) => decodeDecimal(spelt(value), scale),
  text: decodeText,
  uuid: decodeText,
  boolean: (value) =>
    booleans.get(value) ?? (wholeNumber.test(String(value)) ? booleans.get(Number(value)) : undefined),
  date: (value) => decodeDate(spelt(value)),
  timestamp: (value, { unit }) => decodeTimestamp(spelt(value), unit),
  json: parseJson,
  binary(value) {
    const bytes = typeof value === 'string' ? bytesOfHex(value) : value;
    if (!isBytes(bytes)) return undefined;
    return typeof Buffer === 'function' && !Buffer.isBuffer(bytes) ? ownBytes(bytes) : unshared(bytes);
  },
  array(value, { element }, path) {
    const members = parseJson(value);
    return Array.isArray(members) ? decodeMembers(members, element as DeclaredType, path) : undefined;
  },
  unknown: (value) => value,
};

function decodeMembers(members: readonly unknown[], type: DeclaredType, path: string): unknown[] {
  const decode = decoderOf(type, path) as Decoder;
  return members.map((member) => {
    if (member === null) return null;
    if (type.base === 'json' || type.base === 'array') return decode(JSON.stringify(member));
    return decode(type.base === 'binary' && typeof member === 'string' ? bytesOfMember(member) : member);
  });
}

/** PostgreSQL writes a member of a bytea array as \x and its hex, or with octal escapes, as `bytea_output` says. */
function bytesOfMember(text: string): Uint8Array {
  if (text.startsWith('\\x')) return bytesOfHex(text.slice(2));
  const encoder = new TextEncoder();
  const bytes = [...text.matchAll(/\\([0-7]{3})|\\?(.)/gsu)].flatMap(([, octal, character]) =>
    octal ? Number.parseInt(octal, 8) : [...encoder.encode(character)],
  );
  return Uint8Array.from(bytes);
}
