import type { Fragment } from '@pluckmap/core/adapter';
import type * as K from 'kysely';

/**
 * Kysely's operation nodes are plain data, so this package imports only its types. That way it does not matter which
 * copy of Kysely the application loads, or in which module format.
 */

interface Nodes {
  AliasNode: K.AliasNode;
  ColumnNode: K.ColumnNode;
  IdentifierNode: K.IdentifierNode;
  ParensNode: K.ParensNode;
  RawNode: K.RawNode;
  ReferenceNode: K.ReferenceNode;
  SelectQueryNode: K.SelectQueryNode;
  TableNode: K.TableNode;
  ValueNode: K.ValueNode;
}

export function is<Kind extends keyof Nodes>(kind: Kind, node: K.OperationNode | undefined): node is Nodes[Kind] {
  return node?.kind === kind;
}

export function isNodeSource(value: unknown): value is K.OperationNodeSource {
  return typeof (value as Partial<K.OperationNodeSource> | null | undefined)?.toOperationNode === 'function';
}

export type Select = K.SelectQueryBuilder<object, never, object>;

export function isSelect(value: unknown): value is Select {
  return isNodeSource(value) && 'isSelectQueryBuilder' in value;
}

/** A fragment of core's, which passes through Kysely's compiler as a bound value. */
export class Spliced {
  readonly sql: Fragment;

  constructor(sql: Fragment) {
    this.sql = sql;
  }
}

export function valueNode(value: unknown): K.ValueNode {
  return { kind: 'ValueNode', value };
}

/** `texts` has one more member than `nodes`, which stand between them. */
export function rawNode(texts: readonly string[], ...nodes: readonly K.OperationNode[]): K.RawNode {
  return { kind: 'RawNode', sqlFragments: texts, parameters: nodes };
}

export function unaliased(node: K.OperationNode): K.OperationNode {
  return is('AliasNode', node) ? node.node : node;
}

/** What the rest of a query calls a table, a column or anything with an alias. */
export function nameOf(node: K.OperationNode): string | undefined {
  if (is('AliasNode', node)) return nameOf(node.alias);
  if (is('TableNode', node)) return node.table.identifier.name;
  if (is('ReferenceNode', node) || is('ColumnNode', node)) return nameOf(node.column);
  return is('IdentifierNode', node) ? node.name : undefined;
}

/** The name in the database, schema first, of the table that a `from` or a join reads; `undefined` for anything else. */
export function pathOf(source: K.OperationNode): string[] | undefined {
  const node = unaliased(source);
  if (!is('TableNode', node)) return undefined;
  const { schema, identifier } = node.table;
  return schema ? [schema.name, identifier.name] : [identifier.name];
}

export function cteName({ name }: K.CommonTableExpressionNode): string {
  return name.table.table.identifier.name;
}
