import { DefinitionError, InvalidInputError, UnsupportedError, WrongModelError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Column,
  type Fragment,
  fragment,
  identifier,
  type JoinedTable,
  type Model,
  type OrderTerm,
  orderTermsOf,
} from '@pluckmap/core/adapter';
import {
  AliasNode,
  ColumnNode,
  IdentifierNode,
  isOperationNodeSource,
  type OperationNode,
  type OrderByItemNode,
  RawNode,
  ReferenceNode,
  SelectAllNode,
  type SelectQueryBuilder,
  type SelectQueryNode,
  sql,
  TableNode,
  ValueNode,
} from 'kysely';
import { type Catalog, isAt, pathOf } from './catalog.js';

type Select = SelectQueryBuilder<object, never, object>;

export function isSelect(value: unknown): value is Select {
  return isOperationNodeSource(value) && 'isSelectQueryBuilder' in value;
}

export function translateQuery(catalog: Catalog, query: unknown, model: Model): ClauseQuery {
  if (!isSelect(query)) throw new InvalidInputError('A query is db.selectFrom(…), not yet executed, or sql`…`.');
  return { ...translate(catalog, query.toOperationNode(), model), connection: query };
}

export function translateScope(
  catalog: Catalog,
  callback: (builder: never, alias: string) => unknown,
  model: Model,
): ClauseQuery {
  if (model.source.kind !== 'table') throw new UnsupportedError('A scope on a sqlSource takes no Kysely query.');
  const table = sql.id(...model.source.name).as(model.name);
  const scoped = callback(catalog.db.selectFrom(table) as never, model.name);
  if (!isSelect(scoped)) throw new DefinitionError("A scope's query returns a builder, and is not async.");
  return translate(catalog, scoped.toOperationNode(), model);
}

function translate(catalog: Catalog, node: SelectQueryNode, model: Model): ClauseQuery {
  if (node.fetch || node.top) throw new UnsupportedError('Use limit() in place of fetch() or top().');
  const [source, ...others] = [...(node.from?.froms ?? []), ...(node.joins ?? []).map((join) => join.table)];
  const alias = source && nameOf(source);
  if (!source || alias === undefined)
    throw new InvalidInputError('The query must select from a table or a named subquery.');
  checkSource(node, model);

  const render = (
    nodes: OperationNode | readonly OperationNode[] | undefined,
    separator?: string,
  ): Fragment | undefined => nodes && catalog.render([nodes].flat(), separator);
  const outer = {
    kind: 'clauses',
    alias,
    with: render(node.with),
    limit: countOf(node.limit?.limit),
    offset: countOf(node.offset?.offset),
    lock: render(node.endModifiers, ' '),
  } as const;
  const orderOf = (resolve: (term: OperationNode) => Fragment | undefined): OrderTerm[] | undefined =>
    node.orderBy?.items.flatMap((item) => termsOf(catalog, item, resolve));

  // A set operation becomes a subquery. Its order and limit stay outside, where every database keeps to them.
  if (node.setOperations) {
    const operation = {
      ...node,
      with: undefined,
      orderBy: undefined,
      limit: undefined,
      offset: undefined,
      endModifiers: undefined,
    };
    return {
      ...outer,
      from: fragment`${catalog.render([operation])} as ${identifier(alias)}`,
      outputs: outputsOf(node, model, alias),
      orderBy: orderOf((term) => (ReferenceNode.is(term) ? identifier(alias, nameOf(term) as string) : undefined)),
    };
  }

  const list = node.selections?.map(({ selection }) => selection) ?? [];
  const aliased = list.filter(AliasNode.is);
  const distinct = node.frontModifiers?.some(({ modifier }) => modifier === 'Distinct') ?? false;
  const hints = node.frontModifiers?.some(({ rawModifier }) => rawModifier)
    ? render(node.frontModifiers, ' ')
    : undefined;
  const joins = render(node.joins, ' ');
  const from = catalog.render(node.from?.froms ?? []);
  return {
    ...outer,
    // Other clauses may name its aliases.
    select: distinct || aliased.length > 0 ? render(node.selections) : undefined,
    distinct,
    outputs: distinct ? outputsOf(node, model, alias) : undefined,
    modifier: node.distinctOn ? fragment`distinct on (${catalog.render(node.distinctOn)})` : hints,
    from: joins ? fragment`${from} ${joins}` : from,
    joined: others.flatMap((table) => joinedTableOf(catalog, table)),
    where: render(node.where?.where),
    groupBy: render(node.groupBy?.items),
    having: render(node.having?.having),
    orderBy: orderOf((term) => {
      if (!ReferenceNode.is(term) || term.table || distinct) return undefined;
      const member = list.find((selection) => nameOf(selection) === nameOf(term));
      return render(member && unaliased(member));
    }),
  };
}

/** A subquery or CTE is trusted to give the model's columns, but another table is a mistake. */
function checkSource({ from, with: ctes }: SelectQueryNode, model: Model): void {
  const table = unaliased(from?.froms[0] as OperationNode);
  if (!TableNode.is(table) || isAt(model, table)) return;
  const name = pathOf(table).join('.');
  if (ctes?.expressions.some((cte) => nameOf(cte.name.table) === name)) return;
  throw new WrongModelError(`The presenter is for ${model.name}, and the query selects from ${name}.`);
}

function joinedTableOf(catalog: Catalog, source: OperationNode): JoinedTable[] {
  const [alias, table] = [nameOf(source), unaliased(source)];
  return alias === undefined ? [] : [{ alias, model: TableNode.is(table) ? catalog.modelAt(table) : undefined }];
}

/** `resolve` gives the expression behind a name from the select list, which core replaces. */
function termsOf(
  catalog: Catalog,
  item: OrderByItemNode,
  resolve: (term: OperationNode) => Fragment | undefined,
): OrderTerm[] {
  const expression = resolve(item.orderBy) ?? catalog.render([item.orderBy]);
  const way = catalog.render([{ ...item, orderBy: RawNode.createWithSql('') } as OrderByItemNode]);
  return orderTermsOf(fragment`${expression}${way}`);
}

/** The name that the query's own select list gives each of the model's columns, or nothing if it has them all. */
function outputsOf({ selections = [] }: SelectQueryNode, model: Model, alias: string): Map<Column, string> | undefined {
  const outputs = new Map<Column, string>();
  for (const { selection } of selections) {
    const selected = unaliased(selection);
    if (SelectAllNode.is(selected)) return undefined;
    if (!ReferenceNode.is(selected) || (selected.table && nameOf(selected.table) !== alias)) continue;
    if (SelectAllNode.is(selected.column)) return undefined;
    const column = [...model.columns.values()].find(({ name }) => name === nameOf(selected));
    if (column) outputs.set(column, nameOf(selection) ?? column.name);
  }
  return outputs;
}

function countOf(node: OperationNode | undefined): number | undefined {
  const value = node && ValueNode.is(node) ? node.value : node;
  if (value === undefined || value === null) return undefined;
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw new InvalidInputError("A query's limit and offset are whole numbers from 0.");
}

function unaliased(node: OperationNode): OperationNode {
  return AliasNode.is(node) ? node.node : node;
}

/** What the rest of the query calls a table, a column or anything with an alias. */
function nameOf(node: OperationNode): string | undefined {
  if (AliasNode.is(node)) return nameOf(node.alias);
  if (TableNode.is(node)) return node.table.identifier.name;
  if (ReferenceNode.is(node) || ColumnNode.is(node)) return nameOf(node.column);
  return IdentifierNode.is(node) ? node.name : undefined;
}
