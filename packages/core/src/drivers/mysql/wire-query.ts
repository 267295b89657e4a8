import { unshared } from '../../base/bytes.js';
import type { Mysql2QueryOptions } from '../../contract/lease.js';
import type { GuardedSink } from '../guarded-sink.js';
import { type CellDecoder, createWireRow, type WireRow } from '../wire-row.js';
import { type Decoding, MysqlColumn, overriding } from './columns.js';
import { contentOf } from './field-types.js';
import {
  type Field,
  type Mysql2Client,
  type Mysql2Config,
  type QueryCommand,
  type QueryOptions,
  queryOptions,
  type TypeCast,
} from './mysql2.js';
import { maxPrefixLength, splitRow, writeCell } from './text-protocol.js';

interface Packet {
  readonly constructor: new (id: number, buffer: Buffer, start: number, end: number) => Packet;
  buffer: Buffer;
  offset: number;
  end: number;
  isEOF(): boolean;
  eofWarningCount(): number;
}

/** A command is a state machine: each state takes a packet and returns the next state. */
type State = (this: Command, packet: Packet, connection: Mysql2Client) => unknown;

/** `mysql2`'s Query command, from the inside. */
interface Command extends QueryCommand {
  options: object;
  row: State;
  fieldsEOF: State;
  readField(packet: undefined, connection: Mysql2Client): unknown;
  _fields: (readonly Field[])[];
  _fieldCount: number;
  _resultIndex: number;
  _rowParser: { next(packet: Packet, fields: readonly Field[], options: object): unknown[] };
}

export type CommandClass = new (options: QueryOptions, callback?: (error: unknown) => void) => Command;

/** Called once. `warned` is false when the server is known to have raised no warning. */
export type Settle = (error: unknown, warned: boolean) => void;

const commandClasses = new WeakMap<object, CommandClass | undefined>();

/** The connection's Query class; `undefined` if it is not built as in the known versions of `mysql2`. */
export function commandClassOf(connection: Mysql2Client): CommandClass | undefined {
  const owner = connection.constructor;
  if (!commandClasses.has(owner)) commandClasses.set(owner, findCommandClass(connection));
  return commandClasses.get(owner);
}

function findCommandClass(connection: Mysql2Client): CommandClass | undefined {
  try {
    const command = connection.constructor.createQuery?.('', undefined, undefined, {}) as Command;
    const known =
      Array.isArray(command._fields) &&
      command._resultIndex === 0 &&
      /this\.row\b/.test(String(command.fieldsEOF)) &&
      /\.isEOF\(\).*\._rowParser\.next\(/s.test(String(command.row)) &&
      /\._fields\[.*\._fieldCount.*\._rowParser\s*=/s.test(String(command.readField));
    return known ? (command.constructor as CommandClass) : undefined;
  } catch {
    return undefined;
  }
}

/** A query that hands over its rows' bytes, and lends `mysql2`'s own parsers for the cells that need one. */
export class WireQuery implements Decoding {
  readonly wire = true;
  readonly config: Mysql2Config;
  readonly options: Mysql2QueryOptions | undefined;
  readonly command: Command;
  readonly #connection: Mysql2Client;
  readonly #Command: CommandClass;
  #Packet: Packet['constructor'] | undefined;

  constructor(
    connection: Mysql2Client,
    Command: CommandClass,
    sql: string,
    options: Mysql2QueryOptions | undefined,
    sink: GuardedSink,
    settle: Settle,
  ) {
    this.config = connection.config;
    this.options = options;
    this.#connection = connection;
    this.#Command = Command;
    let warned = false;
    let row: WireRow | undefined;
    const command = new Command(queryOptions(sql), (error) => settle(error, warned));
    const readLastPacket = command.row;
    const readRow: State = (packet) => {
      if (packet.isEOF()) {
        warned ||= packet.eofWarningCount() > 0;
        row = undefined;
        return readLastPacket.call(command, packet, connection);
      }
      row ??= this.#open(packet, sink);
      // A malformed row throws, and `mysql2` then closes the connection.
      splitRow(row, packet.buffer, packet.offset, packet.end);
      sink.deliver(row);
      return readRow;
    };
    command.row = readRow;
    this.command = command;
  }

  /** `mysql2` compiles a parser once a command has all of its fields, so a command that is never sent is given one. */
  decoder(field: Field, typeCast: TypeCast | boolean): CellDecoder {
    const fields = [field];
    const options = { ...this.command.options, typeCast: overriding(typeCast, this.config) };
    const lender = new this.#Command(queryOptions(''));
    lender.options = options;
    lender._fields = [fields];
    lender._fieldCount = 1;
    lender.readField(undefined, this.#connection);
    const parser = lender._rowParser;

    const scratch = Buffer.allocUnsafe(128);
    const packet = new (this.#Packet as Packet['constructor'])(0, scratch, 0, 0);
    // `mysql2` gives bytes as a view of the packet's buffer, and an application's `typeCast` may keep that view.
    const mayKeep = typeCast !== true && !this.options?.castTypes;
    const givesBytes = typeCast !== true || contentOf(field) === 'bytes';
    return (bytes, start, end) => {
      const size = maxPrefixLength + end - start;
      packet.buffer = mayKeep ? Buffer.alloc(size) : size > scratch.length ? Buffer.allocUnsafe(size) : scratch;
      packet.offset = 0;
      packet.end = writeCell(packet.buffer, 0, bytes, start, end);
      const value = parser.next(packet, fields, options)[0];
      return givesBytes ? unshared(value) : value;
    };
  }

  #open(packet: Packet, sink: GuardedSink): WireRow {
    const fields = this.command._fields[this.command._resultIndex] ?? [];
    this.#Packet = packet.constructor;
    sink.open(fields.map((field, index) => new MysqlColumn(field, index, this)));
    return createWireRow(fields.length);
  }
}
