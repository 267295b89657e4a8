import type { Field, Mysql2Config } from './mysql2.js';

/** The families of types that the text protocol spells, and `mysql2` parses, alike. */
export type Kind =
  'integer' | 'bigint' | 'float' | 'decimal' | 'date' | 'datetime' | 'time' | 'json' | 'geometry' | 'vector' | 'string';

/** By the protocol's number: the name that `typeCast` and `dateStrings` use, and the family. */
const fieldTypes: Readonly<Record<number, readonly [name: string, kind: Kind]>> = {
  0: ['DECIMAL', 'decimal'],
  1: ['TINY', 'integer'],
  2: ['SHORT', 'integer'],
  3: ['LONG', 'integer'],
  4: ['FLOAT', 'float'],
  5: ['DOUBLE', 'float'],
  6: ['NULL', 'string'],
  7: ['TIMESTAMP', 'datetime'],
  8: ['LONGLONG', 'bigint'],
  9: ['INT24', 'integer'],
  10: ['DATE', 'date'],
  11: ['TIME', 'time'],
  12: ['DATETIME', 'datetime'],
  13: ['YEAR', 'integer'],
  14: ['NEWDATE', 'string'],
  15: ['VARCHAR', 'string'],
  16: ['BIT', 'string'],
  242: ['VECTOR', 'vector'],
  245: ['JSON', 'json'],
  246: ['NEWDECIMAL', 'decimal'],
  247: ['ENUM', 'string'],
  248: ['SET', 'string'],
  249: ['TINY_BLOB', 'string'],
  250: ['MEDIUM_BLOB', 'string'],
  251: ['LONG_BLOB', 'string'],
  252: ['BLOB', 'string'],
  253: ['VAR_STRING', 'string'],
  254: ['STRING', 'string'],
  255: ['GEOMETRY', 'geometry'],
};

const binaryCharset = 63;
const zerofillFlag = 64;
const nativeJson = 245;

export function typeNameOf(field: Field): string | undefined {
  return fieldTypes[field.columnType]?.[0];
}

export function kindOf(field: Field): Kind {
  // MariaDB sends JSON as LONGTEXT, with a note.
  return field.extendedFormat === 'json' ? 'json' : (fieldTypes[field.columnType]?.[1] ?? 'string');
}

/** Whether the cells are bytes with no text, UTF-8, or text in the field's own encoding. */
export function contentOf(field: Field): 'bytes' | 'utf8' | 'encoded' {
  const kind = kindOf(field);
  if (kind === 'geometry' || kind === 'vector') return 'bytes';
  if (field.columnType === nativeJson || (kind !== 'string' && kind !== 'json')) return 'utf8';
  if (field.characterSet === binaryCharset) return kind === 'json' ? 'utf8' : 'bytes';
  // utf8mb3 is not among them: `mysql2` reads it as CESU-8.
  return field.encoding === 'utf8' ? 'utf8' : 'encoded';
}

export function isZerofill(field: Field): boolean {
  return (field.flags & zerofillFlag) !== 0;
}

/** Whether `mysql2`, with no `typeCast`, gives the field's text as it is. */
export function staysText(field: Field, config: Mysql2Config): boolean {
  switch (kindOf(field)) {
    case 'bigint':
      return Boolean(config.supportBigNumbers && config.bigNumberStrings);
    case 'decimal':
      return !config.decimalNumbers;
    case 'date':
    case 'datetime': {
      const { dateStrings } = config;
      return Array.isArray(dateStrings) ? dateStrings.includes(typeNameOf(field)) : Boolean(dateStrings);
    }
    case 'json':
      return Boolean(config.jsonStrings);
    case 'time':
      return true;
    case 'string':
      return field.characterSet !== binaryCharset;
    default:
      return false;
  }
}
