import { didYouMean } from '../../base/nearest-name.js';
import { DefinitionError } from '../../errors.js';
import {
  type AggregateAttribute,
  type Attribute,
  type ColumnAttribute,
  childrenOf,
  type Definition,
  type ExpressionAttribute,
  type RelationAttribute,
} from '../../ir/attribute.js';
import type { ColumnType } from '../../ir/column-type.js';
import { type Fragment, fragment } from '../../ir/fragment.js';
import { operand } from '../../sql/comparison.js';
import { isSingular } from '../../sql/indexes.js';
import { isSliced } from '../../sql/per-parent.js';
import { collated, firstOfParent, resolve, someOfParent, tableOf } from '../../sql/subqueries.js';
import { type Context, type Table, withTable } from '../../sql/tables.js';

type Leaf = ColumnAttribute | ExpressionAttribute | AggregateAttribute;

/** A value in a presenter's output, by which a client may filter, search or sort. */
export interface Field {
  readonly path: string;
  /** The relations on the way to it, each with the scope under which the presenter shows it. */
  readonly relations: readonly RelationAttribute[];
  readonly leaf: Leaf;
  readonly type: ColumnType;
  readonly crossesList: boolean;
}

/** Finds what a path leads to, or says why the database cannot see it. `option` is the list's, for errors. */
export function fieldAt({ shape, row }: Definition, path: string, option: string): Field {
  const refusal = (reason: string): DefinitionError =>
    new DefinitionError(`A list cannot ${option} by this. ${reason}`, { path: `root.${path}` });
  const relations: RelationAttribute[] = [];
  let attribute = shape;
  let rest: string | undefined = path;
  for (;;) {
    const reason = whyUnreachable(attribute);
    if (reason) throw refusal(reason);
    if (attribute.kind === 'relation') {
      relations.push(attribute);
      attribute = attribute.shape;
    } else if (rest === undefined) {
      break;
    } else {
      const member = memberAt(attribute, rest);
      if (!member) throw refusal(`The presenter shows no such field.${didYouMean(path, pathsIn(shape))}`);
      [attribute, rest] = member;
    }
  }
  if (attribute.kind === 'joined') {
    const column = row.model.columns.get([attribute.table ?? [], attribute.property].flat().join('.'));
    if (!column) throw refusal('Its type depends on the query. Show it through a relation, or as sql`…`.returns(…).');
    attribute = { kind: 'column', row, column };
  }
  if (attribute.kind !== 'column' && attribute.kind !== 'expression' && attribute.kind !== 'aggregate')
    throw refusal(`It must lead to a column, sql or an aggregate.${didYouMean(`${path}.`, pathsIn(shape))}`);
  return { path, relations, leaf: attribute, type: typeOf(attribute), crossesList: relations.some(({ many }) => many) };
}

function whyUnreachable(attribute: Attribute): string | undefined {
  if (attribute.kind === 'mapped') return 'It is computed in JavaScript, by map() or load(). Compute it with sql`…`.';
  if (attribute.kind === 'choice') return 'oneOf() chooses it in JavaScript.';
  if (attribute.kind === 'param') return 'It is a parameter.';
  return attribute.kind === 'relation' && attribute.recursion ? 'It is in a tree().' : undefined;
}

/** The member that a path starts with, and the rest of the path. A key may itself hold a dot. */
function memberAt(attribute: Attribute, path: string): [Attribute, string | undefined] | undefined {
  const members = childrenOf(attribute);
  const [key = '', member] =
    members.find(([name]) => name === path) ?? members.find(([name]) => path.startsWith(`${name}.`)) ?? [];
  return member && [member, key === path ? undefined : path.slice(key.length + 1)];
}

function pathsIn(attribute: Attribute): string[] {
  if (attribute.kind === 'relation') return pathsIn(attribute.shape);
  if (attribute.kind !== 'object' && attribute.kind !== 'tuple') return [];
  return childrenOf(attribute).flatMap(([key = '', member]) => {
    const below = pathsIn(member);
    return below.length > 0 ? below.map((path) => `${key}.${path}`) : [key];
  });
}

function typeOf(leaf: Leaf): ColumnType {
  if (leaf.kind === 'column') return leaf.column.type;
  const isStoredValue = leaf.kind === 'aggregate' && (leaf.fn === 'min' || leaf.fn === 'max') && !leaf.expression;
  if (isStoredValue) return leaf.type;
  // A computed number has neither the range nor the precision of a column.
  const storage = leaf.type.kind === 'float' ? 'other' : leaf.type.storage;
  return { ...leaf.type, storage, sqlType: undefined };
}

/** Whether the value may be a subquery, which the database plans and runs again wherever it is written. */
export function isSubquery({ leaf }: Field): boolean {
  if (leaf.kind !== 'expression') return leaf.kind === 'aggregate' || leaf.column.compute !== undefined;
  return leaf.sql.some((part) => {
    if (typeof part === 'string') return /\bselect\b/i.test(part);
    return part.kind === 'column' ? part.hops.length > 0 || part.column.compute : part.kind === 'aggregate';
  });
}

/** The value of a field that crosses no list. It is null where a related row is missing. */
export function sqlOfField({ relations, ...field }: Field, context: Context): Fragment {
  const [relation, ...rest] = relations;
  if (!relation) return sqlOfLeaf(field, context);
  const value = firstOfParent(relation.rows, context, ({ table }) => ({
    value: sqlOfField({ ...field, relations: rest }, enter(relation, table, context)),
    joins: () => [],
  }));
  const { leaf } = field;
  return leaf.kind === 'column' ? collated(value, leaf.row.model, leaf.column, context) : value;
}

function sqlOfLeaf({ leaf, type }: Pick<Field, 'leaf' | 'type'>, context: Context): Fragment {
  if (leaf.kind === 'column') return operand(tableOf(leaf.row, context).column(leaf.column, context.path));
  const sql = operand(
    resolve(leaf.kind === 'aggregate' ? [{ kind: 'aggregate', attribute: leaf }] : leaf.sql, context),
  );
  return context.dialect.input.computed?.(sql, type) ?? sql;
}

/** A condition on a value that never holds for null. */
export type Test = (value: Fragment) => Fragment;

/** The field passes the test. Through a list, one of the members that the presenter would show does. */
export function passes(field: Field, test: Test, context: Context): Fragment {
  return through(field.relations, context, (inner) => test(sqlOfLeaf(field, inner)));
}

/** The field is null or fails the test; through a list, for some member. `opposite` is that for a value at hand. */
export function fails(field: Field, test: Test, opposite: Test, context: Context): Fragment {
  const { relations } = field;
  const listed = relations.findLastIndex(({ many }) => many) + 1;
  return through(relations.slice(0, listed), context, (inner) => {
    if (listed === relations.length) return opposite(sqlOfLeaf(field, inner));
    return fragment`not (${passes({ ...field, relations: relations.slice(listed) }, test, inner)})`;
  });
}

/** The condition holds at the end of some relations. The result is never null. */
function through(
  [relation, ...rest]: readonly RelationAttribute[],
  context: Context,
  condition: (context: Context) => Fragment,
): Fragment {
  if (!relation) return condition(context);
  const { rows, many } = relation;
  const holds = (table: Table): Fragment => through(rest, enter(relation, table, context), condition);
  // `exists` lets the database start from an index of the related table. But a to-one shows only its first row.
  if (many || (isSingular(rows, context) && !isSliced(rows))) return someOfParent(rows, context, holds);
  const first = firstOfParent(rows, context, ({ table }) => ({
    value: fragment`case when ${holds(table)} then 1 end`,
    joins: () => [],
  }));
  return fragment`${first} is not null`;
}

function enter({ rows, shapeRow }: RelationAttribute, table: Table, context: Context): Context {
  return withTable(context, table, rows.row, shapeRow);
}
