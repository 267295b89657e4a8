import { unwatched } from '../shared-client.js';
import { type Mysql2Client, queryOptions } from './mysql2.js';

/**
 * Has `send` give `mysql2` the `template`, with placeholders, and the server `filled`. Tracers wrap `query` and record
 * what it is given, while `queryFormat` makes what is sent. The application's own format is back when this returns.
 */
export function sendFilled<Result>(
  { config }: Mysql2Client,
  template: string,
  filled: string,
  send: () => Result,
): Result {
  const { queryFormat } = config;
  config.queryFormat = (given: string): string => {
    // A tracer may have added a comment.
    const at = given === template ? -1 : given.indexOf(template);
    return at < 0 ? filled : given.slice(0, at) + filled + given.slice(at + template.length);
  };
  try {
    return send();
  } finally {
    config.queryFormat = queryFormat;
  }
}

/** Runs a statement of core's own, and gives its rows with `mysql2`'s own parsing. */
export function ask(connection: Mysql2Client, sql: string): Promise<unknown[][]> {
  return new Promise((resolve, reject) => {
    const options = { ...queryOptions(sql), typeCast: (_field: unknown, next: () => unknown) => next() };
    sendFilled(connection, sql, sql, () =>
      unwatched(connection.query).call(connection, options, (error, rows) => (error ? reject(error) : resolve(rows))),
    );
  });
}
