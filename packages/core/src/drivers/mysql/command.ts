import type { Field, Mysql2Client, QueryCommand, QueryOptions } from './mysql2.js';

/** `mysql2`'s Query command, from the inside. None of it is public. */

export interface Packet {
  readonly constructor: new (id: number, buffer: Buffer, start: number, end: number) => Packet;
  buffer: Buffer;
  offset: number;
  end: number;
  isEOF(): boolean;
  eofWarningCount(): number;
}

/** A command is a state machine: each state takes a packet and returns the next state. */
export type State<Given = Packet> = (this: Command, packet: Given, connection: Mysql2Client) => unknown;

export interface Command extends QueryCommand {
  readonly constructor: CommandClass;
  options: object;
  resultsetHeader: State;
  readField: State<Packet | undefined>;
  fieldsEOF: State;
  row: State;
  _fields: Field[][];
  _fieldCount: number;
  _resultIndex: number;
  _rowParser: { next(packet: Packet, fields: readonly Field[], options: object): unknown[] };
}

export type CommandClass = new (options: QueryOptions, callback?: (error: unknown) => void) => Command;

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
      /this\.readField\b/.test(String(command.resultsetHeader)) &&
      /\._fields\[.*\._fieldCount.*\._rowParser\s*=/s.test(String(command.readField)) &&
      /this\.row\b/.test(String(command.fieldsEOF)) &&
      /\.isEOF\(\).*\._rowParser\.next\(/s.test(String(command.row));
    return known ? command.constructor : undefined;
  } catch {
    return undefined;
  }
}
