import { type Driver, hasMethods } from '../connection.js';
import type { GuardedSink } from '../guarded-sink.js';
import type { ResultColumn, Statement } from '../session.js';
import { valueColumn } from '../value-column.js';
import { bunParserOf, textFormOf } from './bun-parsers.js';
import { cellParser } from './columns.js';
import { type SentQuery, type SqlTag, SqlTagConnection } from './sql-tag-connection.js';

interface Result extends ReadonlyArray<unknown[]> {
  /** Older versions of Bun do not describe a result. */
  readonly columns?: readonly { readonly name: string; readonly type: number }[] | null;
}

interface Query extends PromiseLike<Result> {
  values(): Query;
  cancel(): unknown;
}

interface Sql extends SqlTag {
  readonly options?: SqlTag['options'] & { readonly adapter?: string };
  unsafe(sql: string, params?: readonly unknown[]): Query;
}

/** `Bun.sql` on PostgreSQL. */
export const bunSql: Driver = {
  recognises: (client) =>
    typeof client === 'function' &&
    hasMethods(client, 'unsafe', 'beginDistributed') &&
    ((client as unknown as Sql).options?.adapter ?? 'postgres') === 'postgres',
  connect: (lease, { signal }) => new BunSqlConnection(lease, signal !== undefined),
};

class BunSqlConnection extends SqlTagConnection<Sql> {
  readonly stockParsers = false;

  protected send(tag: Sql, { sql, params, verbatim }: Statement, sink: GuardedSink): SentQuery {
    const values = params.map((value, index) => (verbatim?.includes(index) ? asIs(value as string) : value));
    const query = tag.unsafe(sql, values).values();
    const ended = query.then((result) => {
      const columns = columnsOf(result);
      if (columns.length > 0) sink.deliverAll(columns, result);
    });
    // `cancel` returns the query, which must not be awaited here.
    return { ended, isCancellable: () => true, cancel: () => void query.cancel() };
  }
}

/** Text that the server must get as it is. Bun spells a value for a `json` parameter with `JSON.stringify`. */
function asIs(text: string): unknown {
  try {
    const json: unknown = JSON.parse(text, keepDigits);
    return new Verbatim(text, json);
  } catch {
    return text;
  }
}

class Verbatim {
  readonly toString: () => string;
  readonly toJSON: () => unknown;

  constructor(text: string, json: unknown) {
    this.toString = () => text;
    this.toJSON = () => json;
  }
}

function keepDigits(_: string, value: unknown, { source }: { readonly source?: string } = {}): unknown {
  return typeof value === 'number' && source ? Reflect.get(JSON, 'rawJSON')(source) : value;
}

function columnsOf(result: Result): ResultColumn[] {
  if (!result.columns) return (result[0] ?? []).map((_, index) => valueColumn(String(index), index, () => undefined));
  return result.columns.map(({ name, type }, index) => {
    const asText = textFormOf(type);
    if (asText) for (const row of result) row[index] = asText(row[index]);
    return valueColumn(name, index, () => cellParser(bunParserOf(type)));
  });
}
