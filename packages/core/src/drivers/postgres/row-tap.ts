import type { GuardedSink } from '../guarded-sink.js';
import { createWireRow, type WireRow } from '../wire-row.js';
import type { PgClient, PgProtocol } from './pg.js';

type Listener = (chunk: Uint8Array) => void;

/** Every message starts with a letter, and a 32-bit length that counts itself. */
const headerSize = 5;
const dataRow = 0x44;

/**
 * Takes a query's rows from the socket, before `pg` makes strings of them. It stands in for `pg`'s own `data` listener,
 * and passes that every other message, byte for byte and in order.
 */
export class RowTap {
  /** The connection's `client_encoding`, as far as it has been seen to change. `pg` connects with UTF-8. */
  utf8 = true;
  readonly #toPg: Listener;
  #sink: GuardedSink | undefined;
  #row: WireRow | undefined;
  /** `pg` may hold the start of a notification. Once it has emitted a message, the next byte begins another. */
  #inStep = false;
  /** What the last chunk ended in: a header, one of `pg`'s messages with this much to come, or one of our rows. */
  #partOfHeader: Buffer | undefined;
  #owedToPg = 0;
  #partOfRow: Buffer | undefined;
  #partLength = 0;

  constructor(protocol: PgProtocol, toPg: Listener) {
    this.#toPg = toPg;
    protocol.once('message', () => {
      this.#inStep = true;
    });
    protocol.on('parameterStatus', (status: { parameterName: string; parameterValue: string }) => {
      if (status.parameterName === 'client_encoding') this.utf8 = status.parameterValue === 'UTF8';
    });
    protocol.stream.on('data', (chunk) => this.#read(chunk));
    protocol.stream.removeListener('data', toPg);
  }

  /** The rows that come next are for `sink`. */
  open(sink: GuardedSink, columnCount: number): void {
    this.#sink = sink;
    this.#row = createWireRow(columnCount);
  }

  close(sink: GuardedSink): void {
    if (this.#sink !== sink) return;
    this.#sink = undefined;
    this.#row = undefined;
  }

  #read(chunk: Buffer): void {
    const bytes = this.#partOfHeader ? Buffer.concat([this.#partOfHeader, chunk]) : chunk;
    const size = bytes.length;
    this.#partOfHeader = undefined;
    let at = 0;
    for (; !this.#inStep && at < size; at++) this.#toPg(bytes.subarray(at, at + 1));
    if (this.#partOfRow) at = this.#finishRow(this.#partOfRow, bytes);

    // From `unsent` up to `at` lie messages for `pg`.
    let unsent = at;
    let afterRow = false;
    at += this.#owedToPg;
    while (at + headerSize <= size) {
      const isRow = bytes[at] === dataRow;
      if (isRow && !afterRow && unsent < at) {
        // Whose rows these are depends on what `pg` makes of the messages before them.
        this.#toPg(bytes.subarray(unsent, at));
        unsent = at;
      }
      afterRow = isRow;
      if (isRow && this.#sink) {
        unsent = at = this.#takeRows(bytes, at);
      } else {
        at += 1 + int32(bytes, at + 1);
      }
    }
    this.#owedToPg = Math.max(0, at - size);
    if (at < size) this.#partOfHeader = bytes.subarray(at);
    if (unsent < Math.min(at, size)) this.#toPg(unsent === 0 && at >= size ? bytes : bytes.subarray(unsent, at));
  }

  /** Delivers the run of rows that begins at `start`, and returns where it ends. */
  #takeRows(bytes: Buffer, start: number): number {
    const [sink, row, size] = [this.#sink as GuardedSink, this.#row as WireRow, bytes.length];
    let at = start;
    do {
      const end = at + 1 + int32(bytes, at + 1);
      if (end > size) {
        this.#partOfRow = Buffer.allocUnsafe(end - at);
        this.#partOfRow.set(bytes.subarray(at));
        this.#partLength = size - at;
        return size;
      }
      splitRow(row, bytes, at + headerSize);
      sink.deliver(row);
      at = end;
    } while (at + headerSize <= size && bytes[at] === dataRow);
    return at;
  }

  /** Returns how many of `bytes` the row took. */
  #finishRow(whole: Buffer, bytes: Buffer): number {
    const taken = Math.min(bytes.length, whole.length - this.#partLength);
    whole.set(bytes.subarray(0, taken), this.#partLength);
    this.#partLength += taken;
    if (this.#partLength < whole.length) return taken;
    this.#partOfRow = undefined;
    // After `query_timeout` the read is over, though the server still answers.
    if (this.#row) {
      splitRow(this.#row, whole, headerSize);
      this.#sink?.deliver(this.#row);
    }
    return taken;
  }
}

function int32(bytes: Buffer, at: number): number {
  return (
    ((bytes[at] as number) << 24) |
    ((bytes[at + 1] as number) << 16) |
    ((bytes[at + 2] as number) << 8) |
    (bytes[at + 3] as number)
  );
}

/** A DataRow is a 16-bit count, then each cell as a 32-bit length, -1 for NULL, and that many bytes. */
function splitRow(row: WireRow, bytes: Buffer, offset: number): void {
  const { starts, ends } = row;
  let at = offset + 2;
  for (let index = 0; index < starts.length; index++) {
    const length = int32(bytes, at);
    at += 4;
    starts[index] = length < 0 ? -1 : at;
    if (length > 0) at += length;
    ends[index] = length < 0 ? -1 : at;
  }
  row.bytes = bytes;
  row.start = offset;
  row.end = at;
}

/**
 * A tap on the client's socket; `undefined` if the client is not built as the known versions of `pg` are. The client
 * must be idle, since the tap passes on single bytes until it has found where a message ends.
 */
export function tapRows({ connection: protocol, constructor: { Query } }: PgClient): RowTap | undefined {
  const isKnown = typeof Query?.prototype.handleRowDescription === 'function' && protocol?._emitMessage !== undefined;
  // Another kind of socket may give other chunks than Node's buffers.
  if (!isKnown || typeof Buffer !== 'function' || typeof protocol.stream.pipe !== 'function') return undefined;
  const [toPg, ...others] = protocol.stream.listeners('data').filter((listener) => /\.parse\(/.test(String(listener)));
  return toPg && others.length === 0 ? new RowTap(protocol, toPg) : undefined;
}
