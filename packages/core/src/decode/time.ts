const timestampText =
  /^(\d{4,6})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,3})\d*)?)?)? ?(?:Z|([+-])(\d\d):?(\d\d)?:?(\d\d)?)?( BC)?$/;

/** A time with no zone is UTC. A number is milliseconds since 1970, which is how Knex stores a `Date` on SQLite. */
export function decodeTimestamp(value: unknown): Date | undefined {
  const date = typeof value === 'number' ? new Date(value) : typeof value === 'string' ? parse(value) : undefined;
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

export function decodeDate(value: unknown): string | undefined {
  if (typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)) return value;
  const text = decodeTimestamp(value)?.toISOString();
  return text?.endsWith('T00:00:00.000Z') && text.length === 24 ? text.slice(0, 10) : undefined;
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
