import type { DialectName } from '../../contract/adapter.js';
import { LimitError } from '../../errors.js';
import { RepeatableError } from '../failure.js';
import type { Mysql2Client } from './mysql2.js';
import { ask } from './send.js';
import { mayZeroDates, zeroedDateIn } from './stored-dates.js';

/** The server changes some values with only a warning. Here that becomes an error. */

/** Functions whose result the server cuts short, or turns into NULL. */
const mayBeCut = /concat|json_|repeat|replace|hex|base64|pad\b/i;
const cutWarnings: Readonly<Record<number, string>> = { 1260: 'group_concat_max_len', 1301: 'max_allowed_packet' };

/** Whether a statement's warnings are worth a round trip. */
export function mayChangeValues(sql: string, dialect: DialectName | undefined): boolean {
  return mayBeCut.test(sql) || (dialect !== 'mariadb' && mayZeroDates(sql));
}

/** What the warnings of `sql`, the latest statement, amount to. */
export async function failureInWarnings(
  client: Mysql2Client,
  sql: string,
  isRepeat: boolean,
): Promise<Error | undefined> {
  for (const [, code, message] of await ask(client, 'show warnings limit 65535')) {
    const setting = cutWarnings[Number(code)];
    if (setting) {
      return new LimitError(
        `The server cut a value short at its ${setting}. Raise that setting, or use strategy: 'batched'.`,
      );
    }
    const date = zeroedDateIn(String(message), sql);
    if (date && (date.isPartial || !isRepeat)) {
      return new RepeatableError(
        `The server made a zero date of a date that does not exist, in "${date.column}" or in a condition on it. Correct it, or take NO_ZERO_DATE and NO_ZERO_IN_DATE out of the connection's sql_mode.`,
      );
    }
  }
  return undefined;
}
