import type { ColumnType } from './column-type.js';
import type { Fragment, OrderTerm, ParamPart } from './fragment.js';
import type { Column, Hop, Model } from './model.js';
import type { ClauseQuery } from './query.js';

/**
 * The row that one shape callback describes. Compared by identity, like a variable.
 *
 * @example
 * const row = rows.findLast(({ model }: RowVariable) => model.name === tableName);
 */
export interface RowVariable {
  readonly model: Model;
}

/** A column of a row, or of the row that `hops` lead to. */
export interface ColumnPath {
  readonly row: RowVariable;
  readonly hops: readonly Hop[];
  readonly column: Column;
}

export type JsonSchema = Readonly<Record<string, unknown>>;

export type Attribute =
  | ColumnAttribute
  | JoinedAttribute
  | ExpressionAttribute
  | ConstantAttribute
  | ParamAttribute
  | MappedAttribute
  | ObjectAttribute
  | TupleAttribute
  | RelationAttribute
  | AggregateAttribute
  | ChoiceAttribute;

export interface ColumnAttribute {
  readonly kind: 'column';
  readonly row: RowVariable;
  readonly column: Column;
}

/** `column('authors.name')`: which column that is depends on the query. */
export interface JoinedAttribute {
  readonly kind: 'joined';
  readonly table: string | undefined;
  readonly property: string;
}

export interface ExpressionAttribute {
  readonly kind: 'expression';
  readonly sql: Fragment;
  readonly type: ColumnType;
  readonly nullable: boolean;
  readonly schema?: JsonSchema | undefined;
}

export interface ConstantAttribute {
  readonly kind: 'constant';
  readonly value: unknown;
}

/** A parameter's value, which is never bound. A symbol names one that core itself supplies. */
export interface ParamAttribute {
  readonly kind: 'param';
  readonly name: string | symbol;
}

export interface LoadContext {
  /** The run option `params`. */
  readonly params: Readonly<Record<string, unknown>>;
  /** Aborts when the call does, or when another of its loads fails. */
  readonly signal: AbortSignal;
}

export type Load = (values: unknown[], context: LoadContext) => unknown;

export interface MappedAttribute {
  readonly kind: 'mapped';
  readonly inputs: readonly Attribute[];
  readonly compute: (...inputs: unknown[]) => unknown;
  /** Of `load`: takes what `compute` gave for all rows, and gives their values. */
  readonly load?: Load | undefined;
  /** Where it was defined, for errors that are raised outside a plan. */
  readonly path?: string | undefined;
  readonly schema?: JsonSchema | undefined;
}

export interface ObjectAttribute {
  readonly kind: 'object';
  /** In the order in which JavaScript lists the keys. */
  readonly entries: readonly (readonly [string, Attribute])[];
  /** Present on the object that stands for a whole row. */
  readonly behaviour?: Behaviour | undefined;
}

/** What the results of one shape do besides holding data. */
export interface Behaviour {
  readonly row: RowVariable;
  readonly methods: readonly object[];
  /** `undefined` follows the enclosing presenter. */
  readonly strict: boolean | undefined;
  readonly lazy?: LazyRelations | undefined;
}

/**
 * What an entity's lazy relations need on a result that is no entity.
 *
 * @example
 * const lazy: LazyRelations = { keys: model.primaryKey, members, attach: (result, key) => keysOf.set(result, key) };
 */
export interface LazyRelations {
  /** Fetched whether or not the shape shows them. */
  readonly keys: readonly Column[];
  /** Members to inherit, ahead of the entity's own. */
  readonly members: object;
  attach(result: object, keyValues: readonly unknown[]): void;
}

export interface TupleAttribute {
  readonly kind: 'tuple';
  readonly items: readonly Attribute[];
}

/** The rows that belong to one parent row. */
export interface RelatedRows {
  readonly parent: RowVariable;
  readonly hops: readonly Hop[];
  /** The name of the relation, where the rows are those of one that the ORM declares. */
  readonly name: string | undefined;
  /** The related row, in the scope and in the shape. */
  readonly row: RowVariable;
  readonly scope: Scope;
}

export type Count = number | ParamPart;

export interface Scope {
  readonly where?: Fragment | undefined;
  readonly orderBy?: readonly OrderTerm[] | undefined;
  readonly limit?: Count | undefined;
  readonly offset?: Count | undefined;
  readonly distinct?: boolean | undefined;
  readonly query?: ClauseQuery | undefined;
  readonly withDeleted?: boolean | undefined;
  /** Each row is a group of the table's rows, and so has no primary key. */
  readonly isGrouped?: boolean | undefined;
}

export interface RelationAttribute {
  readonly kind: 'relation';
  readonly many: boolean;
  readonly nullable: boolean;
  readonly rows: RelatedRows;
  readonly shape: Attribute;
  /** The row that `shape` reads. It is not `rows.row` where a presenter is reused. */
  readonly shapeRow: RowVariable;
  /** Of `tree`: each result, which is an object, also holds this same relation of its own row. */
  readonly recursion?: Recursion | undefined;
}

export interface Recursion {
  readonly key: string;
  /** How many levels there are at most. The last has no `key`. */
  readonly depth: number | undefined;
}

export interface AggregateAttribute {
  readonly kind: 'aggregate';
  readonly fn: 'count' | 'exists' | 'sum' | 'avg' | 'min' | 'max';
  readonly rows: RelatedRows;
  /** What is aggregated. Beside an `expression` it only gives the type, and is not in the table. */
  readonly column: Column | undefined;
  /** SQL over `rows.row`. */
  readonly expression?: Fragment | undefined;
  readonly type: ColumnType;
}

export interface ChoiceAttribute {
  readonly kind: 'choice';
  readonly selector: Attribute;
  readonly cases: ReadonlyMap<string, Attribute>;
}

/** A presenter as data. */
export interface Definition {
  readonly row: RowVariable;
  readonly shape: Attribute;
}

/** The attributes directly below one, each with the name that it adds to a path, if any. */
export function childrenOf(attribute: Attribute): readonly (readonly [string | undefined, Attribute])[] {
  switch (attribute.kind) {
    case 'column':
    case 'joined':
    case 'expression':
    case 'constant':
    case 'param':
    case 'aggregate':
      return [];
    case 'mapped':
      return attribute.inputs.map((input) => [undefined, input]);
    case 'object':
      return attribute.entries;
    case 'tuple':
      return attribute.items.map((item, index) => [String(index), item]);
    case 'relation':
      return [[undefined, attribute.shape]];
    case 'choice':
      return [attribute.selector, ...attribute.cases.values()].map((child) => [undefined, child]);
  }
}

/** The attribute with each of those directly below it changed. */
export function withChildren<A extends Attribute>(attribute: A, change: (child: Attribute) => Attribute): A;
export function withChildren(attribute: Attribute, change: (child: Attribute) => Attribute): Attribute {
  switch (attribute.kind) {
    case 'mapped':
      return { ...attribute, inputs: attribute.inputs.map((input) => change(input)) };
    case 'object':
      return { ...attribute, entries: attribute.entries.map(([key, child]) => [key, change(child)]) };
    case 'tuple':
      return { ...attribute, items: attribute.items.map((item) => change(item)) };
    case 'relation':
      return { ...attribute, shape: change(attribute.shape) };
    case 'choice': {
      const cases = new Map([...attribute.cases].map(([key, shape]) => [key, change(shape)]));
      return { ...attribute, selector: change(attribute.selector), cases };
    }
    default:
      return attribute;
  }
}

/** Whether the attribute, or any below it, passes the test. */
export function contains(attribute: Attribute, test: (attribute: Attribute) => boolean): boolean {
  return test(attribute) || childrenOf(attribute).some(([, child]) => contains(child, test));
}

export function isList(attribute: Attribute): boolean {
  return attribute.kind === 'relation' && attribute.many;
}
