import type { Fragment } from '../../ir/fragment.js';
import type { Column } from '../../ir/model.js';
import type { TableInfo } from '../catalog.js';

/** A table with no more rows than this is tiny. */
export const tinyRows = 100;

/** A column that holds no more characters than this is short. */
export const shortLength = 255;

/** How a database tells of its indexes, and what it takes to make it use one for each parent row. */
export interface IndexSyntax {
  /**
   * A statement that gives a row for each column of each table, and for each column of each index, in order:
   * the table's position from 0, the index (empty for the table's own), the position in it, the column's name,
   * its traits, and the column's family or the index's predicate.
   * Traits of a column are `null` and `short`, and the table's `plain` and `tiny`; of an index,
   * `primary`, `unique`, `ordered`, `desc` and `nulls`.
   */
  catalog(tables: readonly (readonly string[])[]): Fragment;
  create(name: string, table: readonly string[], columns: readonly string[]): string;
  /**
   * Set where a subquery's value loses its column's collation. It reads the collations, by lower-case column name, from
   * a row of the catalog that has the trait `definition`.
   */
  readonly collationsIn?: (definition: string) => ReadonlyMap<string, string>;
  /** Every index ends with the primary key. */
  readonly appendsPrimaryKey: boolean;
  /** Whether an index on a column of one family finds the values of another. `undefined` where that depends. */
  finds(child: string, parent: string): boolean | undefined;
  /** How the first rows of each parent are joined to it. */
  readonly perParent: 'lateral' | 'subquery' | KeyList;
  /**
   * The columns that equal a parent's values must lead an `order by`. Without them the optimizer sorts the parent's
   * rows, or walks some other index that has the order until it meets that parent's.
   */
  readonly ordersByPrefix: boolean;
  /** So must a column that `is null`. MySQL 8.0 would sort if it did. */
  readonly ordersByNull?: boolean;
  /** Stands for `column = value` where the optimizer would drop a constant column from the order. */
  readonly equalInOrder?: ((column: Fragment, value: Fragment) => Fragment) | undefined;
  /** Names the index to use, in a way that is harmless once that index is gone. */
  readonly hint?: ((alias: string, index: string) => string) | undefined;
  /** Each seek fetches a buffer of rows whatever its limit. So seeks are kept few, and read only from the index. */
  readonly readsAhead?: boolean;
  /** Numbering all rows in a window takes twice as long as a limited sort for each parent. */
  readonly numbersSlowly?: boolean;
  /** `min` with `group by` steps over a parent's nulls, which a subquery for that parent reads one by one. */
  readonly groupsSkipNulls?: boolean;
  /** The optimizer may scan a table that it could seek in, as for an `exists` that it hopes will match early. */
  readonly prefersScans?: boolean;
  /**
   * A condition that finds a parent's rows in a table with no index, from a map that is built once. Left out, the
   * database indexes a derived table by itself.
   */
  readonly lookUp?: ((link: UnindexedLink) => Fragment | undefined) | undefined;
  /** A key as a derived table must hold it, for that table's index to find the values of the parent's family. */
  readonly indexable?: ((key: Fragment, child: string, parent: string) => Fragment | undefined) | undefined;
}

export interface UnindexedLink {
  /** The table, and its name in the subquery that the condition is for. */
  readonly source: Fragment;
  readonly alias: string;
  readonly columns: readonly {
    readonly name: string;
    readonly parent: Fragment;
    readonly families: readonly string[];
  }[];
}

/** For a database with no `lateral`: a subquery makes a list of primary keys, which is read back as a table. */
export interface KeyList {
  /** `undefined` if keys of these columns cannot travel so. */
  keyList(key: readonly Column[], table: TableInfo): KeyListSyntax | undefined;
}

export interface KeyListSyntax {
  /** An aggregate. `tail` is its order and limit. */
  pack(key: readonly Fragment[], tail: Fragment): Fragment;
  unpack(list: Fragment, alias: string): { readonly source: Fragment; readonly key: readonly Fragment[] };
}
