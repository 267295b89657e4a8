import { CallTrace, type Span, type Tracer } from '../execute/trace.js';
import { type Attribute, childrenOf } from '../ir/attribute.js';
import type { Model } from '../ir/model.js';
import type { Cursor, RunOptions } from './api.js';
import type { CompiledPresenter } from './compiled-presenter.js';

/** With the option `tracer`, an object's calls are wrapped here. Without it, nothing in this file runs. */

/** What a call returns, which decides when its span ends, and the position of its options among its arguments. */
export type CallForm = readonly ['promise' | 'stream' | 'iterable' | 'cursor', optionsAt: number];

/** What the spans of an object's calls are about. */
export interface TraceSubject {
  readonly name: string;
  readonly tables: ReadonlyMap<string, string>;
}

/** A call's trace travels to its statements in its options. */
const traceKey = Symbol('trace');

type TracedOptions = RunOptions & { readonly [traceKey]?: CallTrace };
type Method = (...args: unknown[]) => unknown;

export function traceOf(options: TracedOptions): CallTrace | undefined {
  return options[traceKey];
}

export function traceCalls(
  target: object,
  forms: Readonly<Record<string, CallForm>>,
  tracer: Tracer,
  subjectOf: () => TraceSubject,
): void {
  for (const [call, form] of Object.entries(forms)) {
    const method = (Reflect.get(target, call) as Method).bind(target);
    Reflect.defineProperty(target, call, {
      value: traced(method, call, form, tracer, subjectOf),
      writable: true,
      configurable: true,
    });
  }
}

export function traced(
  method: Method,
  call: string,
  [result, optionsAt]: CallForm,
  tracer: Tracer,
  subjectOf: () => TraceSubject,
): Method {
  let subject: TraceSubject | undefined;
  return (...args) => {
    const options = (args[optionsAt] === undefined ? {} : args[optionsAt]) as TracedOptions;
    try {
      subject ??= subjectOf();
    } catch {
      // The call reports this error itself, in its own way.
    }
    // A call that another makes on its way is part of that one.
    if (!subject || typeof options !== 'object' || options === null || options[traceKey]) return method(...args);

    const { name, tables } = subject;
    const trace = new CallTrace(tracer, tables);
    const spanOptions = { attributes: { 'pluckmap.call': call } };
    // Inherited options count too, and a spread would drop them.
    const copy: Record<PropertyKey, unknown> = { [traceKey]: trace };
    for (const key in options) copy[key] = options[key as keyof RunOptions];
    args[optionsAt] = copy;
    const begin = (): void => trace.begin(tracer.startSpan(name, spanOptions));

    if (result === 'promise') {
      return tracer.startActiveSpan(name, spanOptions, (span: Span) => {
        trace.begin(span);
        return ending(trace, async () => method(...args));
      });
    }
    begin();
    const output = failing(trace, () => method(...args));
    if (result === 'cursor') return untilClosed(trace, output as Promise<Cursor<unknown>>);
    if (result === 'stream') return untilRead(trace, output as ReadableStream, options.signal);
    return untilIterated(trace, output as AsyncIterable<unknown>, begin);
  };
}

export function subjectOf({ settings, model, definition }: CompiledPresenter): TraceSubject {
  const tables = new Map<string, string>();
  const note = (path: string, { source }: Model): void => {
    if (source.kind === 'table' && !tables.has(path)) tables.set(path, source.name.join('.'));
  };
  const visit = (attribute: Attribute, path: string): void => {
    if ('rows' in attribute) note(path, attribute.rows.row.model);
    for (const [key, child] of childrenOf(attribute)) visit(child, key === undefined ? path : `${path}.${key}`);
  };
  note('root', model);
  visit(definition.shape, 'root');
  return { name: settings.name ?? model.name, tables };
}

function failing<T>(trace: CallTrace, work: () => T): T {
  try {
    return work();
  } catch (error) {
    trace.end({ error });
    throw error;
  }
}

async function orFail<T>(trace: CallTrace, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    trace.end({ error });
    throw error;
  }
}

async function ending<T>(trace: CallTrace, work: () => Promise<T>): Promise<T> {
  const result = await orFail(trace, work());
  trace.end();
  return result;
}

async function untilClosed(trace: CallTrace, opening: Promise<Cursor<unknown>>): Promise<Cursor<unknown>> {
  const cursor = await orFail(trace, opening);
  const close = (): Promise<void> => ending(trace, cursor.close);
  return {
    fetch: (count) => orFail(trace, cursor.fetch(count)),
    move: (count) => orFail(trace, cursor.move(count)),
    close,
    [Symbol.asyncDispose]: close,
  };
}

function untilRead(trace: CallTrace, stream: ReadableStream, signal: AbortSignal | undefined): ReadableStream {
  const reader = stream.getReader();
  // After an abort, nobody may read the stream again.
  const onAbort = (): void => trace.end({ error: signal?.reason });
  const stopListening = (): void => signal?.removeEventListener('abort', onAbort);
  signal?.addEventListener('abort', onAbort, { once: true });
  reader.closed.then(stopListening, stopListening);
  let isCancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await orFail(trace, reader.read());
        if (isCancelled) return;
        if (!done) return controller.enqueue(value);
        trace.end();
        controller.close();
      },
      cancel(reason) {
        isCancelled = true;
        return ending(trace, () => reader.cancel(reason));
      },
    },
    { highWaterMark: 0 },
  );
}

/** Each further loop over the same iterable reads the rows again, and gets a span of its own. */
function untilIterated(trace: CallTrace, items: AsyncIterable<unknown>, begin: () => void): AsyncIterable<unknown> {
  return {
    async *[Symbol.asyncIterator]() {
      if (!trace.isOpen) begin();
      try {
        yield* items;
      } catch (error) {
        trace.end({ error });
        throw error;
      } finally {
        trace.end();
      }
    },
  };
}
