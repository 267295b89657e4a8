import { type Fragment, identifier, type Part } from '../ir/fragment.js';
import type { ClauseQuery } from '../ir/query.js';

const boundary: Part = { kind: 'value', value: undefined };

/**
 * Rewrites the names in a query's clauses. `rewrite` gets them as one statement, so that it sees which tables each
 * clause can read, and may give the query's own table another alias.
 */
export function rewriteClauses(query: ClauseQuery, rewrite: (statement: Fragment) => Fragment): ClauseQuery {
  const { orderBy = [] } = query;
  const clauses: [keyword: string, sql: Fragment | undefined][] = [
    ['', query.with],
    ['select', identifier(query.alias, 'probe')],
    [',', query.select],
    ['from', query.from],
    ['where', query.where],
    ['group by', query.groupBy],
    ['having', query.having],
    ...orderBy.map(({ expression }): [string, Fragment] => ['order by', expression]),
  ];
  const statement = clauses.flatMap(([keyword, sql = []]) => [` ${keyword} `, boundary, ...sql, boundary]);
  const rewritten = rewrite(statement);
  if (rewritten === statement) return query;

  const runs: Part[][] = [[]];
  for (const part of rewritten) {
    if (part === boundary) runs.push([]);
    else (runs.at(-1) as Part[]).push(part);
  }
  const [ctes, probe, select, from = [], where, groupBy, having, ...terms] = runs
    .filter((_, index) => index % 2 === 1)
    .map((sql) => (sql.length > 0 ? sql : undefined));
  const [name] = probe ?? [];
  return {
    ...query,
    ...{ with: ctes, select, from, where, groupBy, having },
    alias: typeof name === 'object' && name.kind === 'identifier' ? (name.names[0] as string) : query.alias,
    orderBy: query.orderBy?.map((term, index) => ({ ...term, expression: terms[index] ?? [] })),
  };
}

/** Stands between clauses while they are rewritten. It is no token of theirs. */
export function isBoundary(part: Part): boolean {
  return part === boundary;
}
