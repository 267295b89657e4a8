import { describe } from '../describe/description.js';
import type { Labels } from '../describe/labels.js';
import type { Call, RowSource } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import { bytesOf, type Chunk, csvChunk, type Framing, jsonChunk } from '../execute/text.js';
import { checkFormat, type Format, type Syntax, syntaxes } from '../formats/format.js';
import { loadResults } from '../load/resolve.js';
import { LoadedText } from '../load/text.js';
import type { Plan } from '../plan/plan.js';
import { type CallRequest, run, type Writer } from './run.js';

/** Calls that give their whole result at once. */

const objects: Writer<unknown[]> = {
  json: false,
  write: (plan, call, readRows) => loadObjects(plan.root, call, readRows),
};

export function wholeObjects(request: CallRequest): Promise<unknown[]> {
  const rows = run(request, withProgress(objects, request));
  return request.presenter.hasLoad ? rows.then((read) => withLoads(request, read)) : rows;
}

/** Fills in what the shape's loads give. Whatever reads results calls it, once the connection is free. */
export function withLoads({ presenter, options }: CallRequest, rows: unknown[]): Promise<unknown[]> | unknown[] {
  return presenter.hasLoad ? loadResults(presenter.definition.shape, rows, options) : rows;
}

export function wholeText(request: CallRequest, syntax: Syntax, wantsBytes: boolean): Promise<Chunk> {
  const { write, finish } = chunkWriter(request, syntax);
  const framing = { isFirst: true, isLast: () => true, wantsBytes };
  const text: Writer<Chunk> = {
    json: syntax.kind === 'json',
    write: (plan, call, readRows) => write(plan, call, readRows, framing),
  };
  const chunk = run(request, withProgress(text, request));
  return finish ? chunk.then(finish) : chunk;
}

/** The output of a format, as bytes unless it was quicker to make a string. */
export function wholeOutput(request: CallRequest, format: Format): Promise<Chunk> {
  checkFormat(format);
  const syntax = syntaxes.get(format.write);
  return syntax ? wholeText(request, syntax, true) : outputOfOwnFormat(request, format);
}

async function outputOfOwnFormat(request: CallRequest, format: Format): Promise<Uint8Array> {
  async function* batches(): AsyncGenerator<unknown[]> {
    const rows = await wholeObjects(request);
    const size = request.options.batchSize ?? rows.length;
    for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size);
  }
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeFormat(request, format, batches())) chunks.push(chunk);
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
  { presenter, columns }: CallRequest,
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
      attributes: describe(presenter.definition.shape),
      cells: (labels?: Labels) => presenter.cells(columns, labels),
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

export interface ChunkWriter {
  write(plan: Plan, call: Call, readRows: RowSource, framing: Framing): Promise<Chunk>;
  /** Where the shape has loads: completes what `write` last gave, once the connection is free. */
  readonly finish?: (chunk: Chunk) => Promise<Chunk>;
}

/** A shape that the format cannot hold is refused here, before a connection is taken. */
export function chunkWriter({ presenter, columns, options }: CallRequest, syntax: Syntax): ChunkWriter {
  const cells = syntax.kind === 'csv' ? presenter.cells(columns, syntax.labels) : [];
  if (presenter.hasLoad) {
    const text = new LoadedText(presenter.definition.shape, syntax, cells);
    return { write: (...batch) => text.write(...batch), finish: (chunk) => text.fill(chunk, options) };
  }
  if (syntax.kind === 'json')
    return { write: (plan, call, readRows, framing) => jsonChunk(plan, call, readRows, syntax, framing) };
  return { write: (plan, call, readRows, framing) => csvChunk(plan, call, readRows, syntax, cells, framing) };
}

/** Tells `onProgress` of the root rows, once they have been read. */
function withProgress<T>(writer: Writer<T>, { options: { onProgress } }: CallRequest): Writer<T> {
  if (!onProgress) return writer;
  return {
    ...writer,
    write: (plan, call, readRows) =>
      writer.write(plan, call, async (sink) => {
        const rowCount = await readRows(sink);
        onProgress(rowCount);
        return rowCount;
      }),
  };
}
