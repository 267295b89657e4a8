import { type Fragment, identifier } from '@pluckmap/core/adapter';
import type { JoinNode, OperationNode, SelectQueryNode } from 'kysely';
import type { Catalog } from '../catalog.js';
import { cteName, is, nameOf, pathOf, rawNode, Spliced, valueNode } from '../nodes.js';

export interface TableRules {
  readonly catalog: Catalog;
  /** Where this call reads the tables that name no schema. */
  readonly schema?: string | undefined;
  /** The SQL is translated long before a call, so a table that names no schema is left for core to place. */
  readonly isDeferred?: boolean;
  /** The presenter's own table in the outermost `from`, to which core adds the default scope. */
  readonly own?: OperationNode | undefined;
}

/** A copy of `node` in which a table keeps its default scope wherever a select names it, however deep. */
export function withTableRules<Node extends OperationNode>(node: Node, rules: TableRules): Node {
  return rules.catalog.hasDefaultScopes || rules.isDeferred ? (rewrite(node, rules, []) as Node) : node;
}

/** `ctes` are those in sight, which hide tables of the same name. */
function rewrite(value: unknown, rules: TableRules, ctes: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((member) => rewrite(member, rules, ctes));
  const node = value as OperationNode | undefined;
  if (!node?.kind || node.kind === 'ValueNode' || node.kind === 'PrimitiveValueListNode' || node.kind === 'TableNode') {
    return value;
  }
  if (is('SelectQueryNode', node)) return rewriteSelect(node, rules, ctes);
  return rewriteMembers(node, rules, ctes);
}

function rewriteMembers<Node extends object>(node: Node, rules: TableRules, ctes: readonly string[]): Node {
  return Object.fromEntries(Object.entries(node).map(([key, member]) => [key, rewrite(member, rules, ctes)])) as Node;
}

function rewriteSelect(given: SelectQueryNode, rules: TableRules, outer: readonly string[]): SelectQueryNode {
  const { with: own, ...body } = given;
  const names = own?.expressions.map(cteName) ?? [];
  const ctes = [...outer, ...names];
  const expressions = own?.expressions.map((cte, index) =>
    rewriteMembers(cte, rules, own.recursive ? ctes : [...outer, ...names.slice(0, index)]),
  );
  const node = rewriteMembers(body, rules, ctes);
  const tables = new Tables(rules, ctes);
  const filters = (given.from?.froms ?? []).flatMap((source) => (source === rules.own ? [] : tables.filtersOf(source)));
  const where = filters.length > 0 ? allOf(node.where?.where, filters) : node.where?.where;
  return {
    ...node,
    with: own && expressions && { ...own, expressions },
    from: node.from && { ...node.from, froms: node.from.froms.map((source) => tables.placed(source)) },
    joins: node.joins?.map((join) => tables.join(join)),
    where: where && { kind: 'WhereNode', where },
  } as SelectQueryNode;
}

/** The tables of one select. */
class Tables {
  readonly #rules: TableRules;
  readonly #ctes: readonly string[];

  constructor(rules: TableRules, ctes: readonly string[]) {
    this.#rules = rules;
    this.#ctes = ctes;
  }

  /** The source's default scope, if it has one. */
  filtersOf(source: OperationNode): Fragment[] {
    const [path, alias] = [this.#pathOf(source), nameOf(source)];
    const { catalog, schema } = this.#rules;
    const filter = path && alias && catalog.modelAt(path, schema)?.filter?.(alias, false);
    return filter ? [filter] : [];
  }

  placed(source: OperationNode): OperationNode {
    const path = this.#pathOf(source);
    if (!this.#rules.isDeferred || path?.length !== 1) return source;
    const table = spliced([{ kind: 'identifier', names: path, isTable: true }]);
    return is('AliasNode', source) ? ({ ...source, node: table } as OperationNode) : table;
  }

  join(join: JoinNode): JoinNode {
    const filters = this.filtersOf(join.table);
    const table = this.placed(join.table);
    if (filters.length === 0) return { ...join, table };
    if (join.on && (join.joinType === 'InnerJoin' || join.joinType === 'LeftJoin')) {
      return { ...join, table, on: { ...join.on, on: allOf(join.on.on, filters) } };
    }
    // There is no `on` to add to, or the join keeps the rows that fail it.
    const alias = spliced(identifier(nameOf(join.table) as string));
    return {
      ...join,
      table: rawNode(['(select * from ', ' where ', ') as ', ''], table, allOf(undefined, filters), alias),
    };
  }

  #pathOf(source: OperationNode): string[] | undefined {
    const path = pathOf(source);
    return path?.length === 1 && this.#ctes.includes(path[0] as string) ? undefined : path;
  }
}

function allOf(own: OperationNode | undefined, filters: readonly Fragment[]): OperationNode {
  const conditions = [...(own ? [own] : []), ...filters.map(spliced)];
  return rawNode([...conditions.map((_, index) => (index === 0 ? '(' : ') and (')), ')'], ...conditions);
}

function spliced(sql: Fragment): OperationNode {
  return valueNode(new Spliced(sql));
}
