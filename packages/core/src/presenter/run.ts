import { RepeatableError } from '../drivers/failure.js';
import type { Session } from '../drivers/session.js';
import { Call, dialectOf, type RowSource, sessionOf } from '../execute/call.js';
import { rootRowsOf } from '../execute/stacked-rows.js';
import type { Query } from '../ir/query.js';
import type { Plan } from '../plan/plan.js';
import { ctesOf } from '../sql/ctes.js';
import { withQualifiedNames } from '../sql/qualify.js';
import type { Bindings } from '../sql/render.js';
import { type Root, rootOf } from '../sql/root.js';
import type { RunOptions } from './api.js';
import type { CompiledPresenter } from './compiled-presenter.js';
import { Deadline } from './deadline.js';
import { callOptionNames, checkRunOptions } from './options.js';
import { planCall } from './planning.js';
import { PreparedQuery } from './prepared-query.js';
import { translateQuery } from './query.js';
import { QueryForm } from './query-form.js';
import { narrowRoot, readScope } from './root-scope.js';
import { picked, type RowPicker } from './row-picker.js';
import { traceOf } from './tracing.js';
import type { FoundColumn } from './usage.js';

/** A call from top to bottom: read the query, connect, plan, run and write, release. */

/** One call, as far as it can be worked out with no connection. */
export interface CallRequest {
  readonly presenter: CompiledPresenter;
  /** The query as it was given. */
  readonly query: Query;
  /** The rows to present: the query within its default scope and the call's own. */
  readonly root: Root;
  /** What each `column('…')` of the shape means in the query. */
  readonly columns: readonly FoundColumn[];
  readonly options: RunOptions;
  readonly bindings: Bindings;
  readonly prepared: PreparedQuery | undefined;
  readonly picker?: RowPicker | undefined;
}

/** What a call makes of its rows: objects, text, a page. */
export interface Writer<T> {
  /** Only JSON is wanted, so the database may build it. */
  readonly json: boolean;
  /** Runs the root statement by calling `readRows`, and then the plan's other statements. */
  write(plan: Plan, call: Call, readRows: RowSource): Promise<T>;
}

export function readRequest(
  presenter: CompiledPresenter,
  given: unknown,
  options: RunOptions = {},
  optionNames: readonly string[] = callOptionNames,
): CallRequest {
  checkRunOptions(options, optionNames);
  const request = given instanceof PreparedQuery ? given.requestWith(options) : readQuery(presenter, given, options);
  const scope = readScope(presenter, options);
  return scope ? narrowRoot(request, scope) : request;
}

function readQuery(presenter: CompiledPresenter, given: unknown, options: RunOptions): CallRequest {
  const { runtime, model, settings, usage } = presenter;
  const query = translateQuery(given === undefined ? settings.defaultQuery : given, model, usage, runtime);
  const root = rootOf(query, model, dialectOf(runtime), settings.distinctOver !== undefined);
  const columns = presenter.joinedColumns(query);
  const { encode } = runtime.adapter;
  const form = new QueryForm({ encode });
  const key = columns.length === 0 ? form.addQuery(root).key : undefined;
  const prepared = key
    ? presenter.forms.get(key, () => preparedForm(presenter, form.queryWithParams(root)))
    : undefined;
  return {
    presenter,
    query,
    root: prepared ? prepared.request().root : named(presenter, root),
    columns,
    options,
    bindings: {
      params: options.params,
      encode,
      schema: query.schema,
      defaults: query.params,
      fixed: prepared && form.values,
      ctes: ctesOf(query),
    },
    prepared,
  };
}

function preparedForm(presenter: CompiledPresenter, query: Root): PreparedQuery {
  return new PreparedQuery(() => sharedRequest(presenter, named(presenter, query)));
}

/** A request that holds nothing of any call, so that all calls of its form can share it. */
export function sharedRequest(presenter: CompiledPresenter, root: Root): CallRequest {
  const bindings = { params: undefined, encode: undefined };
  return { presenter, query: root, root, columns: [], options: {}, bindings, prepared: undefined };
}

function named({ hasRelations, model, runtime }: CompiledPresenter, root: Root): Root {
  return hasRelations ? withQualifiedNames(root, model, dialectOf(runtime)) : root;
}

/** Runs a call that gives its whole result at once. */
export async function run<T>(request: CallRequest, writer: Writer<T>): Promise<T> {
  const { query, options } = request;
  const deadline = query.timeout && new Deadline(query.timeout, options.signal);
  let call: Call | undefined;
  try {
    // The plan comes second, since it depends on the server that answers and on the driver's parsers.
    call = callOn(await connect(request, deadline?.signal ?? options.signal), request);
    const { session } = call;
    if (options.snapshot && !session.pinned) await session.findTransaction();
    const planned = planCall(call, request, writer.json, false);
    const { plan, statement } = 'then' in planned ? await planned : planned;
    if (session.parsesByField) await call.describe(plan.root);
    if (options.snapshot && plan.batchedSteps.length > 0) await session.snapshot();
    const rows = call.rowSource('root', statement);
    const rootRows = plan.stacked ? rootRowsOf(plan, call, rows) : rows;
    const readRows = request.picker ? picked(rootRows, request.picker, plan) : rootRows;
    try {
      return await writer.write(plan, call, readRows);
    } catch (error) {
      if (!(error instanceof RepeatableError)) throw error;
      return await writer.write(plan, call, readRows);
    }
  } finally {
    deadline?.clear();
    await call?.session.close();
  }
}

export function connect(
  { presenter, query, options }: CallRequest,
  signal: AbortSignal | undefined,
): Session | Promise<Session> {
  return sessionOf(presenter.runtime, options.connection ?? query.connection, signal, !presenter.hasMap);
}

export function callOn(session: Session, { presenter, options, bindings }: CallRequest): Call {
  return new Call(presenter.runtime, session, bindings, traceOf(options));
}
