import type { AttributeDescription } from '../describe/description.js';
import type { QueryEvent } from '../execute/call.js';
import type { Tracer } from '../execute/trace.js';
import type { CsvOptions } from '../formats/csv.js';
import type { Format } from '../formats/format.js';
import type { JsonSchema } from '../ir/attribute.js';
import type { Fetch, Strategy } from '../plan/plan.js';
import type { Helpers } from '../shape/helpers.js';
import type { DeepPartial, Facet, ModelType, Plain, Ref, Result, WithMethods, Without } from '../shape/inference.js';
import type { Reusable } from '../shape/relations.js';
import type { OrderBy } from '../shape/scope.js';
import type { Sql } from '../shape/sql.js';
import type { MissingIndex } from '../sql/missing-indexes.js';
import type { List, ListDefinition } from './list/api.js';
import type { CallOptions, FindOptions, KeyOf, Prepared, RootScope } from './reads-api.js';

/**
 * The options of `pluckMap`.
 *
 * @example
 * pluckMap(db, { strict: true, onQuery: ({ sql }) => console.log(sql) });
 */
export interface PluckMapOptions {
  /** Called after each statement of a plan. */
  readonly onQuery?: ((event: QueryEvent) => void) | undefined;
  /** The default for every call. */
  readonly strategy?: Strategy | undefined;
  /** The default for every presenter. */
  readonly strict?: boolean | undefined;
  /** `false` for a runtime that forbids `new Function`. That is also detected. */
  readonly codegen?: boolean | undefined;
  /** Reuses named statements on PostgreSQL. Off by default, because transaction poolers break them. */
  readonly prepare?: boolean | undefined;
  /** Uses only the drivers' public interfaces, which is slower. `PLUCKMAP_PLAIN_DRIVERS=1` does the same. */
  readonly plainDrivers?: boolean | undefined;
  /** An OpenTelemetry tracer. Each call is then a span, with a child span for each statement. */
  readonly tracer?: Tracer | undefined;
  /** Keeps columns out of `columns(row)` and `'*'`. `model` is the model's name. A hidden column can still be named. */
  readonly hidden?: ((column: { readonly model: string; readonly property: string }) => boolean) | undefined;
}

/**
 * The options of one call.
 *
 * @example
 * await presenter.toJson(query, { params: { userId }, signal: request.signal });
 */
export interface RunOptions {
  /** The value of each `param()`. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** An ORM instance or transaction to run on, in place of the query's own. */
  readonly connection?: unknown;
  /** Stops the call, and cancels its statement in the server. */
  readonly signal?: AbortSignal | undefined;
  /** How many root rows a stream reads at a time. 1,000 by default. */
  readonly batchSize?: number | undefined;
  /** Called after each batch, with the number of root rows so far. */
  readonly onProgress?: ((rows: number) => void) | undefined;
  /** All statements read one snapshot. Streams always do, unless this is `false` on a driver that cannot hold one. */
  readonly snapshot?: boolean | undefined;
  readonly strategy?: Strategy | undefined;
}

/**
 * The options of `page`.
 *
 * @example
 * await presenter.page(query, { size: 20, after: token, orderBy: (track) => desc(track.milliseconds) });
 */
export interface PageOptions<M = ModelType> extends RunOptions, Pick<RootScope<M>, 'where'> {
  readonly size: number;
  /** The `next` of the page before. */
  readonly after?: string | null | undefined;
  /** The query's own order unless given. The primary key always comes last. */
  readonly orderBy?: OrderBy<M> | undefined;
}

/**
 * One page of results.
 *
 * @example
 * const { rows, next }: Page<Track> = await presenter.page(query, { size: 20 });
 */
export interface Page<Row> {
  readonly rows: Row[];
  /** The token of the next page, or `null` after the last. */
  readonly next: string | null;
}

/**
 * A PostgreSQL cursor. It holds a connection until it is closed.
 *
 * @example
 * await using cursor = await presenter.cursor(query);
 * const rows = await cursor.fetch(100);
 */
export interface Cursor<Row> extends AsyncDisposable {
  /** The next `count` results; for a negative count, those before, nearest first. */
  fetch(count: number): Promise<Row[]>;
  /** Skips rows, backward for a negative count. */
  move(count: number): Promise<void>;
  close(): Promise<void>;
}

/**
 * The statement of one step of a plan.
 *
 * @example
 * for (const { path, sql } of presenter.toSql(query)) console.log(path, sql);
 */
export interface PlannedStatement {
  readonly path: string;
  readonly sql: string;
  /** A list of parents' keys is empty here, since nothing has run. */
  readonly params: readonly unknown[];
}

/**
 * The plan of a call, and why it is so.
 *
 * @example
 * for (const step of (await presenter.explain(query)).steps) console.log(step.reason, step.databasePlan);
 */
export interface Explanation {
  /** 'single' when the plan is one statement. */
  readonly strategy: 'single' | 'batched';
  readonly steps: readonly (PlannedStatement & {
    readonly reason: string;
    readonly databasePlan: string;
    /** Why this is a statement: the start of `reason`, which goes on to put the next two members into words. */
    readonly summary?: string;
    /** How each relation and aggregate of this statement's rows is fetched. A batched one has a later step. */
    readonly attributes?: readonly Fetch[];
    /** The indexes that this statement would use if they were there. */
    readonly missingIndexes?: readonly MissingIndex[];
  })[];
}

/**
 * The options of `toSql` and `explain`.
 *
 * @example
 * presenter.toSql(query, { format: json() });
 */
export interface PlanOptions extends RunOptions {
  /** Shows the plan that writes this format. Left out, it is that of `toObjects`. */
  readonly format?: Format | undefined;
}

/** A query of the ORM, hand-written SQL, or nothing for every row. */
export type QueryOf<M> = Facet<M, 'query'> | Facet<M, 'sql'> | Sql | undefined;

type Extended<Row, More> = Plain<Omit<Row, keyof More> & Result<More>>;

/**
 * A declared shape of a model's rows, to be run on any query of that model.
 *
 * @example
 * const albumCard = pm.define(albums, (album) => ({ title: album.title, artist: album.artist.name }));
 * await albumCard.toJson(db.select().from(albums).limit(20));
 */
// biome-ignore lint/suspicious/noExplicitAny: `Presenter<Row>` must accept a presenter of any model.
export interface Presenter<Row = unknown, M = any> extends Reusable<Row, Facet<M, 'id'>> {
  /** Describes the shape. */
  readonly attributes: readonly AttributeDescription[];

  toObjects(query?: QueryOf<M>, options?: CallOptions<M>): Promise<Row[]>;
  /** The first result, or `null`. Only that row is fetched. */
  first(query?: QueryOf<M>, options?: CallOptions<M>): Promise<Row | null>;
  /** As `first`, but no row is a `NotFoundError`. */
  firstOrThrow(query?: QueryOf<M>, options?: CallOptions<M>): Promise<Row>;
  /** The result with this primary key, or `null`. Text is read as the key's type, so it may come from a URL. */
  find(key: KeyOf<M>, options?: FindOptions<M>): Promise<Row | null>;
  /** As `find`, but no row is a `NotFoundError`. */
  findOrThrow(key: KeyOf<M>, options?: FindOptions<M>): Promise<Row>;
  /** How many results `toObjects` would give. It reads nothing of the shape. */
  count(query?: QueryOf<M>, options?: CallOptions<M>): Promise<number>;
  /** `JSON.stringify` of `toObjects`, but with a bigint as a decimal string and binary as base64. */
  toJson(query?: QueryOf<M>, options?: CallOptions<M>): Promise<string>;
  toCsv(query?: QueryOf<M>, options?: CallOptions<M> & CsvOptions): Promise<string>;
  /** The whole output as bytes: the fastest way to a response body. */
  render(format: Format, query?: QueryOf<M>, options?: CallOptions<M>): Promise<Uint8Array<ArrayBuffer>>;
  /** The output in bounded memory. It takes a connection when first read, until it ends or is cancelled. */
  stream(format: Format, query?: QueryOf<M>, options?: CallOptions<M>): ReadableStream<Uint8Array>;
  /** The results one at a time, in bounded memory. */
  each(query?: QueryOf<M>, options?: CallOptions<M>): AsyncIterable<Row>;
  /** The results in arrays of `batchSize`. */
  batches(query?: QueryOf<M>, options?: CallOptions<M>): AsyncIterable<Row[]>;
  /** A cursor that moves both ways. PostgreSQL only. */
  cursor(query?: QueryOf<M>, options?: CallOptions<M>): Promise<Cursor<Row>>;
  /** One page by keyset, which costs the same however deep it is. */
  page(query: QueryOf<M>, options: PageOptions<M>): Promise<Page<Row>>;
  /** A whole index endpoint: filters, search, sort, fields and pages, from a request's query string. */
  list<Total extends boolean = false>(
    definition?: ListDefinition<Row> & { readonly total?: Total | undefined },
  ): List<Row, M, Total>;
  /** The statement of each step. Nothing runs. */
  toSql(query?: QueryOf<M>, options?: CallOptions<M> & PlanOptions): PlannedStatement[];
  /** The plan, its reasons, and the database's own plan for each step. */
  explain(query?: QueryOf<M>, options?: CallOptions<M> & PlanOptions): Promise<Explanation>;
  /** Reads a query once, for calls that then only bind its parameters. Later changes to its builder have no effect. */
  prepare(query?: QueryOf<M>, scope?: RootScope<M>): Prepared<Row, M>;

  /** A presenter with attributes added or replaced. */
  extend<More extends Readonly<Record<string, unknown>>>(
    shape: (row: Ref<M>, helpers: Helpers) => More,
  ): Presenter<Extended<Row, More>, M>;
  /** A presenter with only some attributes, such as `['id', 'albums.title']`. The list may come from a request. */
  only(fields: readonly string[]): Presenter<DeepPartial<Row>, M>;
  /** A presenter without some attributes, such as `['email', 'orders.total']`. */
  omit<const Fields extends readonly string[]>(fields: Fields): Presenter<Without<Row, Fields[number]>, M>;
  /** One result, as `toJson` writes it, in JSON Schema 2020-12. */
  jsonSchema(): JsonSchema;
}

/**
 * The presenter behind `pluckAll`. Its query is the default of every call.
 *
 * @example
 * await pm.projection(posts, query, 'title', 'authors.name').toCsv();
 */
// biome-ignore lint/suspicious/noExplicitAny: as for Presenter.
export interface Projection<Row = unknown, M = any> extends Presenter<Row, M> {
  /** The same projection, with results that inherit methods and getters. */
  withMethods<const Methods extends object>(
    methods: Methods & ThisType<Row & Methods>,
  ): Projection<WithMethods<Row, Methods>, M>;
}

/**
 * The type of one result of a presenter.
 *
 * @example
 * type AlbumCard = Infer<typeof albumCard>;
 */
export type Infer<P> = P extends Reusable<infer Row, unknown> ? Row : never;
