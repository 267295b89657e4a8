import type { RelatedRows } from '../ir/attribute.js';
import { type Fragment, fragment } from '../ir/fragment.js';
import type { Column, Hop } from '../ir/model.js';
import { allOf, bracketed, whereClause } from './clauses.js';
import { isIndexed } from './indexes.js';
import { mergeable, needsOfView, outerCondition } from './outer-joins.js';
import { filtersOf, linkOf } from './related-rows.js';
import { resolve, tableOf } from './subqueries.js';
import { aliasedTable, type Context, Derived, sourceOf, type Table, withTable } from './tables.js';

interface Join {
  readonly parent: Table;
  /** Left out when a scope makes this join unlike any other along the same hop. */
  readonly hop: Hop | 'itself' | undefined;
  readonly table: Table;
  readonly sql: () => Fragment;
}

/** The to-one relations that one `select` joins. */
export class Joins {
  readonly #joins: Join[] = [];
  readonly #hidesNames: boolean;
  readonly #fence: string | undefined;

  /**
   * Joins hide their columns' names beside SQL that has an unqualified one, which they could make ambiguous. With the
   * `fence` of a lateral subquery, each hidden join that has an index is a look-up for each row.
   */
  constructor(hidesNames: boolean, fence?: string) {
    this.#fence = fence;
    this.#hidesNames = hidesNames;
  }

  get count(): number {
    return this.#joins.length;
  }

  /** Joins each hop of a relation that reaches one row at most, and returns the target's table. */
  add(rows: RelatedRows, context: Context): Table {
    let table = tableOf(rows.parent, context);
    rows.hops.forEach((hop, index) => {
      const where = index === rows.hops.length - 1 ? rows.scope.where : undefined;
      const shared = where || rows.scope.withDeleted ? undefined : hop;
      const known = shared && this.#joins.find((join) => join.parent === table && join.hop === hop);
      if (!known) this.#joins.push({ parent: table, hop: shared, ...this.#join(hop, table, where, rows, context) });
      table = (known ?? (this.#joins.at(-1) as Join)).table;
    });
    return table;
  }

  /** Joins each row of `table` to itself. Every name of that table would be ambiguous, so all are hidden. */
  again(table: Table, key: readonly Column[], { dialect, aliases }: Context): Table {
    const known = this.#joins.find((join) => join.parent === table && join.hop === 'itself');
    if (known) return known.table;
    const { model } = table;
    const alias = aliases.tableOf(model);
    const derived = new Derived(aliases, model);
    const same = derived.table(aliasedTable(model, alias, dialect));
    const on = allOf(key.map((column) => fragment`${same.column(column)} = ${table.column(column)}`));
    const sql = (): Fragment =>
      fragment` left join (select ${derived.selectList()} from ${sourceOf(model, dialect)} as ${alias}) as ${derived.alias} on ${on}`;
    this.#joins.push({ parent: table, hop: 'itself', table: same, sql });
    return same;
  }

  sql(): Fragment {
    return this.#joins.flatMap(({ sql }) => sql());
  }

  #join(
    hop: Hop,
    parent: Table,
    where: Fragment | undefined,
    rows: RelatedRows,
    context: Context,
  ): Pick<Join, 'table' | 'sql'> {
    const { dialect, aliases } = context;
    const alias = aliases.tableOf(hop.target);
    const source = fragment`${mergeable(sourceOf(hop.target, dialect), dialect)} as ${alias}${needsOfView(hop.target, context)}`;
    const filters = filtersOf(hop, alias, rows.scope.withDeleted).map((filter) => outerCondition(filter, dialect));
    const derived = this.#hidesNames ? new Derived(aliases, hop.target) : undefined;
    const plain = aliasedTable(hop.target, alias, dialect);
    const table = derived?.table(plain) ?? plain;
    const scope = where && outerCondition(bracketed(resolve(where, withTable(context, table, rows.row))), dialect);
    if (derived && this.#fence && isIndexed(rows, context)) {
      const tail = fragment`${whereClause([...linkOf(hop, plain, parent, context), ...filters])} ${this.#fence}`;
      const sql = (): Fragment =>
        fragment` left join lateral (select ${derived.selectList()} from ${source}${tail}) as ${derived.alias} on ${scope ?? 'true'}`;
      return { table, sql };
    }
    const on = [...linkOf(hop, table, parent, context), scope];
    const sql = (): Fragment =>
      derived
        ? fragment` left join (select ${derived.selectList()} from ${source}${whereClause(filters)}) as ${derived.alias} on ${allOf(on)}`
        : fragment` left join ${source} on ${allOf([...on, ...filters])}`;
    return { table, sql };
  }
}
