import { driverType, type OrmExpression, selectItemOf } from '@pluckmap/core/adapter';
import type { OperationNode } from 'kysely';
import type { Catalog } from '../catalog.js';
import { is, isNodeSource, nameOf, pathOf, unaliased, valueNode } from '../nodes.js';
import { withTableRules } from './tables.js';

/** Translates Kysely's `sql`, what `eb` and `db.fn` make, and a select, which is a subquery of one value. */
export function translateExpression(catalog: Catalog, value: object): OrmExpression | undefined {
  if (!isNodeSource(value)) return undefined;
  const { renderer } = catalog;
  const given = value.toOperationNode();
  const node = withTableRules(renderer.transform(unaliased(given)), { catalog, isDeferred: true });
  const { sql, alias } = selectItemOf(renderer.render([node]), renderer.dialect);
  const name = is('AliasNode', given) || is('ReferenceNode', given) ? nameOf(given) : alias;
  return { sql, name, type: columnType(catalog, node) ?? driverType, nullable: true };
}

/** What the schema knows of `eb.ref('artist.name')`. */
function columnType(catalog: Catalog, node: OperationNode): OrmExpression['type'] | undefined {
  const path = is('ReferenceNode', node) && node.table ? pathOf(node.table) : undefined;
  const columns = (path && catalog.modelAt(path)?.columns.values()) ?? [];
  return [...columns].find(({ name }) => name === nameOf(node))?.type;
}

/** What makes a column reference an expression to Kysely. It travels as a value, which core knows again. */
export function referenceMembers(reference: object): object {
  return { expressionType: undefined, toOperationNode: () => valueNode(reference) };
}
