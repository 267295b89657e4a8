import { unshared } from '../../base/bytes.js';
import type { Cell, Reader, ResultColumn, WireColumn } from '../session.js';
import { storedIntegerReader, storedReader } from '../value-column.js';
import {
  booleanReader,
  type CellDecoder,
  cellReader,
  integerReader,
  textReader,
  timestampReader,
} from '../wire-row.js';
import { decodeText } from '../wire-text.js';
import { TimeText } from '../wire-time.js';
import type { PgField, PgTypes } from './pg.js';
import { formOf, stockOf } from './stock-parsers.js';

type TextParser = (text: string) => unknown;

/** A column of `WireRow`s. */
export class PgWireColumn implements ResultColumn {
  readonly name: string;
  readonly wire: WireColumn;
  readonly #parse: TextParser;

  constructor({ name, dataTypeID }: PgField, index: number, types: PgTypes) {
    this.name = name;
    this.#parse = parserOf(dataTypeID, types);
    this.wire = {
      index,
      form: formOf(dataTypeID),
      stock: stockOf(dataTypeID, this.#parse),
      timeText: TimeText.local | TimeText.zoned,
    };
  }

  driverReader(): Reader {
    const { index, form, stock, timeText } = this.wire;
    if (stock === 'string') return textReader(index);
    if (stock === 'boolean') return booleanReader(index);
    if (stock === 'number' && form === 'integer') return this.integerReader();
    const parse = this.#parse;
    const decode: CellDecoder = (bytes, start, end) => parse(decodeText(bytes, start, end));
    return stock === 'timestamp' ? timestampReader(index, timeText, decode) : cellReader(index, decode);
  }

  textReader(): Reader {
    return textReader(this.wire.index);
  }

  integerReader(): Reader {
    return integerReader(this.wire.index, decodeText);
  }

  parser(): (cell: Cell) => unknown {
    return cellParser(this.#parse);
  }

  readsAs(other: ResultColumn): boolean {
    if (!(#parse in other)) return false;
    const { index, form, stock } = other.wire;
    // Two parsers that leave the text as it is need not be one function.
    if (other.#parse !== this.#parse && stock !== 'string') return false;
    return index === this.wire.index && form === this.wire.form && stock === this.wire.stock;
  }
}

/** A column of rows that are arrays of the server's texts. */
export function textColumn({ name, dataTypeID }: PgField, index: number, types: PgTypes): ResultColumn {
  const parse = parserOf(dataTypeID, types);
  return {
    name,
    driverReader: () => (row) => {
      const text = (row as (string | null)[])[index] as string | null;
      return text === null ? null : parse(text);
    },
    textReader: () => storedReader(index),
    integerReader: () => storedIntegerReader(index),
    parser: () => cellParser(parse),
  };
}

const [bytea, byteaArray] = [17, 1001];

export function parserOf(oid: number, types: PgTypes): TextParser {
  const parse = types.getTypeParser(oid, 'text');
  return oid === bytea || oid === byteaArray ? (text) => unshared(parse(text)) : parse;
}

export function cellParser(parse: TextParser): (cell: Cell) => unknown {
  return (cell) => parse(String(cell));
}
