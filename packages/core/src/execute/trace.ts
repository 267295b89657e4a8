import type { DialectName } from '../contract/adapter.js';
import { reasonOf } from '../drivers/failure.js';
import { QueryError } from '../errors.js';

type Attributes = Record<string, string | number>;

interface SpanOptions {
  kind?: number;
  attributes?: Attributes;
}

export interface Span {
  isRecording(): boolean;
  setAttribute(key: string, value: string | number): unknown;
  setStatus(status: { code: number }): unknown;
  end(): void;
}

interface Context {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): Context;
  deleteValue(key: symbol): Context;
}

/** As much of OpenTelemetry's `Tracer` as is used here, so that core needs no dependency on it. */
export interface Tracer {
  startSpan(name: string, options?: SpanOptions, context?: Context): Span;
  startActiveSpan(name: string, options: SpanOptions, work: (span: Span) => unknown): unknown;
}

/** The values of OpenTelemetry's `SpanKind.CLIENT` and `SpanStatusCode.ERROR`. */
const clientKind = 2;
const errorStatus = 2;

/** Every copy of OpenTelemetry's API finds a context's span under this key. */
const spanKey = Symbol.for('OpenTelemetry Context Key SPAN');

/** `db.system.name` in OpenTelemetry's conventions. */
const systemNames: Readonly<Record<DialectName, string>> = {
  postgres: 'postgresql',
  mysql: 'mysql',
  mariadb: 'mariadb',
  sqlite: 'sqlite',
};

/** The span of one call, and the parent of its statements' spans. */
export class CallTrace {
  readonly #tracer: Tracer;
  /** The table behind each path of the shape. */
  readonly #tables: ReadonlyMap<string, string>;
  #span: Span | undefined;
  #context: Context | undefined;

  constructor(tracer: Tracer, tables: ReadonlyMap<string, string>) {
    this.#tracer = tracer;
    this.#tables = tables;
  }

  get isOpen(): boolean {
    return this.#span !== undefined;
  }

  /** The parent is given explicitly, since a stream's statements run in the context of whoever reads it. */
  begin(span: Span): void {
    this.#span = span;
    this.#context = span.isRecording() ? contextOf(new Map([[spanKey, span]])) : undefined;
  }

  end(failure?: Failure): void {
    if (this.#span) endSpan(this.#span, failure);
    this.#span = undefined;
  }

  startStatement(path: string, sql: string, dialect: DialectName): Span | undefined {
    if (!this.#context) return undefined;
    const table = this.#tables.get(path);
    const summary = table === undefined ? 'SELECT' : `SELECT ${table}`;
    const attributes: Attributes = {
      'db.system.name': systemNames[dialect],
      'db.operation.name': 'SELECT',
      'db.query.summary': summary,
      'db.query.text': sql,
      'pluckmap.path': path,
    };
    if (table !== undefined) attributes['db.collection.name'] = table;
    return this.#tracer.startSpan(summary, { kind: clientKind, attributes }, this.#context);
  }
}

export interface Failure {
  readonly error: unknown;
}

export function endStatement(span: Span | undefined, rowCount: number, failure?: Failure): void {
  if (!span) return;
  const code = failure && statusCodeOf(failure.error);
  if (code !== undefined) span.setAttribute('db.response.status_code', code);
  if (!failure) span.setAttribute('db.response.returned_rows', rowCount);
  endSpan(span, failure, code);
}

/** An error's message and stack are left out, since they can quote a value. */
function endSpan(span: Span, failure: Failure | undefined, type?: string): void {
  if (failure) {
    const { name } = Object(failure.error) as { name?: unknown };
    span.setAttribute('error.type', type ?? (typeof name === 'string' ? name : '_OTHER'));
    span.setStatus({ code: errorStatus });
  }
  span.end();
}

/** MySQL's error number, PostgreSQL's SQLSTATE or SQLite's result code. */
function statusCodeOf(error: unknown): string | undefined {
  if (!(error instanceof QueryError)) return undefined;
  const { errno, code } = Object(reasonOf(error.cause)) as { errno?: unknown; code?: unknown };
  return typeof errno === 'number' && errno > 0 ? String(errno) : typeof code === 'string' ? code : undefined;
}

function contextOf(values: ReadonlyMap<symbol, unknown>): Context {
  return {
    getValue: (key) => values.get(key),
    setValue: (key, value) => contextOf(new Map(values).set(key, value)),
    deleteValue: (key) => contextOf(new Map([...values].filter(([each]) => each !== key))),
  };
}
