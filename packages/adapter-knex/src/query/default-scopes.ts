import { type Fragment, identifier } from '@pluckmap/core/adapter';
import type { Builder, Client, Compiler, Join } from '../internals.js';
import { databaseName } from '../names.js';
import type { Catalog } from '../schema/catalog.js';
import { Spliced } from './placeholders.js';
import { referencesOf, type TableReference } from './table-reference.js';

/** Compiles builders so that a table keeps its default scope wherever one of them names it, however deep. */
export class DefaultScopes {
  readonly client: Client;
  readonly #catalog: Catalog;
  /** The CTEs in sight, which hide tables of the same name. */
  readonly #ctes: string[] = [];
  #active = true;

  constructor(catalog: Catalog, client: Client) {
    this.#catalog = catalog;
    this.client = Object.create(client);
    this.client.queryCompiler = (builder, bindings) => {
      const compiler = client.queryCompiler.call(this.client, builder, bindings);
      return this.#active ? this.#scope(compiler, builder) : compiler;
    };
  }

  /** Knex leaves the client in each `knex.raw` that it compiles, and the caller may use those again. */
  end(): void {
    this.#active = false;
  }

  #scope(compiler: Compiler, builder: Builder): Compiler {
    const { toSQL, withWrapped, join, where } = compiler;
    compiler.toSQL = (method) => {
      const inSight = this.#ctes.length;
      const compiled = toSQL.call(compiler, method);
      this.#ctes.length = inSight;
      return compiled;
    };
    compiler.withWrapped = (clause) => {
      const name = databaseName(this.client, clause.alias);
      if (clause.recursive) this.#ctes.push(name);
      const text = withWrapped.call(compiler, clause);
      this.#ctes.push(name);
      return text;
    };
    compiler.join = () => {
      compiler.grouped.join = compiler.grouped.join?.map((clause) => this.#scopeJoin(clause));
      return join.call(compiler);
    };
    compiler.where = () => {
      const own = where.call(compiler);
      const filters = referencesOf(this.client, compiler.single.table, builder._single.schema).flatMap((table) => {
        const filter = this.#filterOf(table);
        return filter ? [new Spliced(filter)] : [];
      });
      if (filters.length === 0) return own;
      compiler.bindings.push(...filters);
      const conditions = [...(own ? [own.slice('where '.length)] : []), ...filters.map(() => '?')];
      return `where (${conditions.join(') and (')})`;
    };
    return compiler;
  }

  #scopeJoin(join: Join): Join {
    const [table] = referencesOf(this.client, join.table, join.schema);
    const filter = table && this.#filterOf(table);
    if (!table?.path || !table.alias || !filter) return join;

    const { joinType, clauses } = join;
    if (/^(inner|left)/.test(joinType) && clauses.length > 0 && clauses[0]?.type !== 'onUsing') {
      const own = { type: 'onWrapped', value: (group: { clauses: unknown[] }) => group.clauses.push(...clauses) };
      const scope = { type: 'onRaw', bool: 'and', value: this.client.raw('(?)', [new Spliced(filter)]) };
      return { ...join, clauses: [own, scope] };
    }
    // There is no `on` to add to, or the join keeps the rows that fail it.
    const source = join.schema && typeof join.table === 'string' ? `${join.schema}.${join.table}` : join.table;
    const values = [source, new Spliced(filter), new Spliced(identifier(table.alias))];
    return { ...join, schema: undefined, table: this.client.raw('(select * from ?? where ?) as ?', values) };
  }

  #filterOf({ path, alias }: TableReference): Fragment | undefined {
    if (!path || !alias || (path.length === 1 && this.#ctes.includes(path[0] as string))) return undefined;
    return this.#catalog.tableAt(path)?.model.filter?.(alias, false);
  }
}
