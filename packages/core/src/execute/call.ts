import type { Adapter } from '../contract/adapter.js';
import type { Builders } from '../decode/builders.js';
import { Decoding, type ShownParams } from '../decode/decoding.js';
import { openSession } from '../drivers/open-session.js';
import { limitsOf } from '../drivers/recognise.js';
import type { ResultColumn, RowSink, Session, Statement } from '../drivers/session.js';
import type { HiddenColumns } from '../ir/model.js';
import type { Origin, Step, Strategy } from '../plan/plan.js';
import type { Catalog } from '../sql/catalog.js';
import type { Dialect } from '../sql/dialect.js';
import { assumedDialects, dialects } from '../sql/dialects/index.js';
import { withinLimits } from '../sql/dialects/within-limits.js';
import type { Bindings } from '../sql/render.js';
import type { Catalogs } from './catalog.js';
import { asOrigins, describeOrigins } from './origins.js';
import type { StackedList } from './stacked-rows.js';
import { type CallTrace, endStatement, type Span, type Tracer } from './trace.js';

/**
 * One statement of a plan, reported when it has ended.
 *
 * @example
 * pluckMap(db, { onQuery: ({ path, sql, durationMs }) => console.log(path, durationMs, sql) });
 */
export interface QueryEvent {
  /** The attribute that the statement fetches; `root` for the query itself. */
  readonly path: string;
  readonly sql: string;
  readonly params: readonly unknown[];
  readonly rowCount: number;
  readonly durationMs: number;
}

/** What the presenters and calls of one `pluckMap` share. */
export interface Runtime {
  readonly adapter: Adapter;
  readonly builders: Builders;
  readonly strategy: Strategy;
  readonly strict: boolean;
  readonly hidden: HiddenColumns | undefined;
  readonly prepare: boolean;
  /** Unless it was given, the first call reads it from the environment. */
  plainDrivers: boolean | undefined;
  readonly onQuery: ((event: QueryEvent) => void) | undefined;
  readonly tracer: Tracer | undefined;
  /** The server that last answered. Until one has, MySQL gets MariaDB's SQL, which both understand. */
  dialect: Dialect | undefined;
  readonly catalogs: Catalogs;
}

/** Sends the rows of one statement, or of one batch of it, to a sink. It resolves to their number. */
export type RowSource = (sink: RowSink) => Promise<number>;

export function dialectOf({ dialect, adapter }: Runtime): Dialect {
  return dialect ?? withinLimits(assumedDialects[adapter.dialect], limitsOf(adapter.client));
}

/** Takes a connection for one call. */
export function sessionOf(
  runtime: Runtime,
  connection: unknown,
  signal: AbortSignal | undefined,
  pureSinks: boolean,
): Session | Promise<Session> {
  signal?.throwIfAborted();
  runtime.plainDrivers ??= plainByDefault();
  const { adapter, prepare, plainDrivers: plain } = runtime;
  return openSession(adapter.lease(connection), adapter.dialect, { prepare, plain, signal, pureSinks });
}

/** One call's connection, with what fills its statements. */
export class Call {
  readonly session: Session;
  readonly dialect: Dialect;
  readonly bindings: Bindings;
  readonly runtime: Runtime;
  readonly catalog: Catalog;
  /** What row builders get as parameters. */
  shownParams: ShownParams;
  readonly trace: CallTrace | undefined;
  /** By level, what takes the rows of the lists in the root statement. */
  readonly stackedLists: StackedList[] = [];
  #origins: ReadonlyMap<Origin, ResultColumn> | undefined;

  constructor(runtime: Runtime, session: Session, bindings: Bindings, trace: CallTrace | undefined) {
    this.trace = trace;
    this.runtime = runtime;
    this.session = session;
    this.bindings = bindings;
    this.shownParams = bindings.params;
    this.dialect = withinLimits(dialects[session.dialect], session.limits);
    this.catalog = runtime.catalogs.open(session, bindings.schema);
    runtime.dialect = this.dialect;
  }

  rowSource(path: string, statement: Statement): RowSource {
    if (!this.runtime.onQuery && !this.trace) return (sink) => this.session.read(statement, sink);
    return async (sink) => {
      const start = performance.now();
      const span = this.startSpan(path, statement);
      const rowCount = await this.session.read(statement, sink).catch((error: unknown) => {
        endStatement(span, 0, { error });
        throw error;
      });
      endStatement(span, rowCount);
      this.report(path, statement, rowCount, performance.now() - start);
      return rowCount;
    };
  }

  startSpan(path: string, { sql }: Statement): Span | undefined {
    return this.trace?.startStatement(path, sql, this.dialect.name);
  }

  report(path: string, { sql, params }: Statement, rowCount: number, durationMs: number): void {
    this.runtime.onQuery?.({ path, sql, params, rowCount, durationMs });
  }

  /** Comes before a plan's statements, where the session `parsesByField`. */
  async describe(root: Step): Promise<void> {
    this.#origins = await describeOrigins(root, this);
  }

  /** A step's columns are the last of a result, unless their `start` is given. */
  decoding(step: Step, given: readonly ResultColumn[], start = Math.max(0, given.length - step.width)): Decoding {
    const columns = this.#origins ? asOrigins(step, given, start, this.#origins) : given;
    return Decoding.of(step, columns, start, this.dialect, this.runtime.builders, this.shownParams);
  }
}

/** Whether to keep to the drivers' public interfaces. */
function plainByDefault(): boolean {
  try {
    return globalThis.process?.env.PLUCKMAP_PLAIN_DRIVERS === '1';
  } catch {
    // Deno throws where it was not given leave to read the environment.
    return false;
  }
}
