import { DefinitionError } from '../errors.js';
import type { RelationAttribute } from '../ir/attribute.js';
import { isLinked, outerRows } from '../ir/free-rows.js';
import { fits } from '../ir/model.js';
import type { Facet, Reach, RelationRef, Result, Value } from './inference.js';
import { Pending, type ShapeContext } from './pending.js';
import { type Reusable, relationAttribute, relationOf, type ShapeOf } from './relations.js';
import { type RelationScope, refuseUnknownKeys, scopeKeys } from './scope.js';

interface TreeOptions<M, Key, Depth> extends RelationScope<M> {
  /** The key that holds the next level: `children` for a to-many relation and `parent` for a to-one, unless given. */
  readonly as?: Key | undefined;
  /** How many levels to read, where 1 is the directly related rows. The last of them has no key for the next. */
  readonly depth?: Depth;
}

type Level<Node, Via> = Via extends 'many' ? Node[] : Node | null;

/**
 * One result of `tree`: a `Row`, and the next level under `Key`. That key is optional in a tree that has a `depth`.
 *
 * @example
 * const names = (nodes: TreeNode<{ name: string }>[]): string[] => nodes.flatMap((node) => [node.name, ...names(node.children)]);
 */
export type TreeNode<Row, Key extends string = 'children', Via = 'many', Depth = undefined> = Row &
  ([Depth] extends [undefined]
    ? { [_ in Key]: Level<TreeNode<Row, Key, Via>, Via> }
    : { [_ in Key]?: Level<TreeNode<Row, Key, Via, number>, Via> });

type Tree<Row, Key extends string, Via, Depth> = Via extends 'many'
  ? TreeNode<Row, [Key] extends [never] ? 'children' : Key, 'many', Cut<Depth>>[]
  : TreeNode<Row, [Key] extends [never] ? 'parent' : Key, 'one', Cut<Depth>> | null;

type Cut<Depth> = [Depth] extends [undefined] ? undefined : number;

/**
 * A relation from a model to itself, followed to its end. A scope among the options holds at every level.
 *
 * @example
 * tree(category.children, (child) => ({ name: child.name })); // [{ name, children: [{ name, children: [] }] }]
 */
export function tree<
  M,
  Via extends Reach,
  S extends object,
  const Key extends string = never,
  Depth extends number | undefined = undefined,
>(
  relation: RelationRef<M, Via>,
  shape: ShapeOf<M, S>,
  options?: TreeOptions<M, Key, Depth>,
): Value<NoInfer<Tree<Result<S>, Key, Via, Depth>>>;
export function tree<
  M,
  Via extends Reach,
  Row extends object,
  const Key extends string = never,
  Depth extends number | undefined = undefined,
>(
  relation: RelationRef<M, Via>,
  presenter: Reusable<Row, NoInfer<Facet<M, 'id'>>>,
  options?: TreeOptions<M, Key, Depth>,
): Value<NoInfer<Tree<Row, Key, Via, Depth>>>;
export function tree(relation: unknown, shape: unknown, options: unknown = {}): Value<unknown> {
  return new Pending((context) => {
    refuseUnknownKeys(options, [...scopeKeys, 'as', 'depth'], 'the options of tree()', context.path);
    const { many } = relationOf(relation, context);
    const { as: key = many ? 'children' : 'parent', depth, ...scope } = options as TreeOptions<unknown, string, number>;
    if (typeof key !== 'string') throw new DefinitionError("as is the name of a key, as in as: 'replies'.", context);
    if (depth !== undefined && !(Number.isSafeInteger(depth) && depth >= 1)) {
      throw new DefinitionError('depth is a whole number from 1 up.', context);
    }
    const level = relationAttribute(relation, shape, scope, many, context);
    checkLevel(level, key, context);
    return { ...level, recursion: { key, depth } };
  });
}

function checkLevel(level: RelationAttribute, key: string, context: ShapeContext): void {
  const { rows, shape } = level;
  const [from, to] = [rows.parent.model, rows.row.model];
  if (!isLinked(rows) || !(fits(from, to) || fits(to, from))) {
    const found = isLinked(rows) ? `leads from ${from.name} to ${to.name}` : 'links no columns';
    throw new DefinitionError(`tree() needs a relation from a model to itself, and this one ${found}.`, context);
  }
  if (shape.kind !== 'object') {
    throw new DefinitionError('tree() needs a shape that is an object, such as (row) => ({ id: row.id }).', context);
  }
  if (shape.entries.some(([name]) => name === key)) {
    throw new DefinitionError(
      `The shape has a key ${JSON.stringify(key)}, where tree() puts the next level. Rename it, or pass the option as.`,
      context,
    );
  }
  if (outerRows(level).length > 0) {
    throw new DefinitionError(
      "The shape and scope of a tree hold at every level, so they cannot read an enclosing row. Use their callback's own argument, or param().",
      context,
    );
  }
}
