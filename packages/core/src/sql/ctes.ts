import { UnsupportedError } from '../errors.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import type { Query } from '../ir/query.js';
import { slice } from '../ir/sql-text.js';
import { anyGrammar } from '../syntax/grammar.js';
import { splitAtCommas, type Token, tokensOf, wordOf } from '../syntax/tokens.js';

/** A shape may name the query's common table expressions, whichever statement its SQL ends up in. */

export interface Ctes {
  readonly sql: Fragment;
  /** In lower case. */
  readonly names: readonly string[];
  readonly writes: boolean;
}

export function ctesOf(query: Query): Ctes | undefined {
  if (query.kind !== 'clauses' || !query.with) return undefined;
  const tokens = tokensOf(query.with, anyGrammar);
  const definitions = splitAtCommas(tokens.slice(wordOf(tokens[1]) === 'recursive' ? 2 : 1));
  return {
    sql: query.with,
    names: definitions.flatMap(([name]) => (name?.kind === 'name' ? name.names.map((each) => each.toLowerCase()) : [])),
    writes: tokens.some(
      (token) => token.kind === 'group' && /^(insert|update|delete|merge)$/.test(wordOf(token.tokens[0])),
    ),
  };
}

/** The statement of a relation, after the query's `with` clause if it may read from that. */
export function withCtes(statement: Fragment, ctes: Ctes | undefined, path: string): Fragment {
  if (!ctes) return statement;
  const tokens = tokensOf(statement, anyGrammar);
  if (!mentions(tokens, ctes.names)) return statement;
  if (ctes.writes) {
    throw new UnsupportedError(
      "The relation reads the query's `with` clause, which changes rows and so cannot run again. Use the strategy 'single'.",
      { path },
    );
  }
  const start = tokens[0]?.start ?? 0;
  return fragment`${slice(statement, 0, start)}${ctes.sql} ${slice(statement, start, Number.POSITIVE_INFINITY)}`;
}

function mentions(tokens: readonly Token[], names: readonly string[]): boolean {
  return tokens.some((token) => {
    if (token.kind === 'group') return mentions(token.tokens, names);
    return (
      token.kind === 'name' && token.names.length === 1 && names.includes((token.names[0] as string).toLowerCase())
    );
  });
}
