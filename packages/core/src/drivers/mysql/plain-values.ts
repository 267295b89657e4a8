import { ownBytes } from '../../base/bytes.js';
import type { CellDecoder } from '../wire-row.js';
import { decodeText } from '../wire-text.js';
import { contentOf, kindOf, staysText, typeNameOf } from './field-types.js';
import type { CastField, Field, Mysql2Config, TypeCast } from './mysql2.js';

/** Gives the values that `mysql2` gives, where its own parsers cannot be borrowed. Text must be in UTF-8. */
export function plainDecoder(field: Field, config: Mysql2Config, typeCast: TypeCast | boolean): CellDecoder {
  const parse = parserOf(field, config);
  return (bytes, start, end) => {
    const cell = bytes.subarray(start, end);
    if (typeof typeCast === 'function') return typeCast(castField(field, cell), () => parse(cell));
    return typeCast ? parse(cell) : ownBytes(cell);
  };
}

function castField(field: Field, cell: Buffer): CastField {
  return {
    type: typeNameOf(field),
    extendedTypeName: field.extendedTypeName,
    extendedFormat: field.extendedFormat,
    length: field.columnLength,
    db: field.schema,
    table: field.table,
    name: field.name,
    string: (encoding = field.encoding) => cell.toString(Buffer.isEncoding(encoding) ? encoding : 'utf8'),
    buffer: () => ownBytes(cell) as Buffer,
    geometry: () => parseGeometry(cell),
  };
}

function parserOf(field: Field, config: Mysql2Config): (cell: Buffer) => unknown {
  const kind = kindOf(field);
  if (kind === 'geometry') return parseGeometry;
  if (kind === 'vector') return (cell) => Array.from({ length: cell.length / 4 }, (_, at) => cell.readFloatLE(at * 4));
  if (contentOf(field) === 'bytes') return (cell) => ownBytes(cell);
  const parse = staysText(field, config) ? String : textParserOf(field, config);
  return (cell) => parse(decodeText(cell, 0, cell.length));
}

function textParserOf(
  field: Field,
  { supportBigNumbers, timezone = 'local' }: Mysql2Config,
): (text: string) => unknown {
  switch (kindOf(field)) {
    case 'bigint':
      return (text) => (supportBigNumbers && !Number.isSafeInteger(Number(text)) ? text : Number(text));
    case 'date':
      return (text) => parseDate(text, timezone);
    case 'datetime':
      return (text) => new Date(timezone === 'local' ? text : text + timezone);
    case 'json':
      return (text) => (supportBigNumbers ? JSON.parse(text, keepBigNumbers) : JSON.parse(text));
    default:
      return Number;
  }
}

function parseDate(text: string, timezone: string): Date {
  if (timezone !== 'local' && timezone !== 'Z') return new Date(`${text}T00:00:00${timezone}`);
  const [year = 0, month = 0, day = 0] = text.split('-').map(Number);
  return timezone === 'Z' ? new Date(Date.UTC(year, month - 1, day)) : new Date(year, month - 1, day);
}

/** A reviver is shown the source from Node 21 on. */
function keepBigNumbers(_key: string, value: unknown, context?: { readonly source?: string }): unknown {
  const source = context?.source ?? '';
  return typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(source) ? source : value;
}

/** A spatial value is a 4-byte reference system, then well-known binary. It becomes points in nested arrays. */
function parseGeometry(cell: Buffer): unknown {
  if (cell.length === 0) return null;
  const view = new DataView(cell.buffer, cell.byteOffset, cell.length);
  let at = 4;
  let littleEndian = true;
  const take = (size: number): number => {
    at += size;
    return at - size;
  };
  const point = (): unknown => ({
    x: view.getFloat64(take(8), littleEndian),
    y: view.getFloat64(take(8), littleEndian),
  });
  const listOf = (member: () => unknown): unknown[] =>
    Array.from({ length: view.getUint32(take(4), littleEndian) }, member);
  const geometry = (): unknown => {
    littleEndian = view.getUint8(take(1)) !== 0;
    switch (view.getUint32(take(4), littleEndian)) {
      case 1:
        return point();
      case 2:
        return listOf(point);
      case 3:
        return listOf(() => listOf(point));
      default:
        return listOf(geometry);
    }
  };
  return geometry();
}
