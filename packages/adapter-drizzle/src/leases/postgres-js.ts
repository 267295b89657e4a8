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

interface Client {
  /** Only the pool has `begin`, and only a transaction's client has `savepoint`. */
  begin?(options: string, work: (transaction: Client) => Promise<void>): Promise<void>;
  savepoint?: unknown;
  readonly options?: { readonly transform?: { readonly value?: { readonly from?: Transform } } };
  typed(value: unknown, oid: number): unknown;
  unsafe(sql: string, params: readonly unknown[], options: object): { raw(): Promise<RawResult> };
}

type Transform = (value: unknown, column: ResultColumn) => unknown;
type Runner = (client: Client) => GeneralLease['query'];

interface Transaction {
  readonly query: GeneralLease['query'];
  end(): Promise<void>;
}

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const noResult: GeneralResult = { rows: [] };

/** The server infers the type of a value that is sent as `unknown`, and postgres.js has no encoder for it. */
const unknownOid = 705;

export async function leasePostgresJs({ session, log }: Borrowing): Promise<GeneralLease> {
  const source = session.client as Client;
  const transform = source.options?.transform?.value?.from;
  // 0.45 installs its parsers on the client; 1.0 applies them to each result.
  const overridden = session.dialect.codecs ? textOids : [];
  const runOn: Runner = (client) => async (sql, params, verbatim) => {
    const values = params.map((value, index) => (verbatim?.includes(index) ? client.typed(value, unknownOid) : value));
    return parse(await client.unsafe(sql, values, { simple: false }).raw(), overridden, transform);
  };
  if (source.begin) return { driver: 'general', pinned: true, inTransaction: false, log, ...lendPool(source, runOn) };
  const inTransaction = 'savepoint' in source || (await hasBegun(source));
  return { driver: 'general', pinned: true, inTransaction, log, query: runOn(source), release: keep };
}

/**
 * Holds a connection only for a transaction, and through the pool's own `begin`. Its `reserve` never answers a caller
 * who was waiting when a connection closed, as each does at `max_lifetime`.
 */
function lendPool(pool: Client, runOn: Runner): Pick<GeneralLease, 'query' | 'release'> {
  let transaction: Transaction | undefined;
  return {
    async query(sql, params, verbatim) {
      if (transaction && sql !== 'commit') return transaction.query(sql, params, verbatim);
      if (transaction) await transaction.end();
      else if (sql.startsWith('begin ')) transaction = await onceMore(() => begin(pool, sql.slice(6), runOn));
      else return onceMore(() => runOn(pool)(sql, params, verbatim));
      return noResult;
    },
    release: () => transaction?.end(),
  };
}

/** postgres.js keeps the error that ended a connection, and gives it to the next statement instead of sending that. */
function onceMore<Result>(send: () => Promise<Result>): Promise<Result> {
  return send().catch((error: { readonly severity?: string }) => {
    if (error.severity !== 'FATAL') throw error;
    return send();
  });
}

function begin(pool: Client, options: string, runOn: Runner): Promise<Transaction> {
  return new Promise((resolve, reject) => {
    // postgres.js would write to a closed connection, so after its loss nothing is sent, not even the commit.
    let loss: unknown;
    const hold = (client: Client): Promise<void> =>
      new Promise((finish) => {
        resolve({
          async query(...statement) {
            if (loss) throw loss;
            return runOn(client)(...statement).catch((error: unknown) => {
              if (isConnectionError(error)) loss ??= error;
              throw error;
            });
          },
          async end() {
            if (loss) return;
            finish();
            await ended;
          },
        });
      });
    // Once lent, it can only fail with the connection, or after a statement whose error the caller already has.
    const ended = pool.begin?.(options, hold).catch((error: unknown) => {
      loss ??= error;
      reject(error);
    });
  });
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
