import { noteDeadBuffers } from '../base/collector-pace.js';
import { InvalidInputError, UnsupportedError } from '../errors.js';
import { dialectOf, type RowSource } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { bytesOf } from '../execute/text.js';
import { checkFormat, type Format, syntaxes } from '../formats/format.js';
import type { Cursor } from './api.js';
import { defaultBatchSize, type OpenScan, openScan } from './open-scan.js';
import type { CallRequest } from './run.js';
import { chunkWriter, withLoads, writeFormat } from './whole.js';

/** Calls that give their result a batch at a time. */

type Load<T> = (
  open: OpenScan,
  readRows: RowSource,
  position: { isFirst: boolean; isLast: () => boolean },
) => Promise<T>;

export async function* batchesOf(request: CallRequest): AsyncGenerator<unknown[]> {
  const load: Load<unknown[]> = ({ plan, call }, readRows) => loadObjects(plan.root, call, readRows);
  for await (const rows of scanned(request, false, load)) if (rows.length > 0) yield await withLoads(request, rows);
}

export function streamOf(requestOf: () => CallRequest, format: Format): ReadableStream<Uint8Array> {
  // Cancelling must not wait for a slow statement, so it aborts one.
  const cancellation = new AbortController();
  const chunks = chunksOf(requestOf, format, cancellation);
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

export async function cursorOf(request: CallRequest): Promise<Cursor<unknown>> {
  if (!dialectOf(request.presenter.runtime).scrollsCursors) {
    throw new UnsupportedError('Only PostgreSQL has cursors that move both ways. To read forward, use batches().');
  }
  const { plan, call, scan } = await openScan(request, { json: false, scroll: true });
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
    fetch: (count) =>
      inTurn(count, async () =>
        count === 0 ? [] : withLoads(request, await loadObjects(plan.root, call, scan.next(count))),
      ),
    move: (count) => inTurn(count, () => scan.move(count)),
    close,
    [Symbol.asyncDispose]: close,
  };
}

async function* chunksOf(
  requestOf: () => CallRequest,
  format: Format,
  cancellation: AbortController,
): AsyncGenerator<Uint8Array> {
  checkFormat(format);
  const given = requestOf();
  const signals = [cancellation.signal, ...(given.options.signal ? [given.options.signal] : [])];
  const request = { ...given, options: { ...given.options, signal: AbortSignal.any(signals) } };
  const syntax = syntaxes.get(format.write);
  const writer = syntax && chunkWriter(request, syntax);
  const chunks = writer
    ? scanned(request, syntax.kind === 'json', ({ plan, call }, readRows, position) =>
        writer.write(plan, call, readRows, { ...position, wantsBytes: true }),
      )
    : writeFormat(request, format, batchesOf(request));
  for await (const written of chunks) {
    const chunk = writer?.finish ? await writer.finish(written) : written;
    if (chunk.length > 0) yield bytesOf(chunk);
    // The chunk, and the socket's buffers that it was written from.
    noteDeadBuffers(chunk.length * 2);
  }
}

/** Loads each batch, the last of which may be empty. The connection goes back before that one is handed over. */
async function* scanned<T>(request: CallRequest, json: boolean, load: Load<T>): AsyncGenerator<T> {
  const { batchSize = defaultBatchSize, onProgress } = request.options;
  const open = await openScan(request, { json, scroll: false });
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
