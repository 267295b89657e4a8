import { type Column, type Fragment, fragment, joinFragments, type Model } from '@pluckmap/core/adapter';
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
export interface SelectItem extends Field {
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
export function expressionOf(dialect: Dialect, value: object): Fragment {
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

/** Gives every member a name of its own, as a subquery needs. Aliases and `preferred` members keep theirs. */
export function withUniqueNames(items: readonly SelectItem[], preferred: ReadonlySet<SelectItem>): SelectItem[] {
  const owners = new Map<string | undefined, SelectItem>();
  for (const item of [...items.filter(({ isAlias }) => isAlias), ...preferred, ...items]) {
    if (!owners.has(item.name)) owners.set(item.name, item);
  }
  return items.map((item, index) =>
    item.name !== undefined && owners.get(item.name) === item ? item : { ...item, name: `selected_${index}` },
  );
}

export function selectListOf(dialect: Dialect, items: readonly SelectItem[]): Fragment {
  return joinFragments(
    items.map(({ value, name }) => {
      const expression = expressionOf(dialect, value);
      return name === undefined ? expression : fragment`${expression} as ${dialect.escapeName(name)}`;
    }),
  );
}

/**
 * Finds the model's columns in a select list: each as itself, or as SQL under its name or property. Under a self-join,
 * only those of the table called `alias` count, by default the first that the list names.
 */
export function itemsByColumn(items: readonly SelectItem[], model: Model, alias?: string): Map<Column, SelectItem> {
  const columns = [...model.columns.values()];
  const found = new Map<Column, SelectItem>();
  let table = alias;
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
  for (const item of items) {
    if (isColumn(item.value) || item.name === undefined) continue;
    const column = model.columns.get(item.path) ?? columns.find(({ name }) => name === item.name);
    if (column && !found.has(column)) found.set(column, item);
  }
  return found;
}

function originOfField(field: object | undefined): object | undefined {
  if (isColumn(field)) return originOf(field).column;
  return kindOf(field) === 'SQL.Aliased' ? (field as AliasedNode).sql : field;
}

/** The names by which an outer query reads the model's columns. A name that the list has twice is no use. */
export function outputsOf(items: readonly SelectItem[], found: ReadonlyMap<Column, SelectItem>): Map<Column, string> {
  const outputs = new Map<Column, string>();
  for (const [column, item] of found) {
    const { name } = item;
    if (name !== undefined && !items.some((other) => other !== item && other.name === name)) outputs.set(column, name);
  }
  return outputs;
}
