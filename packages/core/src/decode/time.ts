const timestampText =
  /^(\d{4,6})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,3})\d*)?)?)? ?(?:Z|([+-])(\d\d):?(\d\d)?:?(\d\d)?)?( BC)?$/;

/** A time with no zone is UTC. A number is milliseconds since 1970, which is how Knex stores a `Date` on SQLite. */
export function decodeTimestamp(value: unknown): Date | undefined {
  const date =
    typeof value === 'number'
      ? new Date(value)
      : typeof value === 'string'
        ? (parseUsual(value) ?? parse(value))
        : undefined;
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

export function decodeDate(value: unknown): string | undefined {
  if (typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)) return value;
  const text = decodeTimestamp(value)?.toISOString();
  return text?.endsWith('T00:00:00.000Z') && text.length === 24 ? text.slice(0, 10) : undefined;
}

/** `YYYY-MM-DD HH:MM:SS`, with any fraction, in UTC. It needs no pattern, and so makes no strings. */
function parseUsual(text: string): Date | undefined {
  const end = text.length - (text.endsWith('Z') ? 1 : text.endsWith('+00') ? 3 : 0);
  if (end < 19 || end === 20 || (end > 19 && text[19] !== '.') || (text[10] !== ' ' && text[10] !== 'T'))
    return undefined;
  if (text[4] !== '-' || text[7] !== '-' || text[13] !== ':' || text[16] !== ':') return undefined;
  const year = digitsAt(text, 0, 4);
  const month = digitsAt(text, 5, 7);
  const day = digitsAt(text, 8, 10);
  const seconds = digitsAt(text, 11, 13) * 3600 + digitsAt(text, 14, 16) * 60 + digitsAt(text, 17, 19);
  if (!(year >= 100 && month > 0 && day > 0 && seconds + digitsAt(text, 20, end) >= 0)) return undefined;
  let milliseconds = 0;
  for (let index = 20; index < 23; index++)
    milliseconds = milliseconds * 10 + (index < end ? text.charCodeAt(index) - 0x30 : 0);
  return new Date(Date.UTC(year, month - 1, day) + seconds * 1000 + milliseconds);
}

/** `NaN` if any is not a digit. */
function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

function parse(text: string): Date | undefined {
  const match = timestampText.exec(text);
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  // MySQL's zero date names no day.
  if (part(2) === 0 || part(3) === 0) return undefined;
  const year = match[12] ? 1 - part(1) : part(1);
  const milliseconds = Number((match[7] ?? '').padEnd(3, '0'));
  const offset = (match[8] === '-' ? -1 : 1) * (part(9) * 3600 + part(10) * 60 + part(11));
  // Date.UTC takes a year below 100 for 19xx. The calendar repeats every 400 years.
  const cycles = year >= 0 && year < 100 ? 1 : 0;
  const time = Date.UTC(year + cycles * 400, part(2) - 1, part(3), part(4), part(5), part(6) - offset, milliseconds);
  return new Date(time - cycles * 146_097 * 86_400_000);
}
