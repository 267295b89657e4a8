import { type Attribute, childrenOf, type RelatedRows } from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import { hasBareNames } from './raw-sql.js';
import type { Root } from './root.js';
import { unresolved } from './subqueries.js';

/** Whether the root statement may name a column without its table. If not, to-one relations are plain joins in it. */

/** A join's own condition is left out: it cannot see the tables that are joined after it. */
export function queryHasBareNames({ select, selected, where, orderBy = [] }: Root): boolean {
  if (select || selected) return true;
  return [where ?? [], ...orderBy.map(({ expression }) => expression)].some((sql) => hasBareNames(unresolved(sql)));
}

export function shapeHasBareNames(shape: Attribute, model: Model): boolean {
  return [...virtualColumnsOf(model), ...writtenIn(shape)].some(hasBareNames);
}

/** A subquery counts too, since a name that it lacks is looked for in the enclosing tables. */
function writtenIn(attribute: Attribute): Fragment[] {
  const below = childrenOf(attribute).flatMap(([, child]) => writtenIn(child));
  if (attribute.kind === 'expression') return withAggregates(attribute.sql);
  if (attribute.kind === 'relation') return [...writtenFor(attribute.rows), ...below];
  if (attribute.kind !== 'aggregate') return below;
  return [...writtenFor(attribute.rows), ...withAggregates(attribute.expression)];
}

function writtenFor({ hops, scope }: RelatedRows): Fragment[] {
  const own = [scope.where, ...(scope.orderBy ?? []).map(({ expression }) => expression)];
  const filters = hops.flatMap(({ target, filter }) => [target.filter?.('_t', false), filter?.('_t')]);
  return [...own, ...filters, ...hops.flatMap(({ target }) => virtualColumnsOf(target))].flatMap(withAggregates);
}

function withAggregates(sql: Fragment = []): Fragment[] {
  return [
    sql,
    ...sql.flatMap((part) => (typeof part !== 'string' && part.kind === 'aggregate' ? writtenIn(part.attribute) : [])),
  ];
}

function virtualColumnsOf({ columns }: Model): Fragment[] {
  return [...columns.values()].flatMap(({ compute }) => (compute ? [compute('_t')] : []));
}
