import type { RawRow, ResultColumn, Statement } from '../drivers/session.js';
import { LimitError, UnsupportedError } from '../errors.js';
import { Call, dialectOf, type Feed } from '../execute/call.js';
import { readCatalog } from '../execute/catalog.js';
import { Scan } from '../execute/scan.js';
import { rootRowsOf } from '../execute/stacked-rows.js';
import type { Fragment } from '../ir/fragment.js';
import type { Query } from '../ir/query.js';
import type { Plan } from '../plan/plan.js';
import { alwaysSmall, isSmallRead } from '../plan/read-size.js';
import { ctesOf } from '../sql/ctes.js';
import { type Bindings, givenParam, paramValue, render } from '../sql/render.js';
import { type Root, rootOf, rootStatement } from '../sql/root.js';
import { stackedStatement, takesLists } from '../sql/stacked-statement.js';
import { withIndexes } from '../sql/subqueries.js';
import { StatementTemplate } from '../sql/template.js';
import type { RunOptions } from './api.js';
import type { CompiledPresenter } from './compiled-presenter.js';
import { Deadline } from './deadline.js';
import { callOptionNames, checkRunOptions } from './options.js';
import { openPagedCursor } from './page/paged-cursor.js';
import { PreparedQuery, preparedOf } from './prepared-query.js';
import { translateQuery } from './query.js';
import { narrowRoot, readScope } from './root-scope.js';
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

/** Reads values of its own beside each root row, and decides whether the row is presented. A page is made so. */
export interface RowPicker {
  /** What the root statement selects ahead of the plan's own columns. */
  readonly leading: readonly Fragment[];
  /** `columns` are those of `leading`. */
  open(columns: readonly ResultColumn[]): (row: RawRow) => boolean;
}

/** What a call makes of its rows: objects, text, a page. */
export interface Writer<T> {
  /** Only JSON is wanted, so the database may build it. */
  readonly json: boolean;
  /** Runs the root statement by calling `feed`, and then the plan's other statements. */
  write(plan: Plan, call: Call, feed: Feed): Promise<T>;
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
  return {
    presenter,
    query,
    root: rootOf(query, model, dialectOf(runtime), settings.distinctOver !== undefined),
    columns: presenter.joinedColumns(query),
    options,
    bindings: {
      params: options.params,
      encode: runtime.adapter.encode,
      schema: query.schema,
      defaults: query.params,
      ctes: ctesOf(query),
    },
    prepared: undefined,
  };
}

/** Runs a call that gives its whole result at once. */
export async function run<T>(request: CallRequest, writer: Writer<T>): Promise<T> {
  const { query, options } = request;
  const deadline = query.timeout && new Deadline(query.timeout, options.signal);
  let call: Call | undefined;
  try {
    // The plan comes second, since it depends on the server that answers and on the driver's parsers.
    call = await connect(request, deadline?.signal ?? options.signal);
    const { session } = call;
    if (options.snapshot && !session.pinned) await session.findTransaction();
    const planned = planCall(call, request, writer.json, false);
    const { plan, statement } = 'then' in planned ? await planned : planned;
    if (session.parsesByField) await call.describe(plan.root);
    if (options.snapshot && plan.batchedSteps.length > 0) await session.snapshot();
    const rows = call.feed('root', statement);
    const feed = plan.stacked ? rootRowsOf(plan, call, rows) : rows;
    return await writer.write(plan, call, request.picker ? picked(feed, request.picker, plan) : feed);
  } finally {
    deadline?.clear();
    await call?.session.close();
  }
}

function picked(feed: Feed, picker: RowPicker, { root: { width } }: Plan): Feed {
  return async (sink) => {
    let rowCount = 0;
    await feed((columns) => {
      const isPicked = picker.open(columns.slice(-width - picker.leading.length, -width));
      const consume = sink(columns);
      return (row) => {
        if (!isPicked(row)) return;
        rowCount++;
        consume(row);
      };
    });
    return rowCount;
  };
}

export const defaultBatchSize = 1000;

export interface OpenScan {
  readonly plan: Plan;
  readonly call: Call;
  readonly scan: Scan;
}

/** Starts a call that reads a batch at a time. Closing the scan releases the connection. */
export async function openScan(
  request: CallRequest,
  { json, scroll }: { readonly json: boolean; readonly scroll: boolean },
): Promise<OpenScan> {
  const { signal, snapshot } = request.options;
  const call = await connect(request, signal);
  const { session } = call;
  try {
    if (!session.pinned && snapshot === false && !scroll) return await openPagedScan(call, request, json);
    if (!session.pinned) await session.findTransaction();
    const { plan, statement } = await planCall(call, request, json, true);
    if (session.parsesByField) await call.describe(plan.root);
    return { plan, call, scan: await Scan.open(call, plan.root, statement, scroll, signal) };
  } catch (error) {
    await session.close();
    throw error;
  }
}

async function openPagedScan(call: Call, request: CallRequest, json: boolean): Promise<OpenScan> {
  const { batchSize = defaultBatchSize, signal } = request.options;
  const { plan, cursor } = await openPagedCursor(request, batchSize, async (page, known) => {
    const planned = known
      ? { plan: known, statement: statementOf(page, known, call) }
      : await planCall(call, page, json, true);
    return { plan: planned.plan, feed: call.feed('root', planned.statement) };
  });
  return { plan, call, scan: Scan.over(call, cursor, signal) };
}

function connect({ presenter, query, options, bindings }: CallRequest, signal: AbortSignal | undefined): Promise<Call> {
  const connection = options.connection ?? query.connection;
  return Call.open(presenter.runtime, connection, bindings, { signal, pureSinks: !presenter.hasMap }, traceOf(options));
}

interface Planned {
  readonly plan: Plan;
  readonly statement: Statement;
}

/** Plans a call. If the plan asked about indexes that are not known, they are looked up and it is made again. */
function planCall(call: Call, request: CallRequest, json: boolean, streamed: boolean): Planned | Promise<Planned> {
  const { catalog, session, dialect } = call;
  const plan = planOn(call, request, json, streamed);
  const statement = statementOf(request, plan, call);
  if (!catalog.due) return { plan, statement };
  return readCatalog(catalog, session, dialect).then(() => planCall(call, request, json, streamed));
}

/** A shared connection, or one for each statement, holds no transaction. There a snapshot is one statement if it can be. */
function planOn(call: Call, request: CallRequest, wantsJson: boolean, streamed: boolean): Plan {
  const { session } = call;
  if (request.query.needsTransaction && !session.inCallersTransaction) {
    throw new UnsupportedError(
      'The query locks its rows, and outside a transaction the locks end with the statement. Run it inside one.',
    );
  }
  const json = wantsJson && session.stockParsers;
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
export type Target = Pick<Call, 'dialect' | 'catalog'>;

export function planOf(request: CallRequest, { dialect, catalog }: Target, json: boolean, streamed: boolean): Plan {
  const { presenter, root, columns, options, bindings } = request;
  catalog.hidden = bindings.ctes?.names;
  const strategy = options.strategy ?? presenter.runtime.strategy;
  const isForced = (strategy as string) === alwaysSmall;
  const small = presenter.hasRelations && (isForced || isSmallRead(root, presenter.model, bindings.params, catalog));
  const plan = presenter.plan(root, columns, dialect, {
    strategy: isForced ? 'auto' : strategy,
    json,
    snapshot: streamed || Boolean(options.snapshot),
    small,
    stacks: small && !streamed && (dialect.remote || isForced) && takesLists(root, presenter.model, dialect),
    catalog,
  });
  // A missing parameter of a later statement is reported before the first one runs.
  for (const param of plan.params) paramValue(param, bindings);
  for (const name of presenter.shownParams) givenParam(name, bindings);
  return plan;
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
  const templates = leading ? undefined : preparedOf(request)?.templates;
  if (!templates) return render(sql(), dialect, bindings);
  const template = catalog.reuse(templates.get(plan), () => new StatementTemplate(sql(), dialect, bindings));
  templates.set(plan, template);
  return template.value.bind(bindings);
}
