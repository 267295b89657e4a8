import { type Fragment, fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import { grammars } from '../syntax/grammar.js';
import { isSelect } from '../syntax/subqueries.js';
import { isMark, split, sqlOf, type Token, tokensOf, wordOf } from '../syntax/tokens.js';
import { allOf } from './clauses.js';
import type { Dialect } from './dialect.js';
import { needing } from './needs.js';
import type { Context } from './tables.js';

/**
 * MySQL turns `exists` and `in (select …)` into joins. When it stores one inside a left join, it may lose the subquery's
 * own conditions, and return rows that they exclude.
 */

const semijoin = /\b(?:exists|in|any|some|all)\s*\([\s(]*(?:select|with|table)\b/i;

function isAtRisk(sql: Fragment, { joins }: Dialect): boolean {
  if (!joins.losesSubqueryConditions) return false;
  return semijoin.test(sql.map((part) => (typeof part === 'string' ? part : ' ')).join(''));
}

/** A condition on left-joined rows. Inside a function a subquery stays one, and the parts outside can still use an index. */
export function outerCondition(condition: Fragment | undefined, dialect: Dialect): Fragment | undefined {
  if (!condition || !isAtRisk(condition, dialect)) return condition;
  const guarded = (tokens: readonly Token[]): Fragment => {
    const sql = sqlOf(condition, tokens);
    if (!isAtRisk(sql, dialect)) return sql;
    const [first] = tokens;
    const isBracketed = tokens.length === 1 && first?.kind === 'group' && !isSelect(first.tokens);
    if (isBracketed) return fragment`(${guarded(first.tokens)})`;
    const parts = tokens.some(mayLoosenAnd) ? [tokens] : split(tokens, (token) => wordOf(token) === 'and');
    return parts.length > 1 ? allOf(parts.map(guarded)) : fragment`coalesce(${sql}, false)`;
  };
  return guarded(tokensOf(condition, grammars[dialect.name]));
}

/** Beside these, an `and` may not be the outermost operator. */
function mayLoosenAnd(token: Token): boolean {
  return ['or', 'xor', 'between', 'case'].includes(wordOf(token)) || isMark(token, '|') || isMark(token, ':');
}

/** A subquery in `from`, whose conditions become those of any left join that it is merged into. */
export function mergeable(subquery: Fragment, dialect: Dialect): Fragment {
  return isAtRisk(subquery, dialect) ? [...subquery, ...needing('noSemijoins')] : subquery;
}

/** What a left join of the model needs, if it is a view, whose conditions cannot be seen. */
export function needsOfView(model: Model, { dialect, catalog }: Context): Fragment {
  const isView = dialect.joins.losesSubqueryConditions && catalog?.table(model)?.isPlain === false;
  return isView ? needing('noSemijoins') : [];
}
