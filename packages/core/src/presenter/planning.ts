import type { Statement } from '../drivers/session.js';
import { LimitError, UnsupportedError } from '../errors.js';
import type { Call } from '../execute/call.js';
import { readCatalog } from '../execute/catalog.js';
import type { Fragment } from '../ir/fragment.js';
import type { Plan } from '../plan/plan.js';
import { mayNest } from '../plan/policy.js';
import { alwaysSmall, isReadByKey, isSmallRead, type ReadSize } from '../plan/read-size.js';
import { givenParam, paramValue, render } from '../sql/render.js';
import { rootStatement } from '../sql/root.js';
import { joinsListsDirectly, stackedStatement, takesLists } from '../sql/stacked-statement.js';
import { withIndexes } from '../sql/subqueries.js';
import { StatementTemplate } from '../sql/template.js';
import { preparedOf } from './prepared-query.js';

import type { CallRequest } from './run.js';

/** Chooses a call's plan for the connection that it got, and writes its root statement. */

interface Planned {
  readonly plan: Plan;
  readonly statement: Statement;
}

/** Plans a call. If the plan asked about indexes that are not known, they are looked up and it is made again. */
export function planCall(
  call: Call,
  request: CallRequest,
  json: boolean,
  streamed: boolean,
): Planned | Promise<Planned> {
  const { catalog, session, dialect } = call;
  const plan = planOn(call, request, json, streamed);
  const statement = statementOf(request, plan, call);
  if (!catalog.due) return { plan, statement };
  return readCatalog(catalog, session, dialect).then(() => planCall(call, request, json, streamed));
}

/** A shared connection, or one for each statement, holds no transaction. There a snapshot is one statement if it can be. */
function planOn(call: Call, request: CallRequest, json: boolean, streamed: boolean): Plan {
  const { session } = call;
  if (request.query.needsTransaction && !session.inCallersTransaction) {
    throw new UnsupportedError(
      'The query locks its rows, and outside a transaction the locks end with the statement. Run it inside one.',
    );
  }
  const plan = planOf(request, call, json, streamed);
  const needsSnapshot = (streamed || request.options.snapshot) && plan.batchedSteps.length > 0;
  if (!needsSnapshot || !(session.pinned ? session.shared : !streamed)) return plan;
  try {
    return planOf({ ...request, options: { ...request.options, strategy: 'single' } }, call, json, streamed);
  } catch (error) {
    if (error instanceof UnsupportedError || error instanceof LimitError) return plan;
    throw error;
  }
}

/** The database that SQL is written for. */
export type Target = Pick<Call, 'dialect' | 'catalog'> & Partial<Pick<Call, 'session'>>;

export function planOf(request: CallRequest, target: Target, json: boolean, streamed: boolean): Plan {
  const { dialect, catalog, session } = target;
  const { presenter, root, columns, options, bindings } = request;
  catalog.hidden = bindings.ctes?.names;
  const strategy = options.strategy ?? presenter.runtime.strategy;
  const isForced = (strategy as string) === alwaysSmall;
  const size = isForced ? sizeOf(request, target, true) : knownSizeOf(request, target);
  const stacks = size.stacks && !streamed;
  const snapshot = streamed || Boolean(options.snapshot);
  const plan = presenter.plan(root, columns, dialect, {
    strategy: isForced ? 'auto' : strategy,
    json: json && mayNest(strategy, snapshot, dialect) && (session?.stockParsers ?? true),
    snapshot,
    small: size.small,
    stacks,
    byKey: stacks && size.byKey,
    // A connection that the application holds may have locked or temporary tables, which cannot be opened twice.
    rereads: dialect.joins.sortedByRowId !== undefined && !session?.shared && !session?.inCallersTransaction,
    catalog,
  });
  // A missing parameter of a later statement is reported before the first one runs.
  for (const param of plan.params) paramValue(param, bindings);
  for (const name of presenter.shownParams) givenParam(name, bindings);
  return plan;
}

function sizeOf({ presenter, root, bindings }: CallRequest, { dialect, catalog }: Target, isForced: boolean): ReadSize {
  const { model, hasRelations } = presenter;
  const small = hasRelations && (isForced || isSmallRead(root, model, bindings.params, catalog));
  const stacks = small && (dialect.remote || isForced) && takesLists(root, model, dialect);
  return { small, stacks, byKey: stacks && joinsListsDirectly(root, model) && isReadByKey(root, model, catalog) };
}

/** A prepared query keeps its size, unless a parameter is its limit. */
function knownSizeOf(request: CallRequest, target: Target): ReadSize {
  const prepared = typeof request.root.limit === 'object' ? undefined : preparedOf(request);
  if (!prepared) return sizeOf(request, target, false);
  prepared.size = target.catalog.reuse(prepared.size, () => sizeOf(request, target, false));
  return prepared.size.value;
}

export function statementOf(request: CallRequest, plan: Plan, { dialect, catalog }: Target): Statement {
  const leading = request.picker?.leading;
  const { presenter, root, bindings } = request;
  const sql = (): Fragment => {
    const statement = plan.stacked
      ? stackedStatement(root, presenter.model, plan.selection, plan.stacked, dialect, leading)
      : rootStatement(root, presenter.model, plan.selection, dialect, leading);
    return withIndexes(statement, dialect, catalog);
  };
  const templates = preparedOf(request)?.templates;
  if (!templates) return render(sql(), dialect, bindings);
  const template = catalog.reuse(templates.get(plan), () => new StatementTemplate(sql(), dialect, bindings));
  templates.set(plan, template);
  return template.value.bind(bindings);
}
