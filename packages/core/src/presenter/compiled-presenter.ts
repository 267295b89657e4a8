import { BoundedCache } from '../base/bounded-cache.js';
import type { ShapeUsage } from '../contract/adapter.js';
import { type CellDescription, cellsOf } from '../describe/description.js';
import type { Statement } from '../drivers/session.js';
import { InvalidInputError } from '../errors.js';
import { Call, dialectOf, type Engine } from '../execute/call.js';
import { checkOptions } from '../formats/format.js';
import {
  type Attribute,
  contains,
  type Definition,
  type ExpressionAttribute,
  type JoinedAttribute,
} from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { Query } from '../ir/query.js';
import { compile } from '../plan/compile.js';
import type { Plan, Strategy } from '../plan/plan.js';
import { pageSize } from '../plan/policy.js';
import { SqlText } from '../shape/sql.js';
import { settle } from '../shape/translate.js';
import type { Dialect } from '../sql/dialect.js';
import { type Bindings, paramValue, render } from '../sql/render.js';
import { everyRow, type Root, rootAlias, rootOf, rootStatement, rowBound, takesJoins } from '../sql/root.js';
import type { RunOptions } from './api.js';
import {
  expressionOf,
  type FoundColumn,
  findColumn,
  type JoinedAttributes,
  joinedAttributes,
  usageOf,
} from './usage.js';

/** What the presenters of one `pluckMap` share. */
export interface Home extends Engine {
  readonly strategy: Strategy;
  readonly strict: boolean;
}

/** What a derived presenter keeps of the one that it came from. */
export interface Heritage {
  /** `only()` keeps it, so that it never changes the number of rows. */
  readonly usage?: ShapeUsage | undefined;
  /** A projection's query. */
  readonly defaultQuery?: unknown;
  /** A projection's columns: a `distinct` query is distinct over them. */
  readonly distinctOver?: Attribute | undefined;
  readonly strict?: boolean | undefined;
}

/** One call, as far as it can be worked out with no connection. */
export interface Request {
  readonly query: Query;
  readonly root: Root;
  readonly options: RunOptions;
  readonly bindings: Bindings;
  readonly columns: readonly FoundColumn[];
}

export interface Wanted {
  readonly json: boolean;
  readonly streamed: boolean;
}

export const runOptionNames = ['params', 'connection', 'signal', 'batchSize', 'onProgress', 'snapshot', 'strategy'];

export function checkStrategy(strategy: unknown): void {
  if (strategy === undefined || strategy === 'auto' || strategy === 'single' || strategy === 'batched') return;
  throw new InvalidInputError("The strategy is 'auto', 'single' or 'batched'.");
}

export function checkCount(count: unknown, name: string): void {
  if (Number.isInteger(count) && (count as number) >= 1 && (count as number) < 2 ** 31) return;
  throw new InvalidInputError(`${name} must be a whole number from 1 up.`);
}

/** Hand-written SQL, ours or the ORM's, as a fragment. */
export function handWritten(query: unknown, { adapter }: Engine): Fragment | undefined {
  if (!(query instanceof SqlText)) return undefined;
  return settle(query.fragment, { adapter, path: 'root', rows: [], ancestors: [], helpers: {} });
}

export function translateQuery(query: unknown, model: Model, usage: ShapeUsage, home: Home): Query {
  if (query === undefined) return everyRow(model, dialectOf(home));
  const sql = handWritten(query, home);
  if (sql)
    return {
      kind: 'statement',
      alias: model.source.kind === 'table' ? (model.source.name.at(-1) as string) : rootAlias,
      sql,
    };
  if (typeof query === 'string') {
    throw new InvalidInputError('A plain string is never taken as SQL. Write sql`…`, or use sql.bind().', {
      path: 'root',
    });
  }
  if (query === null)
    throw new InvalidInputError('The query is null. To present every row, leave it out.', { path: 'root' });
  if (model.source.kind === 'statement' && !model.source.queryable) {
    throw new InvalidInputError('A sqlSource is its own query. Leave the query out, or pass hand-written SQL.', {
      path: 'root',
    });
  }
  return home.adapter.query(query, model, usage);
}

/** A definition, with the plans that have been compiled from it. */
export class CompiledPresenter {
  readonly home: Home;
  readonly definition: Definition;
  readonly heritage: Heritage;
  readonly usage: ShapeUsage;
  readonly #joined: JoinedAttributes;
  /** A `map` may run statements of its own on a synchronous driver. */
  readonly #hasMap: boolean;
  readonly #plans = new BoundedCache<Plan>(64);
  #cells: readonly CellDescription[] | undefined;

  constructor(home: Home, definition: Definition, heritage: Heritage) {
    this.home = home;
    this.definition = definition;
    this.heritage = heritage;
    this.usage = heritage.usage ?? usageOf(definition);
    this.#hasMap = contains(definition.shape, ({ kind }) => kind === 'mapped');
    this.#joined = [
      ...joinedAttributes(definition.shape),
      ...(heritage.distinctOver ? joinedAttributes(heritage.distinctOver) : []),
    ];
  }

  get model(): Model {
    return this.definition.row.model;
  }

  cells(): readonly CellDescription[] {
    this.#cells ??= cellsOf(this.definition.shape);
    return this.#cells;
  }

  request(given: unknown, options: RunOptions = {}, optionNames: readonly string[] = runOptionNames): Request {
    const { home, model, heritage } = this;
    checkOptions(options, optionNames, 'This call');
    checkStrategy(options.strategy);
    if (options.batchSize !== undefined) checkCount(options.batchSize, 'batchSize');
    const query = translateQuery(given === undefined ? heritage.defaultQuery : given, model, this.usage, home);
    return {
      query,
      root: rootOf(query, model, dialectOf(home), heritage.distinctOver !== undefined),
      options,
      bindings: { params: options.params, encode: home.adapter.encode, schema: query.schema },
      columns: this.#joined.map(([attribute, path]) => findColumn(attribute, path, query, model)),
    };
  }

  plan({ root, options, bindings, columns }: Request, dialect: Dialect, { json, streamed }: Wanted): Plan {
    const strategy = options.strategy ?? this.home.strategy;
    const snapshot = streamed || Boolean(options.snapshot);
    const small = rowBound(root) <= pageSize;
    let key = `${dialect.name} ${strategy} ${+json}${+snapshot}${+small}${+takesJoins(root)}${+Boolean(root.distinct)} ${root.alias}`;
    if (root.outputs) key += JSON.stringify([...root.outputs].map(([column, name]) => [column.name, name]));
    for (const { alias, column } of columns) key += `\0${alias}\0${identityOf(column)}`;

    const plan = this.#plans.get(key, () => {
      const { row } = this.definition;
      const joined = (attribute: JoinedAttribute): ExpressionAttribute =>
        expressionOf(columns[this.#joined.findIndex(([each]) => each === attribute)] as FoundColumn, row);
      const { distinctOver, strict = this.home.strict } = this.heritage;
      return compile(this.definition, { dialect, root, strategy, json, snapshot, small, strict, joined, distinctOver });
    });
    for (const param of plan.params) paramValue(param, bindings);
    return plan;
  }

  statement({ root, bindings }: Request, plan: Plan, dialect: Dialect, leading?: Fragment): Statement {
    return render(rootStatement(root, this.model, plan.selection, dialect, leading), dialect, bindings);
  }

  connect({ query, options, bindings }: Request, signal = options.signal): Promise<Call> {
    return Call.open(this.home, options.connection ?? query.connection, bindings, { signal, pureSinks: !this.#hasMap });
  }

  /** Lends a connection and a plan to `use`, and gives the connection back whatever happens. */
  async run<T>(request: Request, json: boolean, use: (plan: Plan, call: Call) => Promise<T>): Promise<T> {
    const { timeout } = request.query;
    if (timeout) return await within(timeout, request, (timed) => this.run(timed, json, use));
    const call = await this.connect(request);
    try {
      const plan = this.plan(request, call.dialect, { json: json && call.session.stockParsers, streamed: false });
      if (call.session.parsesByField) await call.describe(plan.root);
      if (request.options.snapshot && plan.root.children.length > 0) await call.session.snapshot();
      return await use(plan, call);
    } finally {
      await call.session.close();
    }
  }
}

/** Turns a query's time-out into a signal. */
async function within<T>(
  { ms, error }: NonNullable<Query['timeout']>,
  { query, options, ...request }: Request,
  run: (request: Request) => Promise<T>,
): Promise<T> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(error()), ms);
  const signal = options.signal ? AbortSignal.any([options.signal, deadline.signal]) : deadline.signal;
  try {
    return await run({ ...request, query: { ...query, timeout: undefined }, options: { ...options, signal } });
  } finally {
    clearTimeout(timer);
  }
}

const identities = new WeakMap<Column, number>();
let lastIdentity = 0;

function identityOf(column: Column | undefined): number {
  if (column && !identities.has(column)) identities.set(column, ++lastIdentity);
  return column ? (identities.get(column) as number) : 0;
}
