import { type Fragment, fragment, joinFragments } from '@pluckmap/core/adapter';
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

/** A limit or an offset. Drizzle and SQLite both read a negative limit as none. */
export function countOf(clause: 'limit' | 'offset', count: unknown): unknown {
  if (typeof count === 'object' && count !== null) return openValue(count);
  return clause === 'limit' && typeof count === 'number' && count < 0 ? undefined : count;
}
