import type { DriverLimits } from '../../drivers/limits.js';
import { type Fragment, fragment } from '../../ir/fragment.js';
import type { Dialect } from '../dialect.js';
import type { JsonSyntax } from './json-syntax.js';

const narrowed = new WeakMap<DriverLimits, Map<Dialect, Dialect>>();

/** A dialect as one driver can run it. The planner sees a driver's limits only through this. */
export function withinLimits(dialect: Dialect, limits: DriverLimits | undefined): Dialect {
  if (!limits) return dialect;
  let known = narrowed.get(limits)?.get(dialect);
  if (!known) {
    const { maxArguments, maxExpressionDepth, maxValueBytes } = limits;
    const codec = limits.unsureIntegers && dialect.sortKeys.withoutIntegers;
    known = {
      ...dialect,
      id: `${dialect.id} on ${limits.name}`,
      remote: limits.remote ?? dialect.remote,
      maxColumns: limits.maxColumns ?? dialect.maxColumns,
      maxUnionTerms: limits.maxUnionTerms ?? dialect.maxUnionTerms,
      sentAsText: limits.hidesText ? [] : dialect.sentAsText,
      sortKeys: codec ? { ...dialect.sortKeys, codecOf: () => codec } : dialect.sortKeys,
      json: {
        ...dialect.json,
        ...(maxArguments && { concat: inGroups(dialect.json, maxArguments) }),
        ...(maxExpressionDepth && { nested: asDerivedTable }),
      },
      keys: {
        ...dialect.keys,
        // Keys are sized at two bytes a character, and one can take six.
        ...(maxValueBytes && { maxBytes: maxValueBytes / 4 }),
        ...(limits.unsureIntegers && { integer: dialect.keys.integerAsText }),
      },
    };
    narrowed.set(limits, (narrowed.get(limits) ?? new Map()).set(dialect, known));
  }
  return known;
}

/**
 * SQLite adds a subquery's depth to that of every expression around it, and then adds those up. It leaves out what
 * stands in a `from`, so there the total grows with the levels and not with their square.
 */
function asDerivedTable(subquery: Fragment): Fragment {
  return fragment`(select * from ${subquery})`;
}

/** `concat`, nested so that no call has more than `size` arguments. */
function inGroups(json: JsonSyntax, size: number): JsonSyntax['concat'] {
  return function concat(pieces: readonly Fragment[]): Fragment {
    if (pieces.length <= size) return json.concat(pieces);
    const length = Math.ceil(pieces.length / size);
    return concat(Array.from({ length }, (_, group) => json.concat(pieces.slice(group * size, (group + 1) * size))));
  };
}
