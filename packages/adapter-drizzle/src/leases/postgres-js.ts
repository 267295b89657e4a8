import type { GeneralLease, GeneralResult } from '@pluckmap/core/adapter';
import { asText, type Borrowing, keep, textOids, transactionProbe } from './borrowing.js';

interface ResultColumn {
  readonly name: string;
  readonly type: number;
  readonly parser?: ((text: string) => unknown) & { readonly array?: boolean };
}

interface RawResult extends ReadonlyArray<(Uint8Array | null)[]> {
  readonly columns?: readonly ResultColumn[] | null;
}

interface Connection {
  onclose: ((error: unknown) => void) | null;
  terminate(): void;
}

interface Client {
  /** A transaction's client has only `savepoint`, a reserved one only `release`. */
  reserve?(): Promise<Client & { release(): void }>;
  savepoint?: unknown;
  readonly options?: { readonly transform?: { readonly value?: { readonly from?: Transform } } };
  unsafe(sql: string, params: readonly unknown[], options: object): { raw(): Promise<RawResult> };
}

type Transform = (value: unknown, column: ResultColumn) => unknown;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export async function leasePostgresJs({ session, log }: Borrowing): Promise<GeneralLease> {
  const source = session.client as Client;
  const transform = source.options?.transform?.value?.from;
  // 0.45 installs its parsers on the client; 1.0 applies them to each result.
  const overridden = session.dialect.codecs ? textOids : [];
  const run = async (client: Client, sql: string, params: readonly unknown[], options = {}): Promise<GeneralResult> =>
    parse(await client.unsafe(sql, params, { simple: false, ...options }).raw(), overridden, transform);

  if (!source.reserve) {
    const query: GeneralLease['query'] = (sql, params) => run(source, sql, params);
    return {
      driver: 'general',
      pinned: true,
      inTransaction: 'savepoint' in source || (await hasBegun(source)),
      log,
      query,
      release: keep,
    };
  }

  // postgres.js neither fails a statement on a reserved connection that has closed, nor copes with its release.
  const reserved = await source.reserve();
  let connection: Connection | undefined;
  let loss: unknown;
  const onexecute = (executing: Connection): boolean => {
    connection = executing;
    connection.onclose = (error) => {
      loss ??= error;
    };
    return true;
  };
  return {
    driver: 'general',
    pinned: true,
    inTransaction: false,
    log,
    async query(sql, params) {
      if (loss) throw loss;
      try {
        return await run(reserved, sql, params, { onexecute });
      } catch (error) {
        if (isConnectionError(error)) loss ??= error;
        throw error;
      }
    },
    release(broken) {
      if (loss) return;
      if (connection) connection.onclose = null;
      if (broken && connection) connection.terminate();
      else reserved.release();
    },
  };
}

async function hasBegun(client: Client): Promise<boolean> {
  return (await client.unsafe(transactionProbe, [], { simple: true }).raw()).length > 0;
}

/** The driver's own codes for a lost connection, and the system's, such as `ECONNRESET`. */
function isConnectionError(error: unknown): boolean {
  const { code, syscall } = error as { readonly code?: unknown; readonly syscall?: unknown };
  return syscall !== undefined || String(code).startsWith('CONNECTION_');
}

function parse(result: RawResult, overridden: readonly number[], transform: Transform | undefined): GeneralResult {
  const columns = (result.columns ?? []).map((column) => ({
    name: column.name,
    parse: overridden.includes(column.type) ? asText : parserOf(column, transform),
  }));
  const rows = Array.from(result, (cells) =>
    columns.map((column, index) => {
      const cell = cells[index];
      return cell ? column.parse(utf8.decode(cell)) : null;
    }),
  );
  return { rows, columns };
}

function parserOf(column: ResultColumn, transform: Transform | undefined): (text: string) => unknown {
  const { parser = asText } = column;
  // An array's parser starts after the opening brace.
  const parseText = column.parser?.array ? (text: string) => parser(text.slice(1)) : parser;
  return transform ? (text) => transform(parseText(text), column) : parseText;
}
