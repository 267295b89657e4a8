import { DefinitionError, InvalidInputError, UnsupportedError } from '@pluckmap/core';
import {
  type ClauseQuery,
  type Fragment,
  fragment,
  type JoinedTable,
  type Model,
  type Query,
  type ShapeUsage,
  selectQuery,
  setOperationQuery,
} from '@pluckmap/core/adapter';
import type { OperationNode, SelectQueryNode } from 'kysely';
import { type Catalog, tableOf } from '../catalog.js';
import { is, isNodeSource, isSelect, nameOf, pathOf } from '../nodes.js';
import { checkOrigin, cteIndex, sourcesOf } from './origin.js';
import { type TableRules, withTableRules } from './tables.js';

export function translateQuery(catalog: Catalog, query: unknown, model: Model, usage: ShapeUsage): Query {
  if (isSelect(query)) {
    const node = query.toOperationNode();
    const schema = callSchemaOf(catalog, node, model);
    return Object.assign(translateSelect(node, model, { catalog, schema }, usage), { connection: query, schema });
  }
  if (isNodeSource(query) && 'isRawBuilder' in query) {
    const { renderer } = catalog;
    const node = withTableRules(renderer.transform(query.toOperationNode()), { catalog });
    return { kind: 'statement', alias: tableOf(model)?.at(-1) ?? 'source', sql: renderer.render([node]) };
  }
  const hint = Array.isArray(query) || query instanceof Promise ? ' Pass the builder without calling execute().' : '';
  throw new InvalidInputError(`A query is db.selectFrom(…) or sql\`…\`.${hint}`);
}

export function translateScope(
  catalog: Catalog,
  callback: (builder: never, alias: string) => unknown,
  model: Model,
): ClauseQuery {
  if (model.source.kind !== 'table') {
    throw new UnsupportedError('A scope on a sqlSource takes where, orderBy and limit, but no Kysely query.');
  }
  const [name, schema] = model.source.name.toReversed().map((each) => ({ kind: 'IdentifierNode', name: each }));
  const table = { kind: 'TableNode', table: { kind: 'SchemableIdentifierNode', schema, identifier: name } };
  // Under the table's key, which is what the builder's type calls it.
  const alias = model.name.split('.').at(-1) as string;
  const node = { kind: 'AliasNode', node: table, alias: { kind: 'IdentifierNode', name: alias } };
  const scoped = callback(catalog.renderer.db.selectFrom({ toOperationNode: () => node } as never) as never, alias);
  if (!isSelect(scoped)) throw new DefinitionError("A scope's query returns a builder, and is not async.");
  // The plugins have mapped the table's name a second time, though it was already the database's.
  const built = scoped.toOperationNode();
  const [first, ...others] = built.from?.froms ?? [];
  const froms = [{ ...first, node: table } as OperationNode, ...others];
  return translateSelect({ ...built, from: { kind: 'FromNode', froms } }, model, { catalog, isDeferred: true });
}

/** `db.withSchema('tenant').selectFrom('album')` reads the relations of an album from that schema too. */
function callSchemaOf(catalog: Catalog, { from }: SelectQueryNode, model: Model): string | undefined {
  const path = from?.froms[0] && pathOf(from.froms[0]);
  const own = tableOf(model);
  if (path?.length !== 2 || own?.length !== 1 || own[0] !== path[1]) return undefined;
  // The schema may have that very table under another key.
  const named = catalog.modelAt(path);
  return named && tableOf(named)?.length === 2 ? undefined : path[0];
}

function translateSelect(given: SelectQueryNode, model: Model, rules: TableRules, usage?: ShapeUsage): ClauseQuery {
  const { catalog, schema, isDeferred } = rules;
  const { renderer } = catalog;
  if (given.top || given.explain) throw new UnsupportedError('A query with top() or explain() cannot be presented.');
  const ctes = given.with?.expressions ?? [];
  const tableIn = (source: OperationNode): string[] | undefined =>
    cteIndex(source, ctes) < 0 ? pathOf(source) : undefined;
  const isOwn = (source: OperationNode): boolean => {
    const path = tableIn(source);
    return path !== undefined && catalog.isAt(model, path, schema);
  };
  const own = given.setOperations ? undefined : given.from?.froms.find(isOwn);
  const filtered = !own && checkOrigin(catalog, given, model, schema);
  const node = withTableRules(given, { catalog, schema, isDeferred, own });
  const list = (): Fragment => renderer.clause(node.selections) ?? ['*'];
  const orderBy = renderer.clause(node.orderBy?.items);
  const withClause = renderer.clause(node.with);
  const limit = renderer.clause(limitOf(node));
  const offset = renderer.clause(node.offset?.offset);
  const sources = sourcesOf(given);

  if (node.setOperations) {
    if (node.endModifiers?.length) throw new UnsupportedError('A set operation cannot be locked or modified.');
    const { with: _with, orderBy: _orderBy, limit: _limit, offset: _offset, fetch: _fetch, ...body } = node;
    // Kysely puts the brackets of a subquery around it, and core adds its own.
    const from = withoutBrackets(renderer.render([body]));
    const table = sources.find(isOwn);
    const alias = tableOf(model)?.at(-1) ?? 'source';
    const clauses = {
      with: withClause,
      list,
      filtered,
      orderBy,
      limit,
      offset,
      alias,
      from,
      table: table && nameOf(table),
    };
    return setOperationQuery(clauses, model, renderer.dialect);
  }

  const source = own ?? sources[0];
  const alias = source && nameOf(source);
  if (!node.from || !source || alias === undefined) {
    throw new InvalidInputError('The query must select from a table, or from a subquery with an alias.');
  }
  const joinedTableOf = (other: OperationNode): JoinedTable[] => {
    const [name, path] = [nameOf(other), tableIn(other)];
    const joined = path && catalog.modelAt(path, schema);
    // A plugin may have renamed a table that the user knows by its key in the schema.
    return name === undefined
      ? []
      : [{ alias: name, model: joined, label: is('TableNode', other) ? joined?.name : undefined }];
  };
  const from = renderer.render(node.from.froms);
  const joins = renderer.clause(node.joins, ' ');
  // Written out in full: V8 takes about a microsecond for each property that follows a spread.
  const clauses = {
    with: withClause,
    list,
    filtered,
    orderBy,
    limit,
    offset,
    alias,
    label: is('TableNode', source) ? model.name : undefined,
    onlyColumns:
      node.selections?.every(({ selection }) => is('ReferenceNode', selection) || selection.kind === 'SelectAllNode') ??
      true,
    databaseName: (name: string) => renderer.databaseName(name),
    hint: renderer.clause(
      node.frontModifiers?.filter(({ rawModifier }) => rawModifier),
      ' ',
    ),
    distinct: node.frontModifiers?.some(({ modifier }) => modifier === 'Distinct'),
    distinctOn: renderer.clause(node.distinctOn),
    from: joins ? fragment`${from} ${joins}` : from,
    joined: sources.filter((other) => other !== source).flatMap(joinedTableOf),
    where: renderer.clause(node.where?.where),
    groupBy: renderer.clause(node.groupBy?.items),
    having: renderer.clause(node.having?.having),
    // As Kysely orders them: the lock before `nowait` or `skip locked`.
    lock: renderer.clause(
      node.endModifiers?.toSorted((a, b) => Number(isWaitMode(a.modifier)) - Number(isWaitMode(b.modifier))),
      ' ',
    ),
  };
  return selectQuery(clauses, model, renderer.dialect, usage);
}

function limitOf({ limit, fetch }: SelectQueryNode): OperationNode | undefined {
  if (fetch?.modifier === 'with ties')
    throw new UnsupportedError('fetch() with ties cannot be presented. Use limit().');
  const count = limit?.limit ?? fetch?.rowCount;
  if (!is('ValueNode', count)) return count;
  // To Kysely, null is no limit, and a bigint a number.
  if (count.value === null) return undefined;
  return typeof count.value === 'bigint' ? ({ ...count, value: Number(count.value) } as OperationNode) : count;
}

function isWaitMode(modifier: string | undefined): boolean {
  return modifier === 'NoWait' || modifier === 'SkipLocked';
}

function withoutBrackets(sql: Fragment): Fragment {
  const opened = sql.with(0, (sql[0] as string).slice(1));
  return opened.with(-1, (opened.at(-1) as string).slice(0, -1));
}
