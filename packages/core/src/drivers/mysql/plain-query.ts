import type { Mysql2QueryOptions } from '../../contract/lease.js';
import type { GuardedSink } from '../guarded-sink.js';
import { unwatched } from '../shared-client.js';
import { createWireRow, type WireRow } from '../wire-row.js';
import { type Decoding, MysqlColumn } from './columns.js';
import { contentOf } from './field-types.js';
import { type Field, fieldWith, type Mysql2Client, type QueryCommand, queryOptions, type TypeCast } from './mysql2.js';
import { plainDecoder } from './plain-values.js';
import { joinCells, splitRow } from './text-protocol.js';
import type { Settle } from './wire-query.js';

/**
 * The twin of `wireQuery`, through `mysql2`'s public interface. That lets a cell be read only once, so it is taken as
 * bytes, and parsed here.
 */
export function sendPlainQuery(
  connection: Mysql2Client,
  sql: string,
  options: Mysql2QueryOptions | undefined,
  sink: GuardedSink,
  settle: Settle,
): QueryCommand {
  const decoding = plainDecoding(connection, options);
  let fields: readonly Field[] = [];
  let encoded: readonly boolean[] = [];
  let row: WireRow | undefined;
  let cellsRead = 0;

  // Only the driver knows every character set, so it turns the others into UTF-8.
  const typeCast: TypeCast = (cell) => {
    if (!encoded[cellsRead++ % encoded.length]) return cell.buffer();
    const text = cell.string();
    return text === null ? null : Buffer.from(text);
  };
  const command = unwatched(connection.query).call(connection, { ...queryOptions(sql), typeCast });
  command.on('fields', (described) => {
    encoded = (described ?? []).map((field) => contentOf(field) === 'encoded');
    fields = (described ?? []).map((field, index) => (encoded[index] ? fieldWith(field, { encoding: 'utf8' }) : field));
    cellsRead = 0;
    row = undefined;
  });
  command.on('result', (cells) => {
    if (!Array.isArray(cells)) return;
    if (!row) sink.open(fields.map((field, index) => new MysqlColumn(field, index, decoding)));
    row ??= createWireRow(fields.length);
    const bytes = joinCells(cells);
    splitRow(row, bytes, 0, bytes.length);
    sink.deliver(row);
  });
  command.on('error', (error) => settle(error, false));
  command.on('end', () => settle(undefined, true));
  return command;
}

/** Columns outlive their read, so this closure must not share a scope with its sink. */
function plainDecoding({ config }: Mysql2Client, options: Mysql2QueryOptions | undefined): Decoding {
  return { wire: false, config, options, decoder: (field, typeCast) => plainDecoder(field, config, typeCast) };
}
