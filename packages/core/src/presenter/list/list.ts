import { InvalidInputError, UnsupportedError } from '../../errors.js';
import { dialectOf, type Runtime } from '../../execute/call.js';
import { checkFormat, type Format, syntaxes } from '../../formats/format.js';
import { plainJson } from '../../formats/json.js';
import { isLongType, needing } from '../../sql/needs.js';
import { limitedTo } from '../../sql/root.js';
import type { RunOptions } from '../api.js';
import type { CompiledPresenter } from '../compiled-presenter.js';
import { countOf } from '../count.js';
import { runOptionNames } from '../options.js';
import type { OrderedRows } from '../page/order.js';
import { readPage } from '../page/read.js';
import { PageTokens } from '../page/token.js';
import { type CallRequest, readRequest } from '../run.js';
import { streamOf } from '../streams.js';
import { type CallForm, subjectOf, traceCalls, traced } from '../tracing.js';
import { wholeObjects, wholeText } from '../whole.js';
import type { ListDefinition, ListPage, OpenApiOperation } from './api.js';
import { type Criteria, readCriteria, readPaging } from './criteria.js';
import { openApiOf } from './open-api.js';
import { badRequest, type Parameter, readParameters, signalOf } from './parameters.js';
import { type ListRules, rulesOf } from './rules.js';
import { blameFilters, selectRows } from './selection.js';

/** `toResponse` goes through these. */
const tracedCalls: Readonly<Record<string, CallForm>> = {
  toPage: ['promise', 2],
  toJson: ['promise', 2],
  stream: ['stream', 3],
};

/** The presenter with only these fields, or with all for none. */
type PresenterWith = (fields: readonly string[]) => CompiledPresenter;

/** How the rows of a page are written. A backward page is read nearest row first, and turned round. */
type Write<T> = (request: CallRequest, backward: boolean) => Promise<T>;

async function asObjects(request: CallRequest, backward: boolean): Promise<unknown[]> {
  const rows = await wholeObjects(request);
  return backward ? rows.reverse() : rows;
}

async function asJson(request: CallRequest, backward: boolean): Promise<string> {
  if (!backward) return (await wholeText(request, plainJson, false)) as string;
  const lines = (await wholeText(request, { ...plainJson, lines: true }, false)) as string;
  return `[${lines.split('\n').slice(0, -1).reverse().join()}]`;
}

/** A list at run time. `List`, in api.ts, gives its types and says what each method does. */
export class PresenterList {
  readonly #presenterWith: PresenterWith;
  readonly #definition: ListDefinition;
  #rules: ListRules | undefined;

  /** The definition is checked at once, unless the ORM is not ready; then on first use. */
  constructor({ adapter, tracer }: Runtime, presenterWith: PresenterWith, definition: ListDefinition) {
    this.#presenterWith = presenterWith;
    this.#definition = definition;
    if (tracer) traceCalls(this, tracedCalls, tracer, () => subjectOf(presenterWith([])));
    if (adapter.ready?.() ?? true) this.#ready();
  }

  toPage(request: unknown, query?: unknown, options?: RunOptions): Promise<ListPage<unknown>> {
    return this.#page(request, query, options, asObjects);
  }

  async toJson(request: unknown, query?: unknown, options?: RunOptions): Promise<string> {
    const { rows, next, previous, total } = await this.#page(request, query, options, asJson);
    return `{"rows":${rows},${JSON.stringify({ next, previous, total }).slice(1)}`;
  }

  async toResponse(request: unknown, query?: unknown, given: RunOptions & { format?: Format } = {}): Promise<Response> {
    const { format, ...options } = given;
    try {
      const body = await (format
        ? this.#export(format, request, query, options)
        : this.toJson(request, query, options));
      return new Response(body, { headers: { 'content-type': format?.contentType ?? 'application/json' } });
    } catch (error) {
      if (!(error instanceof InvalidInputError) || error.parameter === undefined) throw error;
      const { message: detail, parameter } = error;
      const problem = { type: 'about:blank', title: 'Bad Request', status: 400, detail, parameter };
      return new Response(JSON.stringify(problem), {
        status: 400,
        headers: { 'content-type': 'application/problem+json' },
      });
    }
  }

  stream(format: Format, request: unknown, query?: unknown, options?: RunOptions): ReadableStream<Uint8Array> {
    const [criteria, rows] = this.#select(readParameters(request), request, query, options);
    return streamOfRows(format, criteria, rows);
  }

  openApi(): OpenApiOperation {
    return openApiOf(this.#ready(), this.#presenterWith([]).definition.shape);
  }

  #ready(): ListRules {
    this.#rules ??= rulesOf(this.#presenterWith([]), this.#definition);
    return this.#rules;
  }

  #select(parameters: Parameter[], request: unknown, query: unknown, given: RunOptions = {}): [Criteria, OrderedRows] {
    const rules = this.#ready();
    const criteria = readCriteria(parameters, rules);
    const own = signalOf(request);
    const options = own ? { ...given, signal: given.signal ? AbortSignal.any([own, given.signal]) : own } : given;
    const call = readRequest(this.#presenterWith(criteria.fields), query, options, runOptionNames);
    return [criteria, selectRows(call, criteria, rules)];
  }

  async #page<T>(
    request: unknown,
    query: unknown,
    options: RunOptions | undefined,
    write: Write<T>,
  ): Promise<Omit<ListPage<never>, 'rows'> & { rows: T }> {
    const rules = this.#ready();
    const parameters = readParameters(request);
    const { size, offset, token } = readPaging(parameters, rules);
    const [criteria, rows] = this.#select(parameters, request, query, options);
    const tokens = new PageTokens(rows);
    const start = token && tokens.read(token.text, token.name);
    const backward = token?.backward ?? false;
    const span = { size, offset, from: start?.place, backward, total: rules.total };
    const page = await readPage(rows, span, (call) => write(call, backward)).catch((error) => {
      throw blameFilters(error, criteria, rows) ?? start?.blame(error) ?? error;
    });

    const isFirstRead = !start && offset === 0;
    const onward = page.hasMore && page.last ? tokens.write(page.last) : null;
    const back = !isFirstRead && page.first ? tokens.write(page.first) : null;
    const result = { rows: page.output, next: backward ? back : onward, previous: backward ? onward : back };
    if (!rules.total) return result;
    // The total comes beside the rows, so only a page past the end needs a statement for it.
    return Object.assign(result, { total: page.total ?? (isFirstRead ? 0 : await countOf(rows.request)) });
  }

  /** A stream cannot take back its status, so the database first gets to refuse any value that only it can judge. */
  async #export(format: Format, request: unknown, query: unknown, options: RunOptions): Promise<ReadableStream> {
    const [criteria, rows] = this.#select(readParameters(request), request, query, options);
    const { presenter } = rows.request;
    const { filters, words } = criteria;
    if (filters.length + words.length > 0 && !dialectOf(presenter.runtime).embedded) {
      await tryConditions(rows.request).catch((error) => {
        throw blameFilters(error, criteria, rows) ?? error;
      });
    }
    return this.stream(format, request, query, options);
  }
}

/** Runs a call's conditions on no rows. The stream's span has not begun, so this has its own. */
async function tryConditions(request: CallRequest): Promise<void> {
  const { presenter, root, options } = request;
  const { tracer } = presenter.runtime;
  const count = (given: unknown): unknown =>
    countOf({ ...request, root: limitedTo(root, 0), options: given as RunOptions });
  await (tracer ? traced(count, 'count', ['promise', 0], tracer, () => subjectOf(presenter)) : count)(options);
}

function streamOfRows(
  format: Format,
  { fields }: Criteria,
  { request, terms }: OrderedRows,
): ReadableStream<Uint8Array> {
  checkFormat(format);
  try {
    if (syntaxes.get(format.write)?.kind === 'csv') request.presenter.cells(request.columns);
  } catch (error) {
    if (fields.length === 0 || !(error instanceof UnsupportedError)) throw error;
    throw badRequest('fields', `CSV has no cell for the list "${error.path?.slice('root.'.length)}". Leave it out.`);
  }
  const { root, presenter } = request;
  const sortsText = dialectOf(presenter.runtime).withSettings && terms.some(({ type }) => type && isLongType(type));
  const from = sortsText ? [...root.from, ...needing('longSortKeys')] : root.from;
  return streamOf(() => ({ ...request, root: { ...root, from, orderBy: terms } }), format);
}
