import { InvalidInputError } from '../errors.js';
import type { Count } from '../ir/attribute.js';
import { type Fragment, fragment, joinFragments, type OrderTerm } from '../ir/fragment.js';
import type { Dialect } from './dialect.js';

/** Each clause here is empty, or starts with a space. */

export function clause(keyword: string, body: Fragment | undefined): Fragment {
  return body?.length ? fragment` ${keyword}${body}` : [];
}

/** All of the conditions. A user's own is bracketed first, so that an `or` in it undoes no other. */
export function allOf(conditions: readonly (Fragment | undefined)[]): Fragment {
  return joinFragments(
    conditions.filter((condition): condition is Fragment => Boolean(condition?.length)),
    ' and ',
  );
}

export function bracketed(sql: Fragment | undefined): Fragment | undefined {
  return sql?.length ? fragment`(${sql})` : undefined;
}

export function whereClause(conditions: readonly (Fragment | undefined)[]): Fragment {
  return clause('where ', allOf(conditions));
}

export function orderClause(terms: readonly OrderTerm[] | undefined, dialect: Dialect): Fragment {
  return terms?.length ? clause('order by ', joinFragments(terms.map(dialect.orderTerm))) : [];
}

export function limitClause(limit: Count | undefined, offset: Count | undefined, dialect: Dialect): Fragment {
  if (!offset) return limit === undefined ? [] : fragment` limit ${countOf(limit)}`;
  // Offsets vary from call to call, and a bound one lets them share a prepared statement.
  const skipped =
    typeof offset === 'number'
      ? [{ kind: 'value', value: checkCount(offset, 'An offset'), encoded: true } as const]
      : countOf(offset);
  return fragment` limit ${limit === undefined ? dialect.noLimit : countOf(limit)} offset ${skipped}`;
}

export function countOf(count: Count): Fragment {
  if (typeof count === 'number') return [String(checkCount(count, 'A limit or offset'))];
  const encode = (value: unknown): unknown => {
    const checked = checkCount(value, `param(${JSON.stringify(count.name)})`);
    return count.encode?.(checked) ?? checked;
  };
  return [{ ...count, encode }];
}

function checkCount(value: unknown, what: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw new InvalidInputError(`${what} must be a whole number from 0 up.`);
}
