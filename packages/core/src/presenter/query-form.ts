import type { Fragment, ParamPart, Part } from '../ir/fragment.js';
import type { Bindings } from '../sql/render.js';
import type { Root } from '../sql/root.js';

/**
 * An application builds the same few queries again and again, with other values. Those of one form share a prepared
 * query, so that their SQL is analysed and written once.
 */
export interface QueryForm {
  /** Equal for two queries that differ only in their values. */
  readonly key: string;
  /** This query's values, by the names of the parameters that `withParams` puts in their places. */
  readonly values: Record<string, unknown>;
}

/** The clauses of a form, and the facts that do not change its SQL. */
const plainFields: ReadonlySet<string> = new Set<keyof Root>([
  ...(['kind', 'alias', 'schema', 'from', 'joined', 'where', 'orderBy', 'limit'] as const),
  ...(['label', 'filtered', 'connection', 'params', 'timeout', 'needsTransaction'] as const),
]);

/** A longer query is likely to have its values in its text. */
const maxLength = 2000;

/** `undefined` for a query with other clauses, or with a part whose SQL depends on its value, such as a list. */
export function formOf(root: Root, encode: Bindings['encode']): QueryForm | undefined {
  for (const field in root) if (root[field as keyof Root] && !plainFields.has(field)) return undefined;
  if (typeof root.limit === 'object') return undefined;
  const values: Record<string, unknown> = {};
  let count = 0;
  // Each text has its length before it, so no two forms have one key.
  let key = `${root.limit} ${root.schema?.length}:${root.schema}${root.alias.length}:${root.alias}`;
  const add = (sql: Fragment, mark: string): boolean => {
    key += mark;
    for (const part of sql) {
      if (typeof part === 'string') key += `${part.length}:${part}`;
      else if (part.kind === 'identifier') key += `${part.isTable ? 't' : 'n'}${JSON.stringify(part.names)}`;
      else if (part.kind !== 'value' || part.shared) return false;
      else {
        const value = part.encoded || !encode ? part.value : encode(part.value);
        if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return false;
        key += part.verbatim ? '!' : '?';
        values[paramName(count++)] = value;
      }
    }
    return true;
  };
  if (!add(root.from, 'f') || !add(root.where ?? [], 'w')) return undefined;
  for (const { expression, descending, nulls } of root.orderBy ?? []) {
    if (!add(expression, `o${descending} ${nulls} `)) return undefined;
  }
  return key.length > maxLength ? undefined : { key, values };
}

/** A query that has a form, with a parameter for each value, and nothing that belongs to one call. */
export function withParams({ alias, schema, from, joined, where, orderBy, limit }: Root): Root {
  let count = 0;
  const slot = (part: Part): Part =>
    typeof part !== 'string' && part.kind === 'value' ? paramFor(count++, part.verbatim) : part;
  return {
    kind: 'clauses',
    alias,
    schema,
    from: from.map(slot),
    joined,
    where: where?.map(slot),
    orderBy: orderBy?.map((term) => ({ ...term, expression: term.expression.map(slot) })),
    limit,
  };
}

function paramFor(index: number, verbatim: boolean | undefined): ParamPart {
  return { kind: 'param', name: paramName(index), encode: (value) => value, verbatim };
}

const paramNames: string[] = [];

function paramName(index: number): string {
  paramNames[index] ??= `~value${index}`;
  return paramNames[index];
}
