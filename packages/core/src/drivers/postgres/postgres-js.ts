import type { ClientLease } from '../../contract/lease.js';
import { type ConnectOptions, type Driver, hasMethods } from '../connection.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { ResultColumn, Statement } from '../session.js';
import { createWireRow, type WireRow } from '../wire-row.js';
import { PgWireColumn, textColumn } from './columns.js';
import { type SentQuery, type SqlTag, SqlTagConnection } from './sql-tag-connection.js';
import { hasStockParsers } from './stock-parsers.js';

type TextParser = (text: string) => unknown;
type Cells = readonly (Uint8Array | null)[];

interface Column {
  readonly name: string;
  readonly type: number;
  readonly parser?: (TextParser & { readonly array?: boolean }) | null;
}

/** All of this is public, but for `canceller`. What is optional belongs to one of the versions 3 and 4. */
interface Query extends PromiseLike<readonly unknown[] & { readonly columns?: readonly Column[] | null }> {
  readonly active: boolean;
  /** 3: what `cancel` calls. Its promise says when the request has arrived, and `cancel` drops it. */
  readonly canceller?: ((query: Query) => Promise<void>) | null;
  raw(): Query;
  values(): Query;
  parsers?(choose: () => null): Query;
  transform?(on: false): Query;
  forEach(consume: (row: never, result: { readonly columns: readonly Column[] }) => void): Query;
  cancel(): unknown;
}

interface Sql extends SqlTag {
  readonly options?: SqlTag['options'] & {
    readonly parsers: Readonly<Record<number, TextParser | undefined>>;
    readonly transform?: { readonly value?: { readonly from?: (value: unknown, column: Column) => unknown } };
  };
  typed(value: unknown, oid: number): unknown;
  unsafe(sql: string, params?: readonly unknown[], options?: object): Query;
}

/** The server infers the type of a value that is sent as `unknown`, and postgres.js has no encoder for it. */
const unknownOid = 705;

export const postgresJs: Driver = {
  recognises: (client) => typeof client === 'function' && hasMethods(client, 'unsafe', 'typed'),
  connect: (lease, options) => new PostgresJsConnection(lease, options),
};

class PostgresJsConnection extends SqlTagConnection<Sql> {
  readonly #textTypes: readonly number[];
  readonly #options: ConnectOptions;

  constructor(lease: ClientLease, options: ConnectOptions) {
    super(lease, options.signal !== undefined);
    this.#textTypes = lease.textTypes ?? [];
    this.#options = options;
  }

  get stockParsers(): boolean {
    const parsers = this.database.options?.parsers;
    if (!parsers) return false;
    return hasStockParsers({
      getTypeParser: (type) => this.#parserOf({ name: '', type, parser: parsers[type] ?? null }),
    });
  }

  protected send(tag: Sql, { sql, params, verbatim }: Statement, sink: GuardedSink, mayPrepare: boolean): SentQuery {
    const values = verbatim
      ? params.map((value, index) => (verbatim.includes(index) ? tag.typed(value, unknownOid) : value))
      : params;
    const query = tag.unsafe(sql, values, { simple: false, prepare: mayPrepare && this.#options.prepare });
    return {
      ended: query.parsers ? this.#readTexts(query, sink) : this.#readBytes(query, sink),
      // Version 3 loses a connection if a statement is cancelled while it waits for that to open.
      isCancellable: () => query.active || query.canceller === undefined,
      cancel: () => (query.canceller && !this.#options.plain ? query.canceller(query) : query.cancel()),
    };
  }

  /** Version 3 keeps the error that ended a connection, and gives it to the next statement instead of sending that. */
  protected override async onPool<Result>(send: () => PromiseLike<Result>, sink?: GuardedSink): Promise<Result> {
    try {
      return await send();
    } catch (error) {
      const isStale = Object(error).severity === 'FATAL' && !sink?.rowCount && !sink?.failure;
      if (!isStale || hasMethods(this.database, 'batch')) throw error;
      return send();
    }
  }

  /** Version 4 copies each cell of a raw row into a buffer of its own, which costs more than its strings do. */
  async #readTexts(query: Query, sink: GuardedSink): Promise<void> {
    query.values().parsers?.(noParser).transform?.(false);
    const rows = await query;
    if (rows.columns?.length) sink.deliverAll(this.#columnsOf(rows.columns, false), rows);
  }

  #readBytes(query: Query, sink: GuardedSink): Query {
    const asWire = !this.#options.plain && typeof Buffer === 'function';
    let row: WireRow | undefined;
    return query.raw().forEach((cells: Cells, { columns }) => {
      if (sink.rowCount === 0) sink.open(this.#columnsOf(columns, asWire));
      if (asWire) row ??= createWireRow(cells.length);
      sink.deliver(row ? gather(row, cells) : cells.map((cell) => cell && utf8.decode(cell)));
    });
  }

  #columnsOf(described: readonly Column[], asWire: boolean): ResultColumn[] {
    return described.map((column, index) => {
      const field = { name: column.name, dataTypeID: column.type };
      const types = { getTypeParser: () => this.#parserOf(column) };
      return asWire ? new PgWireColumn(field, index, types) : textColumn(field, index, types);
    });
  }

  #parserOf(column: Column): TextParser {
    if (this.#textTypes.includes(column.type)) return String;
    const parser = column.parser ?? String;
    // An array's parser starts after the opening brace.
    const parse = column.parser?.array ? (text: string) => parser(text.slice(1)) : parser;
    const transform = this.database.options?.transform?.value?.from;
    return transform ? (text) => transform(parse(text), column) : parse;
  }
}

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

function noParser(): null {
  return null;
}

/** Below this length, a loop copies a cell faster than a call does. */
const shortCell = 24;

const maxBufferSize = 65_536;

/** Lays the cells out after those of the last row, as the protocol does, with four bytes before each. */
function gather(row: WireRow, cells: Cells): WireRow {
  let size = 0;
  for (const cell of cells) size += 4 + (cell ? cell.length : 0);
  if (row.bytes.length < row.end + size + 4) {
    row.bytes = Buffer.allocUnsafe(Math.max(size + 4, 1024, Math.min(row.bytes.length * 4, maxBufferSize)));
    row.end = 0;
  }
  const { bytes, starts, ends } = row;
  let at = row.end;
  row.start = at;
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    at += 4;
    starts[index] = cell ? at : -1;
    if (cell) {
      const { length } = cell;
      if (length > shortCell) bytes.set(cell, at);
      else for (let offset = 0; offset < length; offset++) bytes[at + offset] = cell[offset] as number;
      at += length;
    }
    ends[index] = cell ? at : -1;
  }
  row.end = at;
  return row;
}
