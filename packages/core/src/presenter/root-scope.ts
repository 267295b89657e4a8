import { InvalidInputError } from '../errors.js';
import { dialectOf } from '../execute/call.js';
import { type Attribute, type Count, childrenOf } from '../ir/attribute.js';
import { driverType } from '../ir/column-type.js';
import type { Fragment } from '../ir/fragment.js';
import { translateScope } from '../shape/scope.js';
import { NamedParam } from '../shape/sql.js';
import { asParam, within } from '../shape/translate.js';
import { isLongType, needing } from '../sql/needs.js';
import { type Root, rootTable } from '../sql/root.js';
import { cannotScope, openForScope, type RootScope, withScope } from '../sql/root-scope.js';
import { resolveLater } from '../sql/subqueries.js';
import { Aliases, type Context } from '../sql/tables.js';
import type { RunOptions } from './api.js';
import type { CompiledPresenter } from './compiled-presenter.js';
import { rootContext } from './query.js';
import type { CallRequest } from './run.js';
import { expressionOf, findColumn, usageOf } from './usage.js';

/** The options `where`, `orderBy`, `limit` and `offset` of a call as IR, or `undefined` if it has none. */
export function readScope(
  { runtime, definition: { row } }: CompiledPresenter,
  { where, orderBy, limit, offset }: RunOptions & Partial<Record<keyof RootScope, unknown>>,
): RootScope | undefined {
  if (where === undefined && orderBy === undefined && limit === undefined && offset === undefined) return undefined;
  checkCallback(where, 'where');
  checkCallback(orderBy, 'orderBy');
  const counts = {
    limit: countOf(asParam(limit, runtime), 'limit'),
    offset: countOf(asParam(offset, runtime), 'offset'),
  };
  if (where === undefined && orderBy === undefined) return counts;
  return translateScope({ where, orderBy, ...counts }, row, within(row, rootContext(runtime)));
}

/** Applies a scope to a call's rows. Its SQL refers to the row of the presenter's definition. */
export function narrowRoot(request: CallRequest, scope: RootScope): CallRequest {
  const { presenter } = request;
  const { model } = presenter;
  const dialect = dialectOf(presenter.runtime);
  const root = openForScope(request.root, scope, model, dialect);
  if (root !== request.root) checkNothingLost(presenter, request.root, scope);

  const context = contextOf({ ...request, root });
  const resolved = {
    where: scope.where?.length ? resolveLater(scope.where, context) : undefined,
    orderBy: scope.orderBy?.map((term) => ({ ...term, expression: resolveLater(term.expression, context) })),
    limit: scope.limit,
    offset: scope.offset,
  };
  const scoped = withScope(root, resolved, model, dialect);
  const sortsText = dialect.withSettings && scope.orderBy?.some(({ expression }) => mayBeText(expression));
  return { ...request, root: sortsText ? { ...scoped, from: [...scoped.from, ...needing('longSortKeys')] } : scoped };
}

function mayBeText([part, ...more]: Fragment): boolean {
  if (typeof part !== 'object' || more.length > 0) return true;
  const type = part.kind === 'column' ? part.column.type : part.kind === 'aggregate' ? part.attribute.type : undefined;
  return !type || isLongType(type);
}

/** What SQL about a call's rows can see. */
export function contextOf({ presenter: { model, definition, runtime }, query, root }: CallRequest): Context {
  const dialect = dialectOf(runtime);
  return {
    dialect,
    aliases: new Aliases(),
    tables: new Map([[definition.row, rootTable(root, model, dialect)]]),
    joined: (attribute) => expressionOf(findColumn(attribute, 'root', query, model), definition.row),
    path: 'root',
    catalog: undefined,
  };
}

/** A subquery has only the model's columns. It hides the tables that the query joins, and the rows of its groups. */
function checkNothingLost({ definition, usage }: CompiledPresenter, root: Root, scope: RootScope): void {
  const expressions = [scope.where ?? [], ...(scope.orderBy ?? []).map(({ expression }) => expression)];
  const scopeUsage = usageOf({ row: definition.row, shape: { kind: 'tuple', items: expressions.map(attributeOf) } });
  const table = root.joined?.find((joined) => usage.reads(joined) || scopeUsage.reads(joined));
  if (table) throw cannotScope(`it would lose the columns of "${table.alias}", which it joins`);
  if ((root.groupBy || root.having) && hasOwnSql(definition.shape)) {
    throw cannotScope("the shape's SQL would no longer see its groups");
  }
}

function attributeOf(sql: Fragment): Attribute {
  return { kind: 'expression', sql, type: driverType, nullable: true };
}

function hasOwnSql(attribute: Attribute): boolean {
  if (attribute.kind === 'expression') return true;
  return attribute.kind !== 'relation' && childrenOf(attribute).some(([, child]) => hasOwnSql(child));
}

function checkCallback(callback: unknown, name: string): void {
  if (callback === undefined || typeof callback === 'function') return;
  throw new InvalidInputError(
    `The option ${name} takes a function, as in ${name}: (row) => …. The ORM's own ${name} goes in the query.`,
  );
}

function countOf(count: unknown, name: string): Count | undefined {
  if (count instanceof NamedParam) return { kind: 'param', name: count['~param'] };
  if (count === undefined || (Number.isSafeInteger(count) && (count as number) >= 0)) return count as Count | undefined;
  throw new InvalidInputError(`The option ${name} is a whole number from 0 up, or a param().`);
}
