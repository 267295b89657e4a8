import {
  type Column,
  type Fragment,
  fragment,
  joinFragments,
  type Model,
  type SelectClauses,
} from '@pluckmap/core/adapter';
import { render } from './fragments.js';
import {
  type AliasedNode,
  aliasOf,
  beforeRenaming,
  type Dialect,
  type Field,
  type Fields,
  flatten,
  isColumn,
  kindOf,
  nameOf,
  originOf,
  subqueryOf,
} from './internals/index.js';
import { fieldOf } from './models.js';

/** A member of a select list. */
interface SelectItem extends Field {
  /** The name of its column in the result, where the query gives it one. */
  readonly name: string | undefined;
  /** The name is the query's invention, so other clauses can reach it only through the list. */
  readonly isAlias: boolean;
}

export function itemsOf(dialect: Dialect, fields: Fields, declared: boolean): SelectItem[] {
  return flatten(fields, declared).map(({ path, value }) => {
    if (isColumn(value)) return { path, value, name: nameOf(value, dialect), isAlias: value.isAlias === true };
    switch (kindOf(value)) {
      case 'SQL.Aliased': {
        const { fieldAlias, isSelectionField } = value as AliasedNode;
        return { path, value, name: fieldAlias, isAlias: !isSelectionField };
      }
      case 'Subquery':
        return { path, value, name: aliasOf(value), isAlias: true };
      default:
        return { path, value, name: undefined, isAlias: false };
    }
  });
}

/** What a member of a select list computes, without its alias. */
function expressionOf(dialect: Dialect, value: object): Fragment {
  if (isColumn(value)) return render(dialect, beforeRenaming(value));
  switch (kindOf(value)) {
    case 'SQL.Aliased':
      return render(dialect, (value as AliasedNode).isSelectionField ? value : (value as AliasedNode).sql);
    case 'Subquery':
      return fragment`(${render(dialect, subqueryOf(value).sql)})`;
    default:
      return render(dialect, value);
  }
}

/** Whether the list has only tables' columns under their own names. This runs on every call, so it builds nothing. */
export function hasOnlyColumns(fields: Fields): boolean {
  for (const key in fields) {
    const field: unknown = Object.getOwnPropertyDescriptor(fields, key)?.value;
    const kind = kindOf(field);
    if (kind === undefined ? !hasOnlyColumns(field as Fields) : kind !== 'Table' && !isPlainColumn(field)) return false;
  }
  return true;
}

function isPlainColumn(field: unknown): boolean {
  return isColumn(field) && !field.isAlias;
}

/** The select list as core reads it. Drizzle returns SQL under its key, so the key says which property that is. */
export function listOf(dialect: Dialect, fields: Fields): Pick<SelectClauses, 'list' | 'properties'> {
  const written = ({ value, name, isAlias }: SelectItem): Fragment => {
    const expression = expressionOf(dialect, value);
    return isAlias ? fragment`${expression} as ${dialect.escapeName(name as string)}` : expression;
  };
  return {
    list: () => joinFragments(itemsOf(dialect, fields, false).map(written)),
    properties: () => flatten(fields, false).map(({ path, value }) => (isColumn(value) ? undefined : path)),
  };
}

/**
 * The names that a subquery gives the model's columns, which it selects as themselves or as SQL under their property
 * or name. Under a self-join, only the first table that its list names counts. It is empty for another model's rows.
 */
export function outputsOf(items: readonly SelectItem[], model: Model): Map<Column, string> {
  const columns = [...model.columns.values()];
  const found = new Map<Column, SelectItem>();
  let table: string | undefined;
  for (const item of items) {
    const origin = originOfField(item.value);
    const candidates = columns.filter((column) => originOfField(fieldOf(column)) === origin);
    const column = candidates.find(({ name }) => name === item.name) ?? candidates[0];
    if (!column || found.has(column)) continue;
    if (isColumn(item.value)) {
      table ??= aliasOf(item.value.table);
      if (aliasOf(item.value.table) !== table) continue;
    }
    found.set(column, item);
  }
  if (table === undefined && items.some(({ value }) => isColumn(value))) return new Map();
  for (const item of items) {
    if (isColumn(item.value) || item.name === undefined) continue;
    const column = model.columns.get(item.path) ?? columns.find(({ name }) => name === item.name);
    if (column && !found.has(column)) found.set(column, item);
  }
  // A name that the list has twice is no use.
  const isUsable = (item: SelectItem): boolean => !items.some((other) => other !== item && other.name === item.name);
  return new Map([...found].flatMap(([column, item]) => (item.name && isUsable(item) ? [[column, item.name]] : [])));
}

function originOfField(field: object | undefined): object | undefined {
  if (isColumn(field)) return originOf(field).column;
  return kindOf(field) === 'SQL.Aliased' ? (field as AliasedNode).sql : field;
}
