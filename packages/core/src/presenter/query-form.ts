import type { Fragment, Part } from '../ir/fragment.js';
import type { Bindings } from '../sql/render.js';
import type { Root } from '../sql/root.js';

/** The clauses of a form, and the facts that do not change its SQL. */
const plainFields: ReadonlySet<string> = new Set<keyof Root>([
  ...(['kind', 'alias', 'schema', 'from', 'joined', 'where', 'orderBy', 'limit'] as const),
  ...(['label', 'filtered', 'connection', 'params', 'timeout', 'needsTransaction'] as const),
]);

/** A longer query is likely to have its values in its text. */
const maxLength = 2000;

const asItIs = (value: unknown): unknown => value;

/**
 * An application builds the same few queries again and again, with other values. Those of one form share a prepared
 * query, so that their SQL is analysed and written once.
 */
export class QueryForm {
  /** This call's values, by the names of the parameters that stand in their places. */
  readonly values: Record<string, unknown>;
  readonly #encode: Bindings['encode'];
  #key = '';
  #isWhole = true;
  #added: number;
  #replaced: number;

  /** The form may extend one whose values the call has `fixed` already. */
  constructor({ encode, fixed }: Pick<Bindings, 'encode' | 'fixed'>) {
    this.values = Object.assign({}, fixed);
    this.#encode = encode;
    this.#added = this.#replaced = fixed ? Object.keys(fixed).length : 0;
  }

  /** Equal for two queries that differ only in their values. `undefined` where the SQL depends on one, as on a list. */
  get key(): string | undefined {
    return this.#isWhole && this.#key.length <= maxLength ? this.#key : undefined;
  }

  /** `label` says where the SQL stands. Each text has its length before it, so no two forms have one key. */
  add(label: string, sql: Fragment = []): this {
    this.#key += label;
    for (const part of sql) {
      const text = this.#isWhole ? this.#keyOf(part) : undefined;
      if (text === undefined) this.#isWhole = false;
      else this.#key += text;
    }
    return this;
  }

  addQuery(root: Root): this {
    for (const field in root) if (root[field as keyof Root] && !plainFields.has(field)) this.#isWhole = false;
    if (typeof root.limit === 'object') this.#isWhole = false;
    this.add(`${root.limit} ${root.schema?.length}:${root.schema}${root.alias.length}:${root.alias}f`, root.from);
    this.add('w', root.where);
    for (const { expression, descending, nulls } of root.orderBy ?? [])
      this.add(`o${descending} ${nulls} `, expression);
    return this;
  }

  /** The SQL with a parameter for each value. It must be given all that was added, in the same order. */
  withParams(sql: Fragment): Fragment {
    return sql.map((part) =>
      typeof part !== 'string' && part.kind === 'value'
        ? { kind: 'param', name: paramName(this.#replaced++), encode: asItIs, verbatim: part.verbatim }
        : part,
    );
  }

  /** The same for a query, which also loses all that belongs to one call. */
  queryWithParams({ alias, schema, from, joined, where, orderBy, limit }: Root): Root {
    return {
      kind: 'clauses',
      alias,
      schema,
      from: this.withParams(from),
      joined,
      where: where && this.withParams(where),
      orderBy: orderBy?.map((term) => ({ ...term, expression: this.withParams(term.expression) })),
      limit,
    };
  }

  #keyOf(part: Part): string | undefined {
    if (typeof part === 'string') return `${part.length}:${part}`;
    if (part.kind === 'identifier') return `${part.isTable ? 't' : 'n'}${JSON.stringify(part.names)}`;
    if (part.kind === 'column' && part.hops.length === 0) return `c${JSON.stringify(part.column.property)}`;
    if (part.kind === 'param' && part.encode === asItIs) return `${part.name}${part.verbatim ? '!' : '?'}`;
    if (part.kind !== 'value' || part.shared) return undefined;
    const value = part.encoded || !this.#encode ? part.value : this.#encode(part.value);
    if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return undefined;
    this.values[paramName(this.#added++)] = value;
    return part.verbatim ? '!' : '?';
  }
}

const paramNames: string[] = [];

function paramName(index: number): string {
  paramNames[index] ??= `~value${index}`;
  return paramNames[index];
}
