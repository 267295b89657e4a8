import type { Call, Feed } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { bytesOf, type Chunk, csvChunk, type Framing, jsonChunk } from '../execute/text.js';
import { checkFormat, type Format, type Syntax, syntaxes } from '../formats/format.js';
import { describe } from '../ir/description.js';
import type { Plan } from '../plan/plan.js';
import type { Blueprint, Request } from './blueprint.js';

/** Calls that give their whole result at once. */

export function wholeObjects(blueprint: Blueprint, request: Request): Promise<unknown[]> {
  return blueprint.run(request, false, (plan, call) =>
    loadObjects(plan.root, call, rootFeed(blueprint, request, plan, call)),
  );
}

export function wholeText(blueprint: Blueprint, request: Request, syntax: Syntax, wantsBytes: boolean): Promise<Chunk> {
  const write = chunkWriter(blueprint, syntax);
  const framing = { isFirst: true, isLast: () => true, wantsBytes };
  return blueprint.run(request, syntax.kind === 'json', (plan, call) =>
    write(plan, call, rootFeed(blueprint, request, plan, call), framing),
  );
}

export async function wholeBytes(blueprint: Blueprint, request: Request, format: Format): Promise<Uint8Array> {
  checkFormat(format);
  const syntax = syntaxes.get(format.write);
  if (syntax) return bytesOf(await wholeText(blueprint, request, syntax, true));

  async function* batches(): AsyncGenerator<unknown[]> {
    const rows = await wholeObjects(blueprint, request);
    const size = request.options.batchSize ?? rows.length;
    for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size);
  }
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeFormat(blueprint, format, batches())) chunks.push(chunk);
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
  blueprint: Blueprint,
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
      attributes: describe(blueprint.definition.shape),
      cells: () => blueprint.cells(),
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
  blueprint: Blueprint,
  syntax: Syntax,
): (plan: Plan, call: Call, feed: Feed, framing: Framing) => Promise<Chunk> {
  if (syntax.kind === 'json') return (plan, call, feed, framing) => jsonChunk(plan, call, feed, syntax, framing);
  const cells = blueprint.cells();
  return (plan, call, feed, framing) => csvChunk(plan, call, feed, syntax, cells, framing);
}

function rootFeed(blueprint: Blueprint, request: Request, plan: Plan, call: Call): Feed {
  const feed = call.feed('root', blueprint.statement(request, plan, call.dialect));
  const { onProgress } = request.options;
  if (!onProgress) return feed;
  return async (sink) => {
    const rowCount = await feed(sink);
    onProgress(rowCount);
    return rowCount;
  };
}
