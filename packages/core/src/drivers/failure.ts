import { LimitError, PluckMapError, QueryError, UnsupportedError } from '../errors.js';
import { maskValues } from './mask-values.js';
import type { Statement } from './session.js';

interface DriverError {
  readonly message?: unknown;
  readonly code?: unknown;
  readonly errno?: unknown;
  readonly cause?: unknown;
  readonly driverError?: unknown;
  readonly errors?: unknown;
}

/** Too many tables, too many columns, a row or packet too large, a stack overrun, and subqueries nested too deep. */
const mysqlLimits: readonly unknown[] = [1116, 1117, 1118, 1153, 1436, 1473];

/** SQLite gives most of its limits no code of their own, nor does PostgreSQL its 1 GB for a value. */
const limitMessages =
  /(?:^|: )(?:too many (?:columns|SQL variables|terms|arguments on function|FROM clause terms)|string or blob too big|statement too long|Expression tree is too large|at most \d+ tables in a join|parser stack overflow|Recursion limit|invalid memory alloc request size)/;

/** The connection has adapted to what went wrong, so a call that has given out nothing yet can read again. */
export class RepeatableError extends UnsupportedError {}

/** What a read rejects with when the driver fails with `error`. */
export function failureOf(error: unknown, statement: Statement): PluckMapError {
  if (error instanceof PluckMapError) return error;
  const reason = reasonOf(error);
  const { message, errno } = Object(reason) as DriverError;
  const code = errorCodeOf(Object(reason));
  const text = typeof message === 'string' && message !== '' ? message : String(code ?? reason);
  const masked = maskValues(text, statement);
  const pastLimit =
    /^(?:54\w{3}|SQLITE_TOOBIG|ERR_STRING_TOO_LONG)$/.test(String(code)) ||
    mysqlLimits.includes(errno) ||
    limitMessages.test(masked);
  if (!pastLimit) return new QueryError(masked, { sql: statement.sql, cause: error });
  return new LimitError(`The statement or its result is past a limit of the database: ${masked}`, { cause: error });
}

/** Bun has PostgreSQL's code in `errno`, and one of its own in `code`. */
export function errorCodeOf({ code, errno }: DriverError): unknown {
  return typeof errno === 'string' ? errno : code;
}

/** The innermost error. An ORM's wrapper may list the bound values in its message, and leave out the database's reason. */
export function reasonOf(error: unknown): unknown {
  let reason = error;
  // A chain of causes can be a circle.
  for (let depth = 0; depth < 8; depth++) {
    const { cause, driverError, errors } = Object(reason) as DriverError;
    const inner = cause ?? driverError ?? (Array.isArray(errors) ? errors[0] : undefined);
    if (!(Object(inner) as DriverError).message) break;
    reason = inner;
  }
  return reason;
}
