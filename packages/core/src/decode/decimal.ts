const decimalText = /^([+-]?)0*(\d+?|)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** A decimal with `scale` digits after the point, or `undefined` where that would drop a digit. */
export function decodeDecimal(value: unknown, scale: number | undefined): string | undefined {
  if (typeof value === 'number') return ofFloat(value, scale);
  if (typeof value !== 'string' && typeof value !== 'bigint') return undefined;
  const text = String(value);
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

/** SQLite keeps a decimal as a float, so its last digits are noise, and those of a sum more so. */
function ofFloat(value: number, scale: number | undefined): string | undefined {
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
