import { ownBytes } from '../../base/bytes.js';
import type { Cell, Reader, ResultColumn } from '../session.js';
import { copyOf, storedIntegerReader, storedReader } from '../value-column.js';

/** What the columns of one result share. */
export interface SqliteResult {
  /** The connection gives every integer as a bigint. */
  readonly bigints: boolean;
  nameOf(index: number): string;
}

/** A column of rows from `better-sqlite3`, in which an integer may be a bigint even where the connection gives none. */
export class SqliteColumn implements ResultColumn {
  readonly #result: SqliteResult;
  readonly #index: number;

  constructor(result: SqliteResult, index: number) {
    this.#result = result;
    this.#index = index;
  }

  get name(): string {
    return this.#result.nameOf(this.#index);
  }

  driverReader(): Reader {
    const index = this.#index;
    if (this.#result.bigints) return (row) => copyOf((row as unknown[])[index]);
    return (row) => {
      const value = (row as unknown[])[index];
      if (typeof value === 'bigint') return Number(value);
      return typeof value === 'object' && value !== null ? ownBytes(value as Uint8Array) : value;
    };
  }

  textReader(): Reader {
    return storedReader(this.#index);
  }

  integerReader(): Reader {
    return storedIntegerReader(this.#index);
  }

  parser(): (cell: Cell) => unknown {
    return cellParser(this.#result.bigints, ownBytes);
  }
}

/** `probe` is what the driver gave for the integer 0, or else for an empty blob. */
export function generalSqliteParser(probe: unknown): (cell: Cell) => unknown {
  return cellParser(typeof probe === 'bigint', (bytes) => {
    if (probe instanceof ArrayBuffer) return new Uint8Array(bytes).buffer;
    const plain = globalThis.Buffer === undefined || (probe instanceof Uint8Array && !Buffer.isBuffer(probe));
    return plain ? new Uint8Array(bytes) : ownBytes(bytes);
  });
}

/** A real that is whole comes boxed, to tell it from an integer. */
function cellParser(bigints: boolean, blob: (bytes: Uint8Array) => unknown): (cell: Cell) => unknown {
  return (cell) => {
    switch (typeof cell) {
      case 'string':
        return cell;
      case 'number':
        return bigints && Number.isInteger(cell) ? BigInt(cell) : cell;
      case 'bigint':
        return bigints ? cell : Number(cell);
      default:
        return cell instanceof Uint8Array ? blob(cell) : Number(cell);
    }
  };
}
