import { noteDeadBuffers } from '../base/collector-pace.js';
import { InvalidInputError, UnsupportedError } from '../errors.js';
import { type Call, dialectOf, type Feed } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { Scan } from '../execute/scan.js';
import { bytesOf } from '../execute/text.js';
import { checkFormat, type Format, syntaxes } from '../formats/format.js';
import type { Plan } from '../plan/plan.js';
import type { Cursor } from './api.js';
import type { CompiledPresenter, Request } from './compiled-presenter.js';
import { chunkWriter, writeFormat } from './whole.js';

/** Calls that give their result a batch at a time. */

const defaultBatchSize = 1000;

interface OpenScan {
  readonly plan: Plan;
  readonly call: Call;
  readonly scan: Scan;
}

type Load<T> = (open: OpenScan, feed: Feed, position: { isFirst: boolean; isLast: () => boolean }) => Promise<T>;

export async function* batchesOf(compiled: CompiledPresenter, request: Request): AsyncGenerator<unknown[]> {
  const load: Load<unknown[]> = ({ plan, call }, feed) => loadObjects(plan.root, call, feed);
  for await (const rows of scanned(compiled, request, false, load)) if (rows.length > 0) yield rows;
}

export function streamOf(call: () => [CompiledPresenter, Request], format: Format): ReadableStream<Uint8Array> {
  // Cancelling must not wait for a slow statement, so it aborts one.
  const cancellation = new AbortController();
  const chunks = chunksOf(call, format, cancellation);
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (cancellation.signal.aborted) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel(reason) {
        cancellation.abort(reason);
        await chunks.return(undefined);
      },
    },
    { highWaterMark: 0 },
  );
}

export async function cursorOf(compiled: CompiledPresenter, request: Request): Promise<Cursor<unknown>> {
  if (!dialectOf(compiled.home).scrollsCursors) {
    throw new UnsupportedError('Only PostgreSQL has cursors that move both ways. To read forward, use batches().');
  }
  const { plan, call, scan } = await openScan(compiled, request, false, true);
  let isClosed = false;
  let last: Promise<unknown> = Promise.resolve();

  // Calls are answered in order, and a fault ends the cursor, since its transaction may be lost.
  const inTurn = <T>(count: number, act: () => Promise<T>): Promise<T> => {
    if (!Number.isSafeInteger(count))
      return Promise.reject(new InvalidInputError('A cursor moves by a whole number of rows.'));
    if (isClosed) return Promise.reject(new InvalidInputError('The cursor is closed.'));
    const result = last.then(act);
    last = result.catch(() => {
      isClosed = true;
      return scan.close().catch(() => {});
    });
    return result;
  };
  const close = (): Promise<void> => {
    isClosed = true;
    return last.then(() => scan.close());
  };
  return {
    // To PostgreSQL, 0 means the current row again.
    fetch: (count) => inTurn(count, async () => (count === 0 ? [] : loadObjects(plan.root, call, scan.next(count)))),
    move: (count) => inTurn(count, () => scan.move(count)),
    close,
    [Symbol.asyncDispose]: close,
  };
}

async function* chunksOf(
  callOf: () => [CompiledPresenter, Request],
  format: Format,
  cancellation: AbortController,
): AsyncGenerator<Uint8Array> {
  checkFormat(format);
  const [compiled, given] = callOf();
  const signals = [cancellation.signal, ...(given.options.signal ? [given.options.signal] : [])];
  const request = { ...given, options: { ...given.options, signal: AbortSignal.any(signals) } };
  const syntax = syntaxes.get(format.write);
  const write = syntax && chunkWriter(compiled, syntax);
  const chunks = write
    ? scanned(compiled, request, syntax.kind === 'json', ({ plan, call }, feed, position) =>
        write(plan, call, feed, { ...position, wantsBytes: true }),
      )
    : writeFormat(compiled, format, batchesOf(compiled, request));
  for await (const chunk of chunks) {
    if (chunk.length > 0) yield bytesOf(chunk);
    // The chunk, and the socket's buffers that it was written from.
    noteDeadBuffers(chunk.length * 2);
  }
}

/** Loads each batch, the last of which may be empty. The connection goes back before that one is handed over. */
async function* scanned<T>(
  compiled: CompiledPresenter,
  request: Request,
  json: boolean,
  load: Load<T>,
): AsyncGenerator<T> {
  const { batchSize = defaultBatchSize, onProgress } = request.options;
  const open = await openScan(compiled, request, json, false);
  const { scan } = open;
  try {
    for (let isLast = false; !isLast; ) {
      const before = scan.rowCount;
      const isShort = (): boolean => scan.rowCount - before < batchSize;
      const batch = await load(open, scan.next(batchSize), { isFirst: before === 0, isLast: isShort });
      isLast = isShort();
      if (isLast) await scan.close();
      if (scan.rowCount > before) onProgress?.(scan.rowCount);
      yield batch;
    }
  } finally {
    await scan.close();
  }
}

async function openScan(
  compiled: CompiledPresenter,
  request: Request,
  json: boolean,
  scroll: boolean,
): Promise<OpenScan> {
  const call = await compiled.connect(request);
  try {
    const plan = compiled.plan(request, call.dialect, { json: json && call.session.stockParsers, streamed: true });
    const statement = compiled.statement(request, plan, call.dialect);
    if (call.session.parsesByField) await call.describe(plan.root);
    return { plan, call, scan: await Scan.open(call, plan.root, statement, scroll, request.options.signal) };
  } catch (error) {
    await call.session.close();
    throw error;
  }
}
