import { ownBytes } from '../../base/bytes.js';
import type { Mysql2QueryOptions } from '../../contract/lease.js';
import type { FieldClass } from '../field-class.js';
import type { Cell, Reader, ResultColumn, WireColumn } from '../session.js';
import { type CellDecoder, cellReader, integerReader, textReader, timestampReader } from '../wire-row.js';
import { decodeText } from '../wire-text.js';
import { TimeText } from '../wire-time.js';
import { classOf } from './field-class.js';
import { contentOf, isZerofill, kindOf, staysText, typeNameOf } from './field-types.js';
import { type Field, fieldWith, type Mysql2Config, type TypeCast } from './mysql2.js';

/** How the cells of one result become values. */
export interface Decoding {
  /** Consumers may read the rows' bytes. */
  readonly wire: boolean;
  readonly config: Mysql2Config;
  readonly options: Mysql2QueryOptions | undefined;
  /** Makes what `mysql2` would of a cell of `field`, under `typeCast`. */
  decoder(field: Field, typeCast: TypeCast | boolean): CellDecoder;
}

const generatedAlias = /^_(?:[a-z]|\w+_)?\d+$/;

const callNext: TypeCast = (_field, next) => next();

export class MysqlColumn implements ResultColumn {
  readonly name: string;
  readonly wire: WireColumn | undefined;
  readonly #field: Field;
  readonly #index: number;
  readonly #decoding: Decoding;
  readonly #typeCast: TypeCast | boolean;
  readonly #stock: WireColumn['stock'];

  constructor(field: Field, index: number, decoding: Decoding) {
    this.name = field.name;
    this.#field = field;
    this.#index = index;
    this.#decoding = decoding;
    this.#typeCast = typeCastOf(field, decoding);
    this.#stock = this.#typeCast === true ? stockOf(field, decoding.config) : castStockOf(field, decoding);
    const timeText = timeTextOf(decoding.config);
    this.wire = decoding.wire ? { index, form: formOf(field), stock: this.#stock, timeText } : undefined;
  }

  get fieldClass(): FieldClass {
    return classOf(this.#field);
  }

  driverReader(): Reader {
    if (this.#decoding.wire) {
      if (this.#stock === 'string') return textReader(this.#index);
      if (this.#stock === 'number') return integerReader(this.#index, decodeText);
      if (this.#stock === 'timestamp')
        return timestampReader(this.#index, this.wire?.timeText ?? 0, this.#lazyDecoder(this.#field));
      if (this.#typeCast === true && kindOf(this.#field) === 'bigint') {
        return integerReader(this.#index, this.#lazyDecoder(this.#field));
      }
    }
    return cellReader(this.#index, this.#lazyDecoder(this.#field));
  }

  textReader(): Reader {
    return contentOf(this.#field) === 'utf8' ? textReader(this.#index) : cellReader(this.#index, this.#textDecoder());
  }

  integerReader(): Reader {
    if (contentOf(this.#field) === 'bytes') return this.textReader();
    return integerReader(this.#index, this.#textDecoder());
  }

  parser(): (cell: Cell) => unknown {
    const field = this.#field;
    const ofBytes = this.#lazyDecoder(field);
    const ofText = contentOf(field) === 'encoded' ? this.#lazyDecoder(fieldWith(field, { encoding: 'utf8' })) : ofBytes;
    const unchanged = this.#stock === 'string';
    return (cell) => {
      if (cell instanceof Uint8Array) {
        return ofBytes(Buffer.from(cell.buffer, cell.byteOffset, cell.length), 0, cell.length);
      }
      if (unchanged) return String(cell);
      const bytes = Buffer.from(String(cell));
      return ofText(bytes, 0, bytes.length);
    };
  }

  readsAs(other: ResultColumn): boolean {
    // An application's own `typeCast` may go by anything about a field.
    const isKnownCast = this.#typeCast === true || this.#decoding.options?.castTypes !== undefined;
    return (
      isKnownCast &&
      #field in other &&
      other.#index === this.#index &&
      other.#typeCast === this.#typeCast &&
      other.#stock === this.#stock &&
      other.#decoding.wire === this.#decoding.wire &&
      isSameType(other.#field, this.#field) &&
      parseAlike(other.#decoding.config, this.#decoding.config)
    );
  }

  parsedAs(other: ResultColumn): ResultColumn {
    return #field in other ? new MysqlColumn(other.#field, this.#index, this.#decoding) : this;
  }

  #lazyDecoder(field: Field): CellDecoder {
    let decode: CellDecoder | undefined;
    return (bytes, start, end) => {
      decode ??= this.#decoding.decoder(this.#typeCast === true ? field : underOwnName(field), this.#typeCast);
      return decode(bytes, start, end);
    };
  }

  #textDecoder(): CellDecoder {
    switch (contentOf(this.#field)) {
      case 'utf8':
        return decodeText;
      case 'bytes':
        return (bytes, start, end) => ownBytes(bytes.subarray(start, end));
      case 'encoded':
        return this.#decoding.decoder(this.#field, (cell) => cell.string());
    }
  }
}

function isSameType(one: Field, other: Field): boolean {
  return (
    one.columnType === other.columnType &&
    one.flags === other.flags &&
    one.characterSet === other.characterSet &&
    one.encoding === other.encoding &&
    one.extendedFormat === other.extendedFormat
  );
}

export function parseAlike(one: Mysql2Config, other: Mysql2Config): boolean {
  return (
    one.timezone === other.timezone &&
    one.dateStrings === other.dateStrings &&
    one.decimalNumbers === other.decimalNumbers &&
    one.supportBigNumbers === other.supportBigNumbers &&
    one.bigNumberStrings === other.bigNumberStrings &&
    one.jsonStrings === other.jsonStrings &&
    one.typeCast === other.typeCast
  );
}

/** A query's own `typeCast` replaces the connection's. `true` stands for `mysql2`'s own parsing. */
function typeCastOf(field: Field, { config, options }: Decoding): TypeCast | boolean {
  if (!options?.typeCast) return typeof config.typeCast === 'function' ? config.typeCast : config.typeCast !== false;
  const passes = options.castTypes && !options.castTypes.includes(typeNameOf(field) ?? '');
  return passes ? true : (options.typeCast as TypeCast);
}

/** `mysql2` prefers a connection's function to a query's `true`, but not to a query's function. */
export function overriding(typeCast: TypeCast | boolean, config: Mysql2Config): TypeCast | boolean {
  return typeCast === true && typeof config.typeCast === 'function' ? callNext : typeCast;
}

/** A `typeCast` may go by a column's name, and the aliases that core generates would mean nothing to it. */
function underOwnName(field: Field): Field {
  const name = (generatedAlias.test(field.name) && field.orgName) || field.name;
  const table = (generatedAlias.test(field.table) && field.orgTable) || field.table;
  return fieldWith(field, { name, table });
}

function formOf(field: Field): WireColumn['form'] {
  const kind = kindOf(field);
  switch (kind) {
    case 'integer':
    case 'bigint':
      return isZerofill(field) ? 'other' : 'integer';
    case 'decimal':
    case 'float':
      return isZerofill(field) ? 'other' : kind;
    case 'string':
    case 'json':
    case 'date':
    case 'datetime':
      return contentOf(field) === 'utf8' ? 'text' : 'other';
    default:
      return 'other';
  }
}

function stockOf(field: Field, config: Mysql2Config): WireColumn['stock'] {
  if (kindOf(field) === 'integer') return isZerofill(field) ? undefined : 'number';
  if (contentOf(field) !== 'utf8') return undefined;
  if (staysText(field, config)) return 'string';
  return kindOf(field) === 'json' ? 'json' : kindOf(field) === 'datetime' ? 'timestamp' : undefined;
}

function castStockOf(field: Field, { options }: Decoding): WireColumn['stock'] {
  return options?.textTypes?.includes(typeNameOf(field) ?? '') && contentOf(field) === 'utf8' ? 'string' : undefined;
}

function timeTextOf({ timezone = 'local' }: Mysql2Config): number {
  return timezone === 'local' ? TimeText.local : timezone === 'Z' || timezone === '+00:00' ? TimeText.utc : 0;
}
