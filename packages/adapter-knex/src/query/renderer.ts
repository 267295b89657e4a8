import { InvalidInputError, PluckMapError } from '@pluckmap/core';
import type { Fragment } from '@pluckmap/core/adapter';
import type { Builder, Client, Compiler } from '../internals.js';
import type { Catalog } from '../schema/catalog.js';
import { DefaultScopes } from './default-scopes.js';
import { fillPlaceholders } from './placeholders.js';

/** Has Knex write a builder's clauses, one at a time. It changes its own compiler, never the builder. */
export class Renderer {
  readonly catalog: Catalog;
  readonly #compiler: Compiler;

  constructor(catalog: Catalog, client: Client, builder: Builder) {
    this.catalog = catalog;
    this.#compiler = client.queryCompiler(builder);
    // Knex makes this list only for a whole statement. It notes each column that is compared with `undefined`.
    this.#compiler.undefinedBindingsInfo = [];
  }

  with(): Fragment | undefined {
    return this.#compiler.grouped.with && this.#fill(this.#compiler.with().trimEnd());
  }

  hint(): Fragment | undefined {
    return this.#compiler.grouped.hintComments && this.#fill(this.#compiler._hintComments().trimEnd());
  }

  distinctOn(): Fragment | undefined {
    const clause = this.#compiler.grouped.columns?.findLast(({ distinctOn }) => distinctOn);
    return clause && this.#fill(this.#compiler.distinctOn(clause.value).trimEnd().slice('distinct on ('.length, -1));
  }

  comments(): Fragment | undefined {
    return this.#fill(this.#compiler.comments());
  }

  /** The select list, without `distinct`. */
  columns(): Fragment {
    const clauses = this.#compiler.grouped.columns?.filter(({ distinctOn }) => !distinctOn) ?? [];
    if (clauses.length === 0) return ['*'];
    const columns = clauses.map((clause) => (clause.distinct ? { ...clause, distinct: false } : clause));
    const compiler = this.#compiler;
    const { single } = compiler;
    // With no table, Knex writes the list alone. It keeps the table's text once it has written it.
    compiler.single = {};
    compiler._tableName = undefined;
    const text = this.#only({ columns }, () => compiler.columns());
    compiler.single = single;
    return this.#fill(text.replace(/^select /, '')) as Fragment;
  }

  source(): Fragment {
    const { single, tableName } = this.#compiler;
    return this.#fill(single.only ? `only ${tableName}` : tableName) ?? [];
  }

  joins(): Fragment | undefined {
    return this.#compiler.grouped.join && this.#fill(this.#compiler.join());
  }

  /** Without the default scope of the first table, which is core's to add. */
  where(isOnlyTable: boolean): Fragment | undefined {
    const compiler = this.#compiler;
    const text = isOnlyTable ? (Object.getPrototypeOf(compiler) as Compiler).where.call(compiler) : compiler.where();
    const [column] = compiler.undefinedBindingsInfo;
    if (typeof column === 'string') throw new InvalidInputError(`The query compares "${column}" with undefined.`);
    return this.#fill(text?.slice('where '.length));
  }

  groupBy(): Fragment | undefined {
    return this.#compiler.grouped.group && this.#fill(this.#compiler.group().slice('group by '.length));
  }

  having(): Fragment | undefined {
    return this.#compiler.grouped.having && this.#fill(this.#compiler.having().slice('having '.length));
  }

  order(): Fragment | undefined {
    return this.#compiler.grouped.order && this.#fill(this.#compiler.order().slice('order by '.length));
  }

  lock(): Fragment | undefined {
    return this.#fill(`${this.#compiler.lock() ?? ''} ${this.#compiler.waitMode() ?? ''}`.trim());
  }

  /** A set operation, without its CTEs and what applies to its result. */
  setOperation(): Fragment {
    const compiler = this.#compiler;
    compiler.single = { ...compiler.single, limit: undefined, offset: undefined };
    return this.#fill(this.#only({ ...compiler.grouped, with: undefined, order: undefined }, (c) => c.select())) ?? [];
  }

  /** A name, `knex.raw` or subquery, as it would stand in a select list. */
  value(value: unknown): Fragment {
    return this.#fill(String(this.#compiler.formatter.wrap(value))) ?? [];
  }

  #only(groups: Compiler['grouped'], write: (compiler: Compiler) => string): string {
    const compiler = this.#compiler;
    const all = compiler.grouped;
    compiler.grouped = groups;
    const text = write(compiler);
    compiler.grouped = all;
    return text;
  }

  #fill(text: string | undefined): Fragment | undefined {
    return text ? fillPlaceholders(this.catalog, text, this.#compiler.bindings.splice(0)) : undefined;
  }
}

/** Runs `translate` with a renderer for `builder`. What Knex will not compile is an `InvalidInputError`. */
export function rendering<T>(catalog: Catalog, builder: Builder, translate: (renderer: Renderer) => T): T {
  const scopes = catalog.hasDefaultScopes ? new DefaultScopes(catalog, builder.client) : undefined;
  try {
    return translate(new Renderer(catalog, scopes?.client ?? builder.client, builder));
  } catch (cause) {
    if (cause instanceof PluckMapError) throw cause;
    throw new InvalidInputError(`Knex cannot compile the query: ${(cause as Error).message}`, { cause });
  } finally {
    scopes?.end();
  }
}
