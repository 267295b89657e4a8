import { WrongModelError } from '@pluckmap/core';
import type { Model } from '@pluckmap/core/adapter';
import type { CommonTableExpressionNode, OperationNode, SelectQueryNode } from 'kysely';
import { type Catalog, tableOf } from '../catalog.js';
import { cteName, is, pathOf, unaliased } from '../nodes.js';

/** A table's path, or `undefined` for raw SQL. */
type Origin = readonly string[] | undefined;

/**
 * Checks a query whose `from` is not the model's table, looking through subqueries, CTEs and set operations. Says whether
 * all of its rows come from that table, and so have passed the model's default scope.
 */
export function checkOrigin(catalog: Catalog, node: SelectQueryNode, model: Model, schema?: string): boolean {
  if (tableOf(model) === undefined) return false;
  const isOwn = (path: Origin): boolean => path !== undefined && catalog.isAt(model, path, schema);
  const [source] = node.from?.froms ?? [];
  const isDirect =
    !node.setOperations && source !== undefined && cteIndex(source, node.with?.expressions ?? []) < 0 && pathOf(source);
  const branches = isDirect ? [[isDirect]] : originsOf(node, []);
  // A subquery may build the model's rows out of raw SQL, or out of a table that the schema does not know.
  const mayFit = (path: Origin): boolean => !path || isOwn(path) || (!isDirect && !catalog.modelAt(path, schema));
  const paths = branches.flat();
  if (paths.length > 0 && !paths.some(mayFit)) {
    throw new WrongModelError(`The presenter is for ${model.name}, and the query reads ${paths[0]?.join('.')}.`);
  }
  const isScoped = (path: Origin): boolean =>
    path !== undefined && catalog.modelAt(path, schema) === (model.base ?? model);
  return branches.every((branch) => branch.some(isScoped));
}

/** For each branch of the query, the tables that its rows may come from. */
function originsOf(given: OperationNode, outer: readonly CommonTableExpressionNode[]): Origin[][] {
  const node = selectIn(given);
  if (!node) return [[undefined]];
  const ctes = [...outer, ...(node.with?.expressions ?? [])];
  const follow = (source: OperationNode): Origin[][] => {
    const index = cteIndex(source, ctes);
    if (index >= 0) return originsOf((ctes[index] as CommonTableExpressionNode).expression, ctes.slice(0, index));
    const path = pathOf(source);
    return path ? [[path]] : originsOf(unaliased(source), ctes);
  };
  const [first, ...others] = sourcesOf(node);
  const joined = others.flatMap((source) => follow(source).flat());
  return [
    ...(first ? follow(first) : [[undefined]]).map((paths) => [...paths, ...joined]),
    ...(node.setOperations ?? []).flatMap(({ expression }) => originsOf(expression, ctes)),
  ];
}

function selectIn(node: OperationNode): SelectQueryNode | undefined {
  if (is('ParensNode', node)) return selectIn(node.node);
  return is('SelectQueryNode', node) ? node : undefined;
}

/** Which of `ctes` a source names, or -1. */
export function cteIndex(source: OperationNode, ctes: readonly CommonTableExpressionNode[]): number {
  const path = pathOf(source);
  return path?.length === 1 ? ctes.findLastIndex((cte) => cteName(cte) === path[0]) : -1;
}

export function sourcesOf({ from, joins = [] }: SelectQueryNode): OperationNode[] {
  return [...(from?.froms ?? []), ...joins.map((join) => join.table)];
}
