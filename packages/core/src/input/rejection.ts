import { errorCodeOf } from '../drivers/failure.js';
import { QueryError } from '../errors.js';
import type { Dialect } from '../sql/dialect.js';
import type { DriverError } from '../sql/dialects/input-syntax.js';

/** Whether a call failed because the database could not take this text as a value of its column. */
export function isRejectionOf(error: unknown, text: string, { input }: Dialect): boolean {
  return isCausedBy(error, (cause) => input.rejects(cause, text));
}

/** Whether a statement failed with a driver's error that passes the test. */
export function isCausedBy(error: unknown, test: (cause: DriverError) => boolean): boolean {
  if (!(error instanceof QueryError)) return false;
  // An ORM may have wrapped the driver's error.
  let { cause } = error;
  for (let depth = 0; depth < 4 && typeof (cause as Error | undefined)?.message === 'string'; depth++) {
    const { message, errno } = cause as DriverError;
    if (test({ message, errno, code: errorCodeOf(cause as DriverError) })) return true;
    cause = (cause as Error).cause;
  }
  return false;
}
