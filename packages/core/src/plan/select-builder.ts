import type { ColumnType } from '../ir/column-type.js';
import { type Fragment, joinFragments } from '../ir/fragment.js';
import type { Dialect } from '../sql/dialect.js';
import { maxShortBlobs, mayBeShortBlob } from '../sql/documents.js';
import type { Joins } from '../sql/joins.js';
import { needing } from '../sql/needs.js';
import { textOf } from '../sql/tables.js';
import type { ChildStep, Fetch, Origin, Read } from './plan.js';

/** MySQL joins 61 tables at most, and a user's query has its own. */
const maxJoins = 30;

export interface SelectedValue {
  readonly type: ColumnType | undefined;
  readonly isComputed: boolean;
  /** The table's column that it comes from, if one does. */
  readonly origin?: Origin | undefined;
}

/** What one `select` gathers while a shape is walked: that of a step, or of a subquery that builds JSON. */
export class SelectBuilder {
  readonly columns: Fragment[] = [];
  readonly reads: Read[] = [];
  readonly children: ChildStep[] = [];
  readonly origins = new Map<number, Origin>();
  /** By position, the columns that are a table's own. Once a subquery passes one on, it too needs its origin. */
  readonly tableColumns = new Map<number, Origin>();
  /** By position, the columns that hold a result's values. Nested JSON has no type. */
  readonly values = new Map<number, SelectedValue>();
  readonly fetches: Fetch[] = [];
  readonly joins: Joins | undefined;
  /** The builder of the step: this one, or the one that encloses it. */
  readonly statement: SelectBuilder;
  buildsJson = false;
  /** It selects a JSON or spatial value, at any depth. */
  carriesDocuments = false;
  readonly #columnsByKey = new Map<unknown, number>();

  constructor(joins: Joins | undefined, enclosing?: SelectBuilder) {
    this.joins = joins;
    this.statement = enclosing?.statement ?? this;
    if (enclosing) this.statement.buildsJson = true;
  }

  get inJson(): boolean {
    return this.statement !== this;
  }

  get takesJoins(): boolean {
    return this.joins !== undefined && this.joins.count < maxJoins;
  }

  /** Selects a value once, however often it is used, and returns its column. */
  select(sql: Fragment): number {
    return this.selectOnce(textOf(sql) ?? sql, () => sql);
  }

  selectOnce(key: unknown, sql: () => Fragment): number {
    let column = this.#columnsByKey.get(key);
    if (column === undefined) {
      column = this.columns.push(sql()) - 1;
      this.#columnsByKey.set(key, column);
    }
    return column;
  }

  read(read: Read): number {
    const known =
      read.as === 'nested' || read.as === 'param'
        ? -1
        : this.reads.findIndex(({ as, column }) => as === read.as && column === read.column);
    return known >= 0 ? known : this.reads.push(read) - 1;
  }

  /** The columns under names of their own: some drivers key rows by name, and `order by` prefers these to a table's. */
  selectList(): Fragment {
    return [...joinFragments(this.columns.map((sql, index) => [...sql, ` as _${index}`])), ...this.needs()];
  }

  /** A sort may have to hold large values after all: documents that are computed or a view's, or several long texts. */
  needs(): Fragment {
    const texts = [...this.values.values()].filter(({ type }) => type && mayBeShortBlob(type));
    return this.carriesDocuments || texts.length > maxShortBlobs ? needing('wideRows') : [];
  }

  /** The columns as one JSON array. */
  jsonRow({ json }: Dialect): Fragment {
    const cells = this.columns.flatMap((sql, index) => (index === 0 ? [sql] : [json.literal(','), sql]));
    return json.concat([json.literal('['), ...cells, json.literal(']')]);
  }
}
