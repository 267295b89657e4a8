import type { Behaviour } from '../ir/attribute.js';
import type { ColumnType } from '../ir/column-type.js';
import type { Fragment, Key, ParamPart } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { KeySyntax } from '../sql/dialects/key-syntax.js';
import type { RootSelection } from '../sql/root.js';
import type { StackedSelection } from '../sql/stacked-statement.js';
import type { TreeStep } from './tree.js';

/**
 * How related rows are fetched. It never changes the result.
 *
 * @example
 * await presenter.toJson(query, { strategy: 'single' });
 */
export type Strategy = 'single' | 'batched' | 'auto';

/** A compiled presenter: a tree of steps, and how to make results of their rows. */
export interface Plan {
  readonly root: Step;
  readonly selection: RootSelection;
  /** Set when the root statement gives the rows of lists too. */
  readonly stacked: StackedSelection | undefined;
  /** The steps whose rows come in the root statement, in the order of their columns. */
  readonly stackedSteps: readonly StackedStep[];
  /** The steps that have a statement of their own, each before those below it. */
  readonly batchedSteps: readonly BatchedStep[];
  /** Checked before the first statement runs. */
  readonly params: readonly ParamPart[];
  /** Set when the database writes the JSON: the root has one column of text, and these fill the gaps in it. */
  readonly gaps: readonly Layout[] | undefined;
}

/** The rows of one level of a shape: the root's, or those of one relation or aggregate. */
export interface Step {
  readonly path: string;
  readonly reason: string;
  /** How each relation and aggregate directly in these rows is fetched. */
  readonly fetches: readonly Fetch[];
  /** How many columns the step selects. In a statement of its own, they are the last. */
  readonly width: number;
  readonly layout: Layout;
  readonly children: readonly ChildStep[];
  /** By position, the columns that stand for a table's column without being it: probes, extremes, a subquery's. */
  readonly origins: ReadonlyMap<number, Origin>;
}

/**
 * How a relation or an aggregate is fetched.
 *
 * @example
 * const { steps } = await artistWithAlbums.explain();
 * const later = steps[0]?.attributes?.filter(({ as }: Fetch) => as === 'batched');
 */
export interface Fetch {
  readonly path: string;
  /**
   * `joined`: its one row is part of its parent's. `subquery`: the database computes it for each parent. `stacked`: its
   * rows follow their parent's in the same statement. `batched`: it has a statement of its own, for all parents.
   */
  readonly as: 'joined' | 'subquery' | 'stacked' | 'batched';
  readonly reason: string;
}

export interface Origin {
  readonly model: Model;
  readonly column: Column;
}

export type ChildStep = BatchedStep | StackedStep;

export interface StackedStep extends Step {
  readonly kind: 'stacked';
  /** Its number among the levels of the statement, of which the root's is 0. */
  readonly level: number;
  readonly guards: readonly Guard[];
}

export interface BatchedStep extends Step {
  readonly kind: 'batched';
  readonly sql: Fragment;
  /** The reads of the parent step that make up a key. */
  readonly parentKey: readonly number[];
  readonly guards: readonly Guard[];
  /** Set where the key is selected as it is stored, and so is not yet a token. */
  readonly cellToken: KeySyntax['cellToken'];
  /** The column that says which key a row belongs to. */
  readonly keyColumn: number;
  /** That column holds a position in this list of keys, counted from here. When `undefined`, it holds the key. */
  readonly firstPosition: (keys: readonly Key[]) => number | undefined;
  readonly tree?: TreeStep | undefined;
}

/** A parent needs a child step's rows only when the selector has this value: a case of `oneOf`. */
export interface Guard {
  readonly selector: ValueOutput;
  readonly value: string;
}

/** How one row, of a statement or of JSON that the database built, becomes a result. */
export interface Layout {
  readonly reads: readonly Read[];
  readonly output: Output;
}

export type Read = ValueRead | NestedRead | ParamRead;

export interface ValueRead {
  readonly as: 'driver' | 'text' | 'integer';
  readonly column: number;
  readonly path: string;
  /** Inside JSON: the statement's column that tells how the driver parses this value. */
  readonly probe?: number | undefined;
}

/** A value that comes from the call, and from no column. */
export interface ParamRead {
  readonly as: 'param';
  readonly column: -1;
  readonly name: string | symbol;
}

export interface NestedRead {
  readonly as: 'nested';
  readonly column: number;
  readonly path: string;
  readonly many: boolean;
  readonly layout: Layout;
}

export type Output =
  | ValueOutput
  | ObjectOutput
  | LoadedOutput
  | { readonly kind: 'constant'; readonly value: unknown }
  | {
      readonly kind: 'mapped';
      readonly inputs: readonly Output[];
      readonly compute: (...inputs: unknown[]) => unknown;
      readonly path: string;
    }
  | { readonly kind: 'tuple'; readonly items: readonly Output[]; readonly frozen: boolean }
  | { readonly kind: 'choice'; readonly selector: Output; readonly cases: ReadonlyMap<string, Output> }
  | { readonly kind: 'joined'; readonly presence: number; readonly output: Output }
  | { readonly kind: 'nested'; readonly read: number; readonly frozen: boolean };

export interface ValueOutput {
  readonly kind: 'value';
  readonly read: number;
  readonly type: ColumnType;
  readonly path: string;
}

export interface ObjectOutput {
  readonly kind: 'object';
  readonly entries: readonly (readonly [string, Output])[];
  readonly frozen: boolean;
  readonly path: string;
  readonly behaviour: Behaviour | undefined;
  /** The values that lazy relations need. */
  readonly lazyKeys: readonly Output[] | undefined;
  /** The key that a tree's last level lacks, which even a strict result may be asked for. */
  readonly absentKey?: string | undefined;
}

/** The results of a child step. */
export interface LoadedOutput {
  readonly kind: 'loaded';
  readonly child: number;
  readonly many: boolean;
  /** The value when there is no row, and not `many`. */
  readonly missing: null | 0 | false;
  readonly frozen: boolean;
}

export function outputsBelow(output: Output): readonly Output[] {
  switch (output.kind) {
    case 'value':
    case 'constant':
    case 'nested':
    case 'loaded':
      return [];
    case 'mapped':
      return output.inputs;
    case 'object':
      return [...output.entries.map(([, entry]) => entry), ...(output.lazyKeys ?? [])];
    case 'tuple':
      return output.items;
    case 'choice':
      return [output.selector, ...output.cases.values()];
    case 'joined':
      return [output.output];
  }
}

/** The child steps of a step, at every depth, each before its own. */
export function stepsBelow({ children }: Step): ChildStep[] {
  return children.flatMap((child) => [child, ...stepsBelow(child)]);
}
