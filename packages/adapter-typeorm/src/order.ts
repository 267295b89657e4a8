import { type Fragment, type OrderTerm, orderTermsOf } from '@pluckmap/core/adapter';
import { directionOf } from './entity.js';
import type { Builder } from './internals.js';

/** One key of a builder's order, whose text still holds property names and parameters. */
export interface OrderKey extends Omit<OrderTerm, 'expression'> {
  readonly text: string;
  /** It is neither a column nor a select alias, so it may be any SQL. */
  readonly free: boolean;
}

/** The builder's order, or else the entity's default one. */
export function orderKeysOf(builder: Builder): OrderKey[] {
  return Object.entries(builder.expressionMap.allOrderBys).map(([key, direction]) => {
    const aliased = builder.expressionMap.selects.find(
      ({ aliasName }) => aliasName !== undefined && (aliasName === key || builder.escape(aliasName) === key),
    );
    const selection = aliased?.selection.replace(/^\s*distinct\b\s*/i, '');
    const known = columnText(builder, selection ?? key) ?? (selection && `(${selection})`);
    return { text: known ?? key, free: known === undefined, ...directionOf(direction) };
  });
}

/** The SQL of `alias.property`, and `undefined` for any other text. */
function columnText(builder: Builder, key: string): string | undefined {
  const dot = key.indexOf('.');
  const alias = dot > 0 ? builder.expressionMap.aliases.find(({ name }) => name === key.slice(0, dot)) : undefined;
  const column = alias?.hasMetadata ? alias.metadata.findColumnWithPropertyPath(key.slice(dot + 1)) : undefined;
  if (!alias || !column) return undefined;
  const table = builder.escape(alias.name);
  if (column.isVirtualProperty && column.query) return `(${column.query(table)})`;
  return `${table}.${builder.escape(column.databaseName)}`;
}

export function termsOf({ free, descending, nulls }: OrderKey, expression: Fragment): OrderTerm[] {
  if (!free) return [{ expression, descending, nulls }];
  // Free text may be a whole list, to whose last term TypeORM adds the direction.
  return orderTermsOf([...expression, `${descending ? ' desc' : ' asc'}${nulls ? ` nulls ${nulls}` : ''}`]);
}
