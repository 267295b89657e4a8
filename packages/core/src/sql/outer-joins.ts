import { type Fragment, fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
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

/** A condition on left-joined rows. Inside a function, a subquery stays one. */
export function outerCondition(condition: Fragment | undefined, dialect: Dialect): Fragment | undefined {
  return condition && isAtRisk(condition, dialect) ? fragment`coalesce(${condition}, false)` : condition;
}

/** A subquery in `from`, whose conditions become those of any left join that it is merged into. */
export function mergeable(subquery: Fragment, dialect: Dialect): Fragment {
  return isAtRisk(subquery, dialect) ? [...subquery, ...needing('unstoredSubqueries')] : subquery;
}

/** What a left join of the model needs, if it is a view, whose conditions cannot be seen. */
export function needsOfView(model: Model, { dialect, catalog }: Context): Fragment {
  const isView = dialect.joins.losesSubqueryConditions && catalog?.table(model)?.isPlain === false;
  return isView ? needing('unstoredSubqueries') : [];
}
