import type { GuardedSink } from '../guarded-sink.js';
import { createWireRow, type WireRow } from '../wire-row.js';
import type { PgClient, PgProtocol } from './pg.js';

type PacketHandler = (offset: number, code: number, length: number, bytes: Buffer) => unknown;

/** `pg-protocol`'s parser, which frames the server's messages and calls `handlePacket` to decode each. */
interface Parser {
  parse(chunk: Uint8Array): void;
  handlePacket: PacketHandler;
}

const dataRow = 0x44;

/** `pg` emits each message under its name. Nothing listens for this one. */
const takenMessage = { name: 'pluckmapRow', length: 0 };

/** Takes a query's rows from a connection's parser, before it makes strings of them. */
export class RowTap {
  /** The connection's `client_encoding`, as far as it has been seen to change. `pg` connects with UTF-8. */
  utf8 = true;
  readonly #parser: Parser;
  readonly #decodePacket: PacketHandler;
  #sink: GuardedSink | undefined;
  #row = createWireRow(0);

  constructor(connection: PgProtocol, parser: Parser) {
    this.#parser = parser;
    this.#decodePacket = parser.handlePacket;
    connection.on('parameterStatus', (status: { parameterName: string; parameterValue: string }) => {
      if (status.parameterName === 'client_encoding') this.utf8 = status.parameterValue === 'UTF8';
    });
  }

  open(sink: GuardedSink, columnCount: number): void {
    this.#sink = sink;
    this.#row = createWireRow(columnCount);
    this.#parser.handlePacket = this.#handlePacket;
  }

  close(sink: GuardedSink): void {
    if (this.#sink !== sink) return;
    this.#sink = undefined;
    this.#row = createWireRow(0);
    this.#parser.handlePacket = this.#decodePacket;
  }

  readonly #handlePacket: PacketHandler = (offset, code, length, bytes) => {
    if (code !== dataRow) return this.#decodePacket.call(this.#parser, offset, code, length, bytes);
    splitRow(this.#row, bytes, offset);
    this.#sink?.deliver(this.#row);
    return takenMessage;
  };
}

/** A DataRow is a 16-bit count, then each cell as a 32-bit length, -1 for NULL, and that many bytes. */
function splitRow(row: WireRow, bytes: Buffer, offset: number): void {
  const { starts, ends } = row;
  let at = offset + 2;
  for (let index = 0; index < starts.length; index++) {
    const length =
      ((bytes[at] as number) << 24) |
      ((bytes[at + 1] as number) << 16) |
      ((bytes[at + 2] as number) << 8) |
      (bytes[at + 3] as number);
    at += 4;
    starts[index] = length < 0 ? -1 : at;
    if (length > 0) at += length;
    ends[index] = length < 0 ? -1 : at;
  }
  row.bytes = bytes;
  row.start = offset;
  row.end = at;
}

/** A tap on the client's connection; `undefined` if the client is not built as the known versions of `pg` are. */
export function tapRows(client: PgClient): RowTap | undefined {
  const { connection } = client;
  if (!connection || typeof client.constructor.Query?.prototype.handleRowDescription !== 'function') return undefined;
  try {
    const parser = parserOf(connection);
    return parser && new RowTap(connection, parser);
  } catch {
    return undefined;
  }
}

/** `pg` keeps the parser in the closure of its socket's listener, so it shows itself only as the `this` of a call. */
function parserOf(connection: PgProtocol): Parser | undefined {
  const prototype = parserPrototype(connection);
  if (prototype?.handlePacket?.length !== 4 || !String(prototype.parse).includes('.handlePacket(')) return undefined;
  const listeners = connection.stream.listeners('data').filter((listener) => /\.parse\(/.test(String(listener)));
  if (listeners.length !== 1) return undefined;
  const { parse } = prototype;
  let parser: Parser | undefined;
  prototype.parse = function (this: Parser): void {
    parser = this;
  };
  try {
    listeners[0]?.(Buffer.alloc(0));
  } finally {
    prototype.parse = parse;
  }
  return parser;
}

const parserPrototypes = new WeakMap<object, Parser | undefined>();

/**
 * Core cannot import the class: it must be the copy that this `pg` loaded, perhaps inside a bundle. So `pg` is made to
 * build a spare parser, which is caught as its constructor assigns a field. The setter exists for that one synchronous
 * call, once per copy of `pg`.
 */
function parserPrototype(connection: PgProtocol): Parser | undefined {
  if (parserPrototypes.has(connection.constructor)) return parserPrototypes.get(connection.constructor);
  const field = 'bufferOffset';
  let prototype: Parser | undefined;
  function set(this: Parser): void {
    prototype = Object.getPrototypeOf(this);
  }
  if (!(field in {}) && Reflect.defineProperty(Object.prototype, field, { configurable: true, set })) {
    try {
      connection.attachListeners({ on() {} });
    } finally {
      Reflect.deleteProperty(Object.prototype, field);
    }
  }
  parserPrototypes.set(connection.constructor, prototype);
  return prototype;
}
