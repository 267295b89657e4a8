import { charCode } from '../base/char-code.js';

const decimalText = /^([+-]?)0*((?:[1-9]\d*)?)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** A decimal with `scale` digits after the point, or `undefined` where that would drop a digit. */
export function decodeDecimal(value: unknown, scale: number | undefined): string | undefined {
  if (typeof value === 'number') return ofFloat(value, scale);
  if (typeof value !== 'string' && typeof value !== 'bigint') return undefined;
  const text = String(value);
  if (isCanonical(text, scale)) return text;
  if (text === 'NaN' || text === 'Infinity' || text === '-Infinity') return text;
  const match = /\d/.test(text) ? decimalText.exec(text) : null;
  if (!match) return undefined;

  const [, sign, digitsBefore = '', digitsAfter = '', exponent = '0'] = match;
  const point = digitsBefore.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (digitsBefore + digitsAfter).padEnd(point, '0');
  const whole = digits.slice(0, Math.max(0, point)) || '0';
  let fraction = digits.slice(Math.max(0, point));
  if (scale !== undefined) {
    if (/[1-9]/.test(fraction.slice(scale))) return undefined;
    fraction = fraction.slice(0, scale).padEnd(scale, '0');
  }
  return (sign === '-' && /[1-9]/.test(digits) ? '-' : '') + whole + (fraction ? `.${fraction}` : '');
}

/** Whether the text is a decimal that is not negative, and already as it should be. Nearly every value is. */
function isCanonical(text: string, scale: number | undefined): boolean {
  const { length } = text;
  let point = length;
  for (let index = 0; index < length; index++) {
    const code = charCode(text, index);
    if (code === 0x2e && point === length) point = index;
    else if (code < 0x30 || code > 0x39) return false;
  }
  if (point === 0 || point === length - 1 || (point > 1 && charCode(text, 0) === 0x30)) return false;
  return scale === undefined || scale === Math.max(0, length - point - 1);
}

const powersOfTen = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

/** How many of its last place a float is, if it is positive, small, and the nearest to a decimal of this scale; else -1. */
function unitsOf(value: number, scale: number): number {
  if (scale >= powersOfTen.length) return -1;
  const power = powersOfTen[scale] as number;
  const units = Math.round(value * power);
  return units > 0 && units < 2 ** 31 && units / power === value ? units | 0 : -1;
}

/** `toFixed` takes several times as long. */
function ofUnits(units: number, scale: number): string {
  if (scale === 0) return String(units);
  const power = powersOfTen[scale] as number;
  const whole = Math.floor(units / power);
  return `${whole}.${String(units - whole * power).padStart(scale, '0')}`;
}

/** SQLite keeps a decimal as a float, so its last digits are noise, and those of a sum more so. */
function ofFloat(value: number, scale: number | undefined): string | undefined {
  const units = scale === undefined ? -1 : unitsOf(value, scale);
  if (units >= 0) return ofUnits(units, scale as number);
  if (scale === undefined || Math.abs(value) >= 1e15)
    return decodeDecimal(String(Number(value.toPrecision(15))), scale);
  if (scale > 6) return decodeDecimal(String(value), scale) ?? decodeDecimal(value.toPrecision(15), scale);
  const rounded = value.toFixed(scale);
  const number = Number(rounded);
  if (number === value)
    return Math.abs(value) < 1e8 && value !== 0 ? rounded : (decodeDecimal(String(value), scale) ?? rounded);
  const isNoise = Math.abs(number - value) <= Math.max(10 ** -(scale + 4), Math.abs(value) * 1e-15);
  return isNoise ? decodeDecimal(rounded, scale) : undefined;
}
