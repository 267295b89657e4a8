import { BoundedCache } from '../base/bounded-cache.js';
import { type AttributeDescription, describe } from '../describe/description.js';
import { jsonSchemaOf } from '../describe/json-schema.js';
import { type CsvOptions, CsvSyntax, csvOptionNames } from '../formats/csv.js';
import type { Format } from '../formats/format.js';
import { plainJson } from '../formats/json.js';
import type { Definition, JsonSchema } from '../ir/attribute.js';
import { extended, narrowed, normalisedFields, withBehaviour } from '../shape/derive.js';
import { helpers } from '../shape/helpers.js';
import type { ShapeContext } from '../shape/pending.js';
import { definitions } from '../shape/relations.js';
import { checkDepth } from '../shape/translate.js';
import { limitedTo } from '../sql/root.js';
import type { Cursor, Explanation, Page, PageOptions, PlannedStatement, PlanOptions, RunOptions } from './api.js';
import { CompiledPresenter, type Heritage, type Home, type Request, runOptionNames } from './compiled-presenter.js';
import { explanationOf, plannedStatements } from './explain.js';
import { pageOf } from './page.js';
import { batchesOf, cursorOf, streamOf } from './streams.js';
import { wholeBytes, wholeObjects, wholeText } from './whole.js';

const csvRunOptionNames = [...runOptionNames, ...csvOptionNames];

export function rootContext({ adapter }: Home): ShapeContext {
  return { adapter, path: 'root', rows: [], ancestors: [], helpers };
}

/** A presenter at run time. `Presenter`, in api.ts, gives its types and says what each method does. */
export class ShapePresenter {
  readonly #home: Home;
  readonly #draft: () => readonly [Definition, Heritage];
  #compiled: CompiledPresenter | undefined;
  #narrowed: BoundedCache<ShapePresenter> | undefined;

  /** `draft` runs at once, unless the ORM is not ready; then it waits for first use. */
  constructor(home: Home, draft: () => readonly [Definition, Heritage]) {
    this.#home = home;
    this.#draft = draft;
    definitions.set(this, () => this.#ready().definition);
    if (home.adapter.ready?.() ?? true) this.#ready();
  }

  get attributes(): readonly AttributeDescription[] {
    return describe(this.#ready().definition.shape);
  }

  async toObjects(query?: unknown, options?: RunOptions): Promise<unknown[]> {
    const compiled = this.#ready();
    return await wholeObjects(compiled, compiled.request(query, options));
  }

  async first(query?: unknown, options?: RunOptions): Promise<unknown> {
    const compiled = this.#ready();
    const request = compiled.request(query, options);
    const [result = null] = await wholeObjects(compiled, { ...request, root: limitedTo(request.root, 1) });
    return result;
  }

  async toJson(query?: unknown, options?: RunOptions): Promise<string> {
    const compiled = this.#ready();
    return (await wholeText(compiled, compiled.request(query, options), plainJson, false)) as string;
  }

  async toCsv(query?: unknown, options: RunOptions & CsvOptions = {}): Promise<string> {
    const compiled = this.#ready();
    const request = compiled.request(query, options, csvRunOptionNames);
    return (await wholeText(compiled, request, new CsvSyntax(options), false)) as string;
  }

  async render(format: Format, query?: unknown, options?: RunOptions): Promise<Uint8Array> {
    const compiled = this.#ready();
    return await wholeBytes(compiled, compiled.request(query, options), format);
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
    const call = this.#later(query, options);
    return {
      async *[Symbol.asyncIterator]() {
        yield* batchesOf(...call());
      },
    };
  }

  async cursor(query?: unknown, options?: RunOptions): Promise<Cursor<unknown>> {
    const compiled = this.#ready();
    return await cursorOf(compiled, compiled.request(query, options));
  }

  async page(query: unknown, options: PageOptions): Promise<Page<unknown>> {
    return await pageOf(this.#ready(), query, options);
  }

  toSql(query?: unknown, options?: PlanOptions): PlannedStatement[] {
    return plannedStatements(this.#ready(), query, options);
  }

  async explain(query?: unknown, options?: PlanOptions): Promise<Explanation> {
    return await explanationOf(this.#ready(), query, options);
  }

  extend(shape: unknown): ShapePresenter {
    return this.#derive(({ definition, heritage }) => [
      extended(definition, shape, rootContext(this.#home)),
      { ...heritage, usage: undefined, distinctOver: undefined },
    ]);
  }

  only(fields: unknown): ShapePresenter {
    const names = normalisedFields(fields);
    this.#narrowed ??= new BoundedCache(100);
    return this.#narrowed.get(JSON.stringify(names), () =>
      this.#derive(({ definition, heritage, usage }) => [narrowed(definition, names), { ...heritage, usage }]),
    );
  }

  withMethods(methods: unknown): ShapePresenter {
    return this.#derive(({ definition, heritage }) => [
      withBehaviour(definition, methods, undefined, rootContext(this.#home)),
      heritage,
    ]);
  }

  jsonSchema(): JsonSchema {
    return jsonSchemaOf(this.#ready().definition.shape);
  }

  #ready(): CompiledPresenter {
    if (!this.#compiled) {
      const [definition, heritage] = this.#draft();
      checkDepth(definition.shape, 'root');
      this.#compiled = new CompiledPresenter(this.#home, definition, heritage);
    }
    return this.#compiled;
  }

  #derive(draft: (compiled: CompiledPresenter) => readonly [Definition, Heritage]): ShapePresenter {
    return new ShapePresenter(this.#home, () => draft(this.#ready()));
  }

  /** Reads the query now, since its builder may change, but keeps any error for whoever reads the results. */
  #later(query: unknown, options: RunOptions | undefined): () => [CompiledPresenter, Request] {
    try {
      const compiled = this.#ready();
      const request = compiled.request(query, options);
      return () => [compiled, request];
    } catch (error) {
      return () => {
        throw error;
      };
    }
  }
}
