import { InvalidInputError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Fragment,
  fragment,
  joinFragments,
  type OrderTerm,
  orderTermsOf,
} from '@pluckmap/core/adapter';
import { openValue, render } from './fragments.js';
import {
  aliasOf,
  type Dialect,
  type IndexHints,
  isSource,
  type Join,
  kindOf,
  qualifiedNameOf,
  type SelectConfig,
  type Source,
  subqueryOf,
} from './internals/index.js';
import { expressionOf, type SelectItem } from './select-list.js';

export function withOf(dialect: Dialect, { withList }: SelectConfig): Fragment | undefined {
  if (!withList?.length) return undefined;
  const definitions = withList.map((query) => {
    const { alias, sql } = subqueryOf(query);
    return fragment`${dialect.escapeName(alias)} as (${render(dialect, sql)})`;
  });
  return fragment`with ${joinFragments(definitions)}`;
}

/** What follows `from`. `source` replaces the query's own first table. */
export function fromOf(dialect: Dialect, config: SelectConfig, source?: Fragment): Fragment {
  const first = source ?? sourceOf(dialect, config.table, config);
  if (!config.joins && !config.comment) return first;
  const joins = (config.joins ?? []).map((join) => joinOf(dialect, join));
  return joinFragments([first, ...joins, ...(config.comment ? [render(dialect, config.comment)] : [])], ' ');
}

function joinOf(dialect: Dialect, join: Join): Fragment {
  const joined = fragment`${join.joinType} join ${join.lateral ? 'lateral ' : ''}${sourceOf(dialect, join.table, join)}`;
  return join.on ? fragment`${joined} on ${render(dialect, join.on)}` : joined;
}

function sourceOf(dialect: Dialect, source: Source, { useIndex, forceIndex, ignoreIndex }: IndexHints): Fragment {
  if (!isSource(source) || kindOf(source) === 'Subquery') return render(dialect, source);
  const name = qualifiedNameOf(source);
  const alias = aliasOf(source);
  const hint = (verb: string, indexes: readonly string[] | undefined): string =>
    indexes?.length ? ` ${verb} index (${indexes.map((index) => dialect.escapeName(index)).join(', ')})` : '';
  return [
    name.map((part) => dialect.escapeName(part)).join('.') +
      (alias === name.at(-1) ? '' : ` ${dialect.escapeName(alias)}`) +
      hint('use', useIndex) +
      hint('force', forceIndex) +
      hint('ignore', ignoreIndex),
  ];
}

export function lockOf(dialect: Dialect, { lockingClause }: SelectConfig): Fragment | undefined {
  if (!lockingClause) return undefined;
  const { of, noWait, skipLocked } = lockingClause.config;
  const tables = [of ?? []].flat().map((table) => dialect.escapeName(aliasOf(table)));
  const waiting = noWait ? ' nowait' : skipLocked ? ' skip locked' : '';
  return [`for ${lockingClause.strength}${tables.length > 0 ? ` of ${tables.join(', ')}` : ''}${waiting}`];
}

/** A limit or an offset. */
export function countOf(clause: 'limit' | 'offset', count: unknown): ClauseQuery['limit'] {
  if (count === undefined || count === null) return undefined;
  if (typeof count === 'object') {
    const [part] = openValue(count);
    if (typeof part === 'object' && part.kind === 'param') return part;
  }
  if (typeof count !== 'number' || !Number.isInteger(count)) {
    throw new InvalidInputError(`The query's ${clause} must be a whole number or a placeholder.`);
  }
  // Drizzle and SQLite both read a negative limit as none.
  if (count < 0 && clause === 'limit') return undefined;
  if (count < 0) throw new InvalidInputError("The query's offset must not be negative.");
  return count;
}

export function orderOf(terms: readonly Fragment[]): OrderTerm[] {
  return terms.flatMap((term) => orderTermsOf(term));
}

/** The member of the select list that a whole term names, by alias or by position. */
export function itemNamedBy(dialect: Dialect, term: Fragment, items: readonly SelectItem[]): SelectItem | undefined {
  const [only] = term;
  if (term.length !== 1 || typeof only !== 'string') return undefined;
  const text = only.trim();
  if (isPosition(term)) return items[Number(text) - 1];
  return items.find(
    ({ name, isAlias }) => isAlias && name !== undefined && (text === name || text === dialect.escapeName(name)),
  );
}

export function isPosition(term: Fragment): boolean {
  return term.length === 1 && typeof term[0] === 'string' && /^\s*\d+\s*$/.test(term[0]);
}

/**
 * A term that names a member of the select list becomes that member's expression. Under `distinct` or `group by` it
 * must match the member, and PostgreSQL takes two placeholders for two values, so there such a term stays a name.
 */
export function resolved(dialect: Dialect, term: Fragment, items: readonly SelectItem[], mustMatch: boolean): Fragment {
  const item = itemNamedBy(dialect, term, items);
  const expression = item ? expressionOf(dialect, item.value) : term;
  return mustMatch && expression.some((part) => typeof part !== 'string') ? term : expression;
}
