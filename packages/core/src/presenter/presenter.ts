import { BoundedCache } from '../base/bounded-cache.js';
import { type AttributeDescription, describe } from '../describe/description.js';
import { jsonSchemaOf } from '../describe/json-schema.js';
import { NotFoundError } from '../errors.js';
import type { Runtime } from '../execute/call.js';
import { bytesOf } from '../execute/text.js';
import { type CsvOptions, CsvSyntax, csvOptionNames } from '../formats/csv.js';
import type { Format } from '../formats/format.js';
import { plainJson } from '../formats/json.js';
import type { Definition, JsonSchema } from '../ir/attribute.js';
import { extended, narrowed, normalisedFields, omittedFields, withBehaviour, without } from '../shape/derive.js';
import { definitions } from '../shape/relations.js';
import { checkDepth } from '../shape/translate.js';
import { limitedTo } from '../sql/root.js';
import type { Cursor, Explanation, Page, PageOptions, PlannedStatement, PlanOptions, RunOptions } from './api.js';
import { CompiledPresenter, type PresenterSettings } from './compiled-presenter.js';
import { countOf } from './count.js';
import { explanationOf, plannedStatements } from './explain.js';
import { Finder } from './finder.js';
import type { ListDefinition } from './list/api.js';
import { PresenterList } from './list/list.js';
import { callOptionNames, scopeOptionNames } from './options.js';
import { pageOf } from './page/page.js';
import { PreparedRead } from './prepared.js';
import { derive, PreparedQuery } from './prepared-query.js';
import { rootContext } from './query.js';
import { type CallRequest, readRequest } from './run.js';
import { batchesOf, cursorOf, streamOf } from './streams.js';
import { type CallForm, subjectOf, traceCalls } from './tracing.js';
import { wholeObjects, wholeOutput, wholeText } from './whole.js';

const csvRunOptionNames = [...callOptionNames, ...csvOptionNames];
const planOptionNames = [...callOptionNames, 'format'];

const tracedCalls: Readonly<Record<string, CallForm>> = {
  toObjects: ['promise', 1],
  first: ['promise', 1],
  firstOrThrow: ['promise', 1],
  find: ['promise', 1],
  findOrThrow: ['promise', 1],
  count: ['promise', 1],
  toJson: ['promise', 1],
  toCsv: ['promise', 1],
  render: ['promise', 2],
  page: ['promise', 1],
  explain: ['promise', 1],
  stream: ['stream', 2],
  each: ['iterable', 1],
  batches: ['iterable', 1],
  cursor: ['cursor', 1],
};

function limitedToOne(request: CallRequest): CallRequest {
  return { ...request, root: limitedTo(request.root, 1) };
}

/** A presenter at run time. `Presenter`, in api.ts, gives its types and says what each method does. */
export class ShapePresenter {
  readonly #runtime: Runtime;
  readonly #draft: () => readonly [Definition, PresenterSettings];
  #compiled: CompiledPresenter | undefined;
  #finder: Finder | undefined;
  #narrowed: BoundedCache<ShapePresenter> | undefined;

  /** `draft` runs at once, unless the ORM is not ready; then it waits for first use. */
  constructor(runtime: Runtime, draft: () => readonly [Definition, PresenterSettings]) {
    this.#runtime = runtime;
    this.#draft = draft;
    if (runtime.tracer) traceCalls(this, tracedCalls, runtime.tracer, () => subjectOf(this.#ready()));
    definitions.set(this, () => this.#ready().definition);
    if (runtime.adapter.ready?.() ?? true) this.#ready();
  }

  get attributes(): readonly AttributeDescription[] {
    return describe(this.#ready().definition.shape);
  }

  async toObjects(query?: unknown, options?: RunOptions): Promise<unknown[]> {
    return await wholeObjects(readRequest(this.#ready(), query, options));
  }

  async first(query?: unknown, options?: RunOptions): Promise<unknown> {
    return (await wholeObjects(derive(readRequest(this.#ready(), query, options), limitedToOne)))[0] ?? null;
  }

  async firstOrThrow(query?: unknown, options?: RunOptions): Promise<unknown> {
    return this.#found(await wholeObjects(derive(readRequest(this.#ready(), query, options), limitedToOne)));
  }

  async find(key: unknown, options?: RunOptions): Promise<unknown> {
    return (await this.#byKey(key, options))[0] ?? null;
  }

  async findOrThrow(key: unknown, options?: RunOptions): Promise<unknown> {
    return this.#found(await this.#byKey(key, options));
  }

  async count(query?: unknown, options?: RunOptions): Promise<number> {
    return await countOf(readRequest(this.#ready(), query, options));
  }

  async toJson(query?: unknown, options?: RunOptions): Promise<string> {
    return (await wholeText(readRequest(this.#ready(), query, options), plainJson, false)) as string;
  }

  async toCsv(query?: unknown, options: RunOptions & CsvOptions = {}): Promise<string> {
    const request = readRequest(this.#ready(), query, options, csvRunOptionNames);
    return (await wholeText(request, new CsvSyntax(options), false)) as string;
  }

  async render(format: Format, query?: unknown, options?: RunOptions): Promise<Uint8Array> {
    return bytesOf(await wholeOutput(readRequest(this.#ready(), query, options), format));
  }

  stream(format: Format, query?: unknown, options?: RunOptions): ReadableStream<Uint8Array> {
    return streamOf(this.#later(query, options), format);
  }

  each(query?: unknown, options?: RunOptions): AsyncIterable<unknown> {
    const batches = this.batches(query, options);
    return {
      async *[Symbol.asyncIterator]() {
        for await (const rows of batches) {
          for (const row of rows) {
            options?.signal?.throwIfAborted();
            yield row;
          }
        }
      },
    };
  }

  batches(query?: unknown, options?: RunOptions): AsyncIterable<unknown[]> {
    const requestOf = this.#later(query, options);
    return {
      async *[Symbol.asyncIterator]() {
        yield* batchesOf(requestOf());
      },
    };
  }

  async cursor(query?: unknown, options?: RunOptions): Promise<Cursor<unknown>> {
    return await cursorOf(readRequest(this.#ready(), query, options));
  }

  async page(query: unknown, options: PageOptions): Promise<Page<unknown>> {
    return await pageOf(this.#ready(), query, options);
  }

  list(definition: ListDefinition = {}): PresenterList {
    const presenterWith = (fields: readonly string[]): CompiledPresenter =>
      (fields.length > 0 ? this.only(fields) : this).#ready();
    return new PresenterList(this.#runtime, presenterWith, definition);
  }

  toSql(query?: unknown, options?: PlanOptions): PlannedStatement[] {
    return plannedStatements(readRequest(this.#ready(), query, options, planOptionNames));
  }

  async explain(query?: unknown, options?: PlanOptions): Promise<Explanation> {
    return await explanationOf(readRequest(this.#ready(), query, options, planOptionNames));
  }

  prepare(query?: unknown, scope?: RunOptions): PreparedRead {
    const prepared = new PreparedQuery(() => readRequest(this.#ready(), query, scope, scopeOptionNames));
    if (this.#runtime.adapter.ready?.() ?? true) prepared.request();
    return new PreparedRead(this, prepared);
  }

  extend(shape: unknown): ShapePresenter {
    return this.#derive(({ definition, settings }) => [
      extended(definition, shape, rootContext(this.#runtime)),
      { ...settings, usage: undefined, distinctOver: undefined, fullShape: undefined },
    ]);
  }

  only(fields: unknown): ShapePresenter {
    return this.#narrow('only', normalisedFields(fields), narrowed);
  }

  omit(fields: unknown): ShapePresenter {
    return this.#narrow('omit', omittedFields(fields), without);
  }

  withMethods(methods: unknown): ShapePresenter {
    return this.#derive(({ definition, settings }) => [
      withBehaviour(definition, methods, undefined, rootContext(this.#runtime)),
      settings,
    ]);
  }

  jsonSchema(): JsonSchema {
    return jsonSchemaOf(this.#ready().definition.shape);
  }

  #ready(): CompiledPresenter {
    if (!this.#compiled) {
      const [definition, settings] = this.#draft();
      checkDepth(definition.shape, 'root');
      this.#compiled = new CompiledPresenter(this.#runtime, definition, settings);
    }
    return this.#compiled;
  }

  #byKey(key: unknown, options: RunOptions | undefined): Promise<unknown[]> {
    this.#finder ??= new Finder(this.#ready());
    return this.#finder.rows(key, options);
  }

  #found(rows: readonly unknown[]): unknown {
    if (rows.length === 0) throw new NotFoundError(`No ${this.#ready().model.name} was found.`);
    return rows[0];
  }

  #narrow(way: string, fields: readonly string[], narrow: typeof narrowed): ShapePresenter {
    this.#narrowed ??= new BoundedCache(100);
    return this.#narrowed.get(way + JSON.stringify(fields), () =>
      this.#derive(({ definition, settings, usage }) => [
        narrow(definition, fields),
        { ...settings, usage, fullShape: settings.fullShape ?? definition.shape },
      ]),
    );
  }

  #derive(draft: (compiled: CompiledPresenter) => readonly [Definition, PresenterSettings]): ShapePresenter {
    return new ShapePresenter(this.#runtime, () => draft(this.#ready()));
  }

  /** Reads the query now, since its builder may change, but keeps any error for whoever reads the results. */
  #later(query: unknown, options: RunOptions | undefined): () => CallRequest {
    try {
      const request = readRequest(this.#ready(), query, options);
      return () => request;
    } catch (error) {
      return () => {
        throw error;
      };
    }
  }
}
