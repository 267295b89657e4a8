import { QueryError } from '../errors.js';
import type { Dialect } from '../sql/dialect.js';
import type { DriverError } from '../sql/dialects/input-syntax.js';

/** Whether a call failed because the database could not take this text as a value of its column. */
export function isRejectionOf(error: unknown, text: string, { input }: Dialect): boolean {
  if (!(error instanceof QueryError)) return false;
  // An ORM may have wrapped the driver's error.
  let { cause } = error;
  for (let depth = 0; depth < 4 && typeof (cause as Error | undefined)?.message === 'string'; depth++) {
    if (input.rejects(cause as DriverError, text)) return true;
    cause = (cause as Error).cause;
  }
  return false;
}
