import type { OrderByCondition } from 'typeorm';
import { directionOf, type Entity } from './entity.js';
import { type Builder, type ColumnMetadata, renderSelections, type Selection } from './internals.js';

/** A builder's select list and order as text, which still holds property names and parameters. */

const leadingDistinct = /^\s*distinct\b\s*(?!\s|on\s*\()/i;

/** Turns `select('DISTINCT book.title')` into `distinct()`, so that TypeORM sees the column. It changes the builder. */
export function liftDistinct({ expressionMap: map }: Builder): void {
  const isDistinct = ({ selection }: Selection): boolean => leadingDistinct.test(selection);
  if (!map.selects.some(isDistinct)) return;
  map.selectDistinct = true;
  map.selects = map.selects.map((select) => {
    const rest = select.selection.replace(leadingDistinct, '');
    return isDistinct(select) ? { ...select, selection: /^\(\s*([\w.]+)\s*\)\s*$/.exec(rest)?.[1] ?? rest } : select;
  });
}

/** The aliases whose entities or properties are selected, or `undefined` if anything else is. */
export function selectedAliases(builder: Builder): string[] | undefined {
  const { selects, aliases } = builder.expressionMap;
  const names = selects.map(({ selection }) =>
    aliases.some(({ name }) => name === selection) ? selection : propertyIn(builder, selection)?.alias,
  );
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** Each item of the list, with the entity's property if it is one. */
export function listItemsOf(builder: Builder, entity: Entity): { text: string; property: string | undefined }[] {
  const selections = renderSelections(builder);
  if (selections.length === 0) return [{ text: '*', property: undefined }];
  const computed = entity.metadata.columns.filter((column) => {
    const { compute, select } = entity.columnFor(column);
    return compute || select;
  });
  return selections.map(({ selection, aliasName }) => {
    const column = computed.find((candidate) => {
      const stored = sqlOf(builder, builder.alias, candidate);
      return (
        selection === stored || (!selection.startsWith('(') && !candidate.query && selection.includes(`(${stored}`))
      );
    });
    // Core wraps a spatial column when it reads it from a subquery, so it must find the stored value there.
    const isWrapped = column && builder.expressionMap.selects.every((own) => own.selection !== selection);
    const sql = isWrapped ? sqlOf(builder, builder.alias, column) : selection;
    return {
      text: aliasName ? `${sql} AS ${builder.escape(aliasName)}` : sql,
      property: isWrapped ? column.propertyPath : undefined,
    };
  });
}

/** TypeORM reads a property from the item that is called alias_column, so `addSelect(sql, 'post_score')` fills one. */
export function filledPropertiesOf({ alias, expressionMap: { mainAlias, selects } }: Builder): Map<string, string> {
  const filled = new Map<string, string>();
  for (const { propertyPath, databaseName } of mainAlias?.hasMetadata ? mainAlias.metadata.columns : []) {
    const select = selects.findLast(({ aliasName }) => aliasName === `${alias}_${databaseName}`);
    if (select?.aliasName && select.selection !== `${alias}.${propertyPath}`)
      filled.set(propertyPath, select.aliasName);
  }
  return filled;
}

/** The builder's order, or else the entity's default one. */
export function orderTextOf(builder: Builder): string {
  const { allOrderBys, selects } = builder.expressionMap;
  const termOf = ([key, direction]: [string, OrderByCondition[string]]): string => {
    const { descending, nulls } = directionOf(direction);
    const found = propertyIn(builder, key);
    const isAlias = selects.some(({ aliasName }) => aliasName === key);
    const sql = isAlias ? builder.escape(key) : found ? sqlOf(builder, found.alias, found.column) : key;
    return `${sql} ${descending ? 'desc' : 'asc'}${nulls ? ` nulls ${nulls}` : ''}`;
  };
  return Object.entries(allOrderBys).map(termOf).join(', ');
}

/** What `alias.property` names, and `undefined` for any other text. */
function propertyIn(builder: Builder, text: string): { alias: string; column: ColumnMetadata } | undefined {
  const alias = builder.expressionMap.aliases.find(
    ({ name, hasMetadata }) => hasMetadata && text.startsWith(`${name}.`),
  );
  const column = alias?.metadata.findColumnWithPropertyPath(text.slice(alias.name.length + 1));
  return alias && column && { alias: alias.name, column };
}

function sqlOf(builder: Builder, alias: string, column: ColumnMetadata): string {
  const table = builder.escape(alias);
  if (column.isVirtualProperty && column.query) return `(${column.query(table)})`;
  return `${table}.${builder.escape(column.databaseName)}`;
}
