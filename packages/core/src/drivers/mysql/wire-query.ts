import type { Mysql2QueryOptions } from '../../contract/lease.js';
import type { GuardedSink } from '../guarded-sink.js';
import { createWireRow, type WireRow } from '../wire-row.js';
import type { Command, CommandClass, State } from './command.js';
import { queryOptions } from './mysql2.js';
import { splitRow } from './text-protocol.js';
import { type Definition, WireColumns } from './wire-columns.js';

/** Called once. `warned` is false when the server is known to have raised no warning. */
export type Settle = (error: unknown, warned: boolean) => void;

/** A command that hands over its rows' bytes. `mysql2` still reads how each result begins and ends. */
export function wireQuery(
  Command: CommandClass,
  sql: string,
  options: Mysql2QueryOptions | undefined,
  sink: GuardedSink,
  settle: Settle,
): Command {
  let warned = false;
  let definitions: Definition[] = [];
  let row: WireRow | undefined;
  const command = new Command(queryOptions(sql), (error) => settle(error, warned));
  const readLastPacket = command.row;

  // `mysql2` reuses the packet itself.
  const readDefinition: State = ({ buffer, offset, end }) =>
    definitions.push({ buffer, offset, end }) < command._fieldCount ? readDefinition : command.fieldsEOF;

  const readRow: State = (packet, connection) => {
    if (packet.isEOF()) {
      warned ||= packet.eofWarningCount() > 0;
      definitions = [];
      row = undefined;
      return readLastPacket.call(command, packet, connection);
    }
    // A malformed packet throws, and `mysql2` then closes the connection.
    if (!row) {
      sink.open(WireColumns.on(connection, options, command, packet).of(definitions));
      row = createWireRow(definitions.length);
    }
    splitRow(row, packet.buffer, packet.offset, packet.end);
    sink.deliver(row);
    return readRow;
  };

  command.readField = readDefinition as Command['readField'];
  command.row = readRow;
  return command;
}
