import { describe } from '../describe/description.js';
import type { Call, Feed } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { bytesOf, type Chunk, csvChunk, type Framing, jsonChunk } from '../execute/text.js';
import { checkFormat, type Format, type Syntax, syntaxes } from '../formats/format.js';
import type { Plan } from '../plan/plan.js';
import type { CompiledPresenter, Request } from './compiled-presenter.js';

/** Calls that give their whole result at once. */

export function wholeObjects(compiled: CompiledPresenter, request: Request): Promise<unknown[]> {
  return compiled.run(request, false, (plan, call) =>
    loadObjects(plan.root, call, rootFeed(compiled, request, plan, call)),
  );
}

export function wholeText(
  compiled: CompiledPresenter,
  request: Request,
  syntax: Syntax,
  wantsBytes: boolean,
): Promise<Chunk> {
  const write = chunkWriter(compiled, syntax);
  const framing = { isFirst: true, isLast: () => true, wantsBytes };
  return compiled.run(request, syntax.kind === 'json', (plan, call) =>
    write(plan, call, rootFeed(compiled, request, plan, call), framing),
  );
}

export async function wholeBytes(compiled: CompiledPresenter, request: Request, format: Format): Promise<Uint8Array> {
  checkFormat(format);
  const syntax = syntaxes.get(format.write);
  if (syntax) return bytesOf(await wholeText(compiled, request, syntax, true));

  async function* batches(): AsyncGenerator<unknown[]> {
    const rows = await wholeObjects(compiled, request);
    const size = request.options.batchSize ?? rows.length;
    for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size);
  }
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeFormat(compiled, format, batches())) chunks.push(chunk);
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let position = 0;
  for (const chunk of chunks) {
    whole.set(chunk, position);
    position += chunk.length;
  }
  return whole;
}

/** Runs a format of the user's own. Its batches are ended with it, and a fault in them is one even if it catches that. */
export async function* writeFormat(
  compiled: CompiledPresenter,
  format: Format,
  source: AsyncGenerator<unknown[]>,
): AsyncGenerator<Uint8Array> {
  let fault: { error: unknown } | undefined;
  async function* batches(): AsyncGenerator<unknown[]> {
    try {
      yield* source;
    } catch (error) {
      fault = { error };
      throw error;
    }
  }
  try {
    const input = {
      attributes: describe(compiled.definition.shape),
      cells: () => compiled.cells(),
      batches: batches(),
    };
    for await (const chunk of format.write(input)) {
      if (fault) break;
      yield bytesOf(chunk);
    }
    if (fault) throw fault.error;
  } finally {
    await source.return(undefined);
  }
}

/** A shape that the format cannot hold is refused here, before a connection is taken. */
export function chunkWriter(
  compiled: CompiledPresenter,
  syntax: Syntax,
): (plan: Plan, call: Call, feed: Feed, framing: Framing) => Promise<Chunk> {
  if (syntax.kind === 'json') return (plan, call, feed, framing) => jsonChunk(plan, call, feed, syntax, framing);
  const cells = compiled.cells();
  return (plan, call, feed, framing) => csvChunk(plan, call, feed, syntax, cells, framing);
}

function rootFeed(compiled: CompiledPresenter, request: Request, plan: Plan, call: Call): Feed {
  const feed = call.feed('root', compiled.statement(request, plan, call.dialect));
  const { onProgress } = request.options;
  if (!onProgress) return feed;
  return async (sink) => {
    const rowCount = await feed(sink);
    onProgress(rowCount);
    return rowCount;
  };
}
