import type { Model } from '../ir/model.js';

/** What the database's catalog says of its tables. */

export interface IndexColumn {
  /** Empty for an expression. */
  readonly name: string;
  /** A hash or a prefix finds equal values, but keeps no order. */
  readonly isOrdered: boolean;
  readonly descending: boolean;
  /** Its nulls are not where that direction puts them by default. */
  readonly nullsMoved: boolean;
}

export interface Index {
  readonly name: string;
  /** With the primary key at the end, where the database appends it. */
  readonly columns: readonly IndexColumn[];
  /** The columns that it keeps unique, if any. */
  readonly unique: readonly string[] | undefined;
  /** The condition of a partial index. */
  readonly predicate: string | undefined;
}

export interface StoredColumn {
  /** Columns of one family compare alike, so either's index can look up the other's values. */
  readonly family: string;
  readonly nullable: boolean;
  /** Known only where it has to be written out. */
  readonly collation?: string | undefined;
  /** Its type holds a few hundred characters at most. */
  readonly isShort?: boolean;
  /** It holds instants that are compared as local times, in a zone whose clocks may go back. */
  readonly repeatsTimes?: boolean;
}

export interface TableInfo {
  /** Its rows are stored in it, so its indexes are all that can find them. A view or a foreign table may have others. */
  readonly isPlain: boolean;
  /** It has so few rows that reading them all is as quick as an index. */
  readonly isTiny: boolean;
  /** It, or a partition of it, is on another server. */
  readonly isForeign?: boolean;
  readonly columns: ReadonlyMap<string, StoredColumn>;
  readonly indexes: readonly Index[];
  /** The columns that find one row. Empty if there are none. */
  readonly primaryKey: readonly string[];
  /** Equal for two tables of which all the above is. */
  readonly signature: string;
}

/** The tables of one database that have been looked up, by name. */
export type KnownTables = Map<string, { readonly info: TableInfo | undefined; readonly expires: number }>;

/** The answers that some SQL was written from. */
export type CatalogAnswers = readonly (readonly [Model, string | undefined])[];

export interface Tracked<T> {
  readonly value: T;
  readonly answers: CatalogAnswers;
}

const maxAgeMs = 60_000;

/** A schema for each tenant must not grow the cache for ever. */
const maxTables = 5000;

/** One call's view of the catalog. It answers from memory, and notes which tables the call should look up. */
export class Catalog {
  /** The tables that were asked about and are unknown or stale, each by its full name. */
  due: Map<string, readonly string[]> | undefined;
  /** The names, in lower case, that mean a CTE of the query and not a table. */
  hidden: readonly string[] | undefined;
  readonly #known: KnownTables;
  readonly #schema: string | undefined;
  #answers: Map<Model, string | undefined> | undefined;
  #now: number | undefined;

  constructor(known: KnownTables, schema: string | undefined) {
    this.#known = known;
    this.#schema = schema;
  }

  table(model: Model): TableInfo | undefined {
    const name = this.nameOf(model);
    if (!name) return undefined;
    if (name.length === 1 && this.hidden?.includes((name[0] as string).toLowerCase())) {
      this.#answers?.set(model, undefined);
      return undefined;
    }
    const key = keyOf(name);
    const entry = this.#known.get(key);
    this.#now ??= Date.now();
    if (!entry || entry.expires < this.#now) {
      this.due ??= new Map();
      this.due.set(key, name);
    }
    this.#answers?.set(model, entry?.info?.signature);
    return entry?.info;
  }

  nameOf({ source }: Model): readonly string[] | undefined {
    if (source.kind !== 'table') return undefined;
    return this.#schema !== undefined && source.name.length === 1 ? [this.#schema, ...source.name] : source.name;
  }

  learn(name: readonly string[], info: TableInfo | undefined): void {
    const known = this.#known;
    if (known.size >= maxTables) known.delete(known.keys().next().value as string);
    known.set(keyOf(name), { info, expires: Date.now() + maxAgeMs });
  }

  /** `known`, if the answers that it was made from still hold. Otherwise what `make` gives now, with its answers. */
  reuse<T>(known: Tracked<T> | undefined, make: () => T): Tracked<T> {
    if (known?.answers.every(([model, signature]) => this.table(model)?.signature === signature)) return known;
    const answers = new Map<Model, string | undefined>();
    this.#answers = answers;
    try {
      return { value: make(), answers: [...answers] };
    } finally {
      this.#answers = undefined;
    }
  }
}

function keyOf(name: readonly string[]): string {
  return name.length === 1 ? (name[0] as string) : name.join('\0');
}
