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

/** The expression behind a name from the select list, which core replaces. */
type Resolve = (term: ReferenceNode) => Fragment | undefined;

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
  const { with: ctes, orderBy, limit, offset, endModifiers, ...body } = node;
  if (node.fetch || node.top) throw new UnsupportedError('Use limit() in place of fetch() or top().');
  const [source, ...others] = [...(node.from?.froms ?? []), ...(node.joins ?? []).map((join) => join.table)];
  const alias = source && nameOf(source);
  if (alias === undefined) throw new InvalidInputError('The query must select from a table or a named subquery.');
  checkSource(node, model);

  const render = (nodes?: OperationNode | readonly OperationNode[], separator?: string): Fragment | undefined =>
    nodes && catalog.render([nodes].flat(), separator);
  const orderOf = (resolve: Resolve): OrderTerm[] | undefined =>
    orderBy?.items.flatMap((item) => termsOf(catalog, item, resolve));
  const mayCountColumns =
    orderBy?.items.some((item) => RawNode.is(item.orderBy)) ||
    node.groupBy?.items.some((item) => RawNode.is(item.groupBy));
  const outer = {
    kind: 'clauses',
    alias,
    label: source?.kind === 'TableNode' ? model.name : undefined,
    with: render(ctes),
    limit: countOf(limit?.limit),
    offset: countOf(offset?.offset),
    lock: render(endModifiers, ' '),
  } as const;

  // A set operation becomes a subquery. Its order and limit stay outside, where every database keeps to them.
  if (node.setOperations) {
    return {
      ...outer,
      select: mayCountColumns ? ['*'] : undefined,
      from: fragment`${catalog.render([body])} as ${identifier(alias)}`,
      outputs: outputsOf(node, model, alias),
      orderBy: orderOf((term) => identifier(alias, nameOf(term) as string)),
    };
  }

  const list = node.selections?.map(({ selection }) => selection) ?? [];
  const distinct = node.frontModifiers?.some(({ modifier }) => modifier === 'Distinct');
  const hints = node.frontModifiers?.some(({ rawModifier }) => rawModifier) ? node.frontModifiers : undefined;
  return {
    ...outer,
    // The list stays where other clauses may name its aliases or positions.
    select: distinct || mayCountColumns || list.some(AliasNode.is) ? render(node.selections) : undefined,
    distinct,
    outputs: distinct ? outputsOf(node, model, alias) : undefined,
    modifier: node.distinctOn ? fragment`distinct on (${catalog.render(node.distinctOn)})` : render(hints, ' '),
    from: fragment`${catalog.render(node.from?.froms ?? [])} ${catalog.render(node.joins ?? [], ' ')}`,
    joined: others.flatMap((table) => joinedTableOf(catalog, table)),
    where: render(node.where?.where),
    groupBy: render(node.groupBy?.items),
    having: render(node.having?.having),
    orderBy: orderOf((term) => {
      const member = term.table || distinct ? undefined : list.find((each) => nameOf(each) === nameOf(term));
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
  const model = TableNode.is(table) ? catalog.modelAt(table) : undefined;
  // A plugin may have renamed a table that the user knows by its key in the schema.
  return alias === undefined ? [] : [{ alias, model, label: table === source ? model?.name : undefined }];
}

function termsOf(catalog: Catalog, item: OrderByItemNode, resolve: Resolve): OrderTerm[] {
  const expression = (ReferenceNode.is(item.orderBy) && resolve(item.orderBy)) || catalog.render([item.orderBy]);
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
