/** The spellings of values that a request may use. Each function gives `undefined` for any other text. */

export function parseInteger(text: string): bigint | undefined {
  return /^[+-]?\d{1,40}$/.test(text) ? BigInt(text) : undefined;
}

/** The digits in one spelling. There are no more of them than every database compares exactly. */
export function parseDecimal(text: string): string | undefined {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)(?=\.?\d)(\d{0,35})(?:\.(\d{0,30}))?$/.exec(text) ?? [];
  if (sign === undefined) return undefined;
  return `${sign === '-' ? '-' : ''}${whole || '0'}${fraction && `.${fraction}`}`;
}

export function parseFloating(text: string): number | undefined {
  // The plus of an exponent arrives as a space when nobody encoded it.
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+ -]?\d+)?$/i.test(text) ? Number(text.replace(' ', '+')) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function parseBoolean(text: string): boolean | undefined {
  return /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined;
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** No database takes both a NUL and half of a surrogate pair. */
export function isStorableText(text: string): boolean {
  return !/[\0\p{Surrogate}]/u.test(text);
}

export function isTimeOfDay(text: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?$/.test(text);
}

export interface Time {
  /** Since 1970. */
  readonly milliseconds: number;
  /** The three digits after those. */
  readonly microseconds: string;
}

const timestamp =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:\.(\d{1,9}))?)?(?:Z|([+ -])(\d\d)(?::?([0-5]\d))?)?)?$/i;
const [firstTime, lastTime] = [Date.parse('0001-01-01T00:00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')];

/** An ISO date or timestamp of the years 1 to 9999, in UTC unless it has a zone. A zone's plus may have become a space. */
export function parseTime(text: string): Time | undefined {
  const [, date, time = '00:00', seconds = ':00', fraction = '', sign, hours = '0', minutes = '0'] =
    timestamp.exec(text) ?? [];
  const digits = fraction.padEnd(6, '0');
  const iso = `${date}T${time}${seconds}.${digits.slice(0, 3)}Z`;
  const local = date === undefined ? Number.NaN : Date.parse(iso);
  // `Date.parse` takes the 30th of February for a day in March.
  if (Number.isNaN(local) || new Date(local).toISOString() !== iso || Number(hours) > 23) return undefined;
  const milliseconds = local - (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  if (milliseconds < firstTime || milliseconds > lastTime) return undefined;
  return { milliseconds, microseconds: digits.slice(3, 6) };
}

/** A real value as the text that a request would hold for it. */
export function textOfValue(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  // A whole number past 2^53 may already be rounded, and with an exponent only a float takes it.
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  const [, sign, first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e-(\d+)$/.exec(String(value)) ?? [];
  return exponent ? `${sign}0.${'0'.repeat(Number(exponent) - 1)}${first}${rest}` : String(value);
}
