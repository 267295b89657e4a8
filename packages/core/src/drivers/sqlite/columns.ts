import { ownBytes } from '../../base/bytes.js';
import type { Cell, Reader, ResultColumn } from '../session.js';
import { copyOf, storedIntegerReader, storedReader } from '../value-column.js';
import { cellParser } from './value-columns.js';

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
    return cellParser({ integer: this.#result.bigints ? BigInt : Number, blob: ownBytes });
  }

  readsAs(other: ResultColumn): boolean {
    return #index in other && other.#index === this.#index && other.#result.bigints === this.#result.bigints;
  }
}
