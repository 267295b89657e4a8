import { BoundedCache } from '../../base/bounded-cache.js';
import { unshared } from '../../base/bytes.js';
import type { Mysql2QueryOptions } from '../../contract/lease.js';
import type { ResultColumn } from '../session.js';
import type { CellDecoder } from '../wire-row.js';
import { latin1Text } from '../wire-text.js';
import { type Decoding, MysqlColumn, overriding, parseAlike } from './columns.js';
import type { Command, CommandClass, Packet } from './command.js';
import { contentOf } from './field-types.js';
import { type Field, type Mysql2Client, type Mysql2Config, queryOptions, type TypeCast } from './mysql2.js';
import { maxPrefixLength, writeCell } from './text-protocol.js';

/** Where the body of a column's packet lies. */
export type Definition = Readonly<Pick<Packet, 'buffer' | 'offset' | 'end'>>;

/** The bytes before a packet's body. */
const headerSize = 4;

const maxResults = 100;

const latest = new WeakMap<Mysql2Client, WireColumns>();

/**
 * Makes columns of the definitions that open a result. In a small read those are most of the bytes, and they seldom
 * change, so each list of them is parsed once. `mysql2`'s own parsers are lent by commands that are never sent.
 */
export class WireColumns implements Decoding {
  readonly wire = true;
  /** A copy, since the columns are made for these settings. */
  readonly config: Mysql2Config;
  readonly options: Mysql2QueryOptions | undefined;
  readonly #connection: Mysql2Client;
  readonly #encoding: string | undefined;
  readonly #commandOptions: object;
  readonly #Command: CommandClass;
  readonly #Packet: Packet['constructor'];
  readonly #known = new BoundedCache<readonly ResultColumn[]>(maxResults);

  private constructor(connection: Mysql2Client, options: Decoding['options'], command: Command, packet: Packet) {
    this.config = { ...connection.config };
    this.options = options;
    this.#connection = connection;
    this.#encoding = connection.clientEncoding;
    this.#commandOptions = command.options;
    this.#Command = command.constructor;
    this.#Packet = packet.constructor;
  }

  /** Those of the connection on which `command` has got `packet`. */
  static on(connection: Mysql2Client, options: Decoding['options'], command: Command, packet: Packet): WireColumns {
    let columns = latest.get(connection);
    const isAlike = columns && columns.options === options && columns.#encoding === connection.clientEncoding;
    if (!columns || !isAlike || !parseAlike(columns.config, connection.config)) {
      columns = new WireColumns(connection, options, command, packet);
      latest.set(connection, columns);
    }
    return columns;
  }

  /** Definitions that came in several reads of the socket are parsed each time. */
  of(definitions: readonly Definition[]): readonly ResultColumn[] {
    const parse = (): ResultColumn[] =>
      definitions.map((definition, index) => new MysqlColumn(this.#fieldOf(definition), index, this));
    const { buffer, offset } = definitions[0] as Definition;
    const last = definitions.at(-1) as Definition;
    return last.buffer === buffer ? this.#known.get(latin1Text(buffer, offset, last.end), parse) : parse();
  }

  decoder(field: Field, typeCast: TypeCast | boolean): CellDecoder {
    const fields = [field];
    const options = { ...this.#commandOptions, typeCast: overriding(typeCast, this.config) };
    // A command compiles its parser once it has all of its fields.
    const lender = this.#lender(fields, 1);
    lender.options = options;
    lender.readField(undefined, this.#connection);
    const parser = lender._rowParser;

    const scratch = Buffer.allocUnsafe(128);
    const packet = new this.#Packet(0, scratch, 0, 0);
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

  /** A field keeps its packet's buffer, so it gets one that holds nothing else. */
  #fieldOf({ buffer, offset, end }: Definition): Field {
    const bytes = Buffer.alloc(headerSize + end - offset);
    buffer.copy(bytes, headerSize, offset, end);
    const fields: Field[] = [];
    // A command that awaits a second field compiles no parser.
    this.#lender(fields, 2).readField(new this.#Packet(0, bytes, 0, bytes.length), this.#connection);
    return fields[0] as Field;
  }

  #lender(fields: Field[], fieldCount: number): Command {
    const lender = new this.#Command(queryOptions(''));
    lender._fields = [fields];
    lender._fieldCount = fieldCount;
    return lender;
  }
}
