import type { Condition } from '../harness/subject.js';

/** A shape as plain data, which can be generated, shrunk, printed, declared to PluckMap, and evaluated without it. */
export type Sketch =
  | ColumnSketch
  | AggregateSketch
  | { readonly kind: 'constant'; readonly value: unknown }
  /** `coalesce(a_text, fallback)`, as hand-written SQL. */
  | { readonly kind: 'sql'; readonly fallback: string }
  | { readonly kind: 'object'; readonly entries: readonly (readonly [string, Sketch])[] }
  | { readonly kind: 'tuple'; readonly items: readonly Sketch[] }
  | { readonly kind: 'param'; readonly value: unknown }
  /** Gives the list of its inputs. */
  | { readonly kind: 'map' | 'load'; readonly inputs: readonly Sketch[] }
  /** `{ yes }` or `{ no }`, by the row's `a_boolean`. */
  | { readonly kind: 'oneOf'; readonly yes: Sketch; readonly no: Sketch }
  | { readonly kind: 'many' | 'one'; readonly rows: RowsSketch; readonly shape: Sketch }
  | TreeSketch;

/** Each node is `{ node, next }`. */
export interface TreeSketch {
  readonly kind: 'tree';
  readonly rows: RowsSketch;
  readonly many: boolean;
  readonly shape: Sketch;
  readonly depth: number | undefined;
}

export interface ColumnSketch {
  readonly kind: 'column';
  /** How many callbacks out its row is. */
  readonly outward: number;
  /** The to-one relations that lead from that row to the column. */
  readonly path: readonly string[];
  readonly column: string;
}

export interface AggregateSketch {
  readonly kind: 'aggregate';
  readonly fn: 'count' | 'exists' | 'sum' | 'avg' | 'min' | 'max';
  readonly rows: RowsSketch;
  readonly column?: string;
  /** It is of the expression `coalesce(column, 7)`. */
  readonly ofExpression?: boolean;
}

export interface ScopeSketch {
  readonly where?: Filter | undefined;
  readonly orderBy?: readonly OrderSketch[] | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** Related rows: the way to them, and their scope. */
export interface RowsSketch extends ScopeSketch {
  /** Starts with `pm.related`: the rows of `table` whose column `to` equals the parent's column `from`. */
  readonly related?: { readonly table: string; readonly from: string; readonly to: string };
  readonly path: readonly string[];
  readonly target: string;
  /** A condition that goes through the ORM's own builder. */
  readonly query?: Condition | undefined;
  readonly distinct?: boolean | undefined;
}

export interface OrderSketch {
  readonly by: ColumnSketch | AggregateSketch;
  readonly descending: boolean;
  readonly nulls?: 'first' | 'last' | undefined;
}

export type Operand = ColumnSketch | AggregateSketch | { readonly kind: 'bound' | 'param'; readonly value: unknown };

export type Operator = '=' | '<>' | '<' | '>';

export type Filter =
  | { readonly kind: 'compare'; readonly left: Operand; readonly operator: Operator; readonly right: Operand }
  | { readonly kind: 'in'; readonly column: ColumnSketch; readonly values: readonly unknown[] }
  | { readonly kind: 'null'; readonly column: ColumnSketch }
  | { readonly kind: 'not'; readonly filter: Filter }
  | { readonly kind: 'and' | 'or'; readonly left: Filter; readonly right: Filter };

/** A presenter, and the query that it runs on. The query is ordered by `sortedBy`, if at all, and then by key. */
export interface PresenterSketch {
  readonly table: string;
  readonly where?: Condition | undefined;
  readonly sortedBy?: string | undefined;
  readonly descending: boolean;
  readonly page?: { readonly limit: number; readonly offset: number } | undefined;
  /** The call's own scope, which applies to the rows that the query gives. */
  readonly scope?: ScopeSketch | undefined;
  /** The rows are also walked in pages of this size, where the scope has no limit or offset. */
  readonly pageSize?: number | undefined;
  readonly shape: Sketch;
}
