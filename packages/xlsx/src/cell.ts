import { type Format, LimitError } from '@pluckmap/core';
import { fixedPointStyleIndex, styleIndex } from './styles.js';
import { escapeText } from './xml.js';

export type Column = ReturnType<Parameters<Format['write']>[0]['cells']>[number];

const maxCharacters = 32_767;
const maxDigits = 15;
const smallestNumber = 2.2251e-308;
const largestNumber = 9.99999999999999e307;

const millisecondsPerDay = 86_400_000;
const dayZero = Date.UTC(1899, 11, 30);
// Excel counts a 29 February 1900 that never was, and LibreOffice does not, so they disagree on every day before it.
const earliestTime = Date.UTC(1900, 2, 1);
const endOfTime = Date.UTC(10_000, 0, 1);

export function headerCell(address: string, column: Column): string {
  return textCell(address, column, column.name, styleIndex('header'));
}

/** The XML of one cell, or nothing for a null. It goes by the value, since an ORM may map a column to anything. */
export function valueCell(address: string, column: Column, value: unknown): string {
  if (value === null || value === undefined) return '';
  switch (typeof value) {
    case 'string':
      return stringCell(address, column, value);
    case 'number':
      return numberCell(address, column, value);
    case 'bigint':
      return decimalCell(address, column, String(value));
    case 'boolean':
      return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
    default:
      return value instanceof Date ? timeCell(address, column, value) : jsonCell(address, column, value);
  }
}

function stringCell(address: string, column: Column, text: string): string {
  switch (column.type) {
    case 'integer':
    case 'bigint':
    case 'decimal':
      return decimalCell(address, column, text);
    case 'date':
      return dateCell(address, column, text);
    default:
      return textCell(address, column, text);
  }
}

function numberCell(address: string, column: Column, value: number): string {
  // A float is stored bit for bit. A whole number of 16 digits would be shown with another last digit.
  const isWhole = column.type !== 'float' && Number.isInteger(value);
  if (isWhole && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return decimalCell(address, column, String(value));
  return inRange(value) ? numericCell(address, value, styleIndex('general')) : textCell(address, column, String(value));
}

function inRange(value: number): boolean {
  return value === 0 || (Math.abs(value) >= smallestNumber && Math.abs(value) <= largestNumber);
}

function decimalCell(address: string, column: Column, text: string): string {
  const [, whole, fraction = ''] = /^-?(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return textCell(address, column, text);
  let places = fraction.length;
  while (fraction[places - 1] === '0') places--;
  const digits = (whole + fraction.slice(0, places)).replace(/^0+/, '').length;
  const value = Number(text);
  const isExact = digits === 0 || (digits <= maxDigits && value !== 0 && inRange(value));
  return isExact ? numericCell(address, value, fixedPointStyleIndex(fraction.length)) : textCell(address, column, text);
}

function dateCell(address: string, column: Column, text: string): string {
  const date = new Date(`${text}T00:00:00Z`);
  // Date would roll 30 February, which MySQL and SQLite can store, over into March.
  const fits = hasSerial(date) && date.toISOString().slice(0, 10) === text;
  return fits ? timeCell(address, column, date) : textCell(address, column, text);
}

function hasSerial(date: Date): boolean {
  return date.getTime() >= earliestTime && date.getTime() < endOfTime;
}

function timeCell(address: string, column: Column, date: Date): string {
  if (!hasSerial(date)) return jsonCell(address, column, date);
  const elapsed = date.getTime() - dayZero;
  const isDay = column.type === 'date' && elapsed % millisecondsPerDay === 0;
  const style = isDay ? 'date' : elapsed % 1000 === 0 ? 'seconds' : 'milliseconds';
  return numericCell(address, elapsed / millisecondsPerDay, styleIndex(style));
}

/** Any other value is spelled as in the JSON, without the quotes if that is a string. */
function jsonCell(address: string, column: Column, value: unknown): string {
  const json: string | undefined = JSON.stringify(value, spellBigintsAndBytes);
  if (json === undefined || json === 'null') return '';
  return textCell(address, column, json.startsWith('"') ? JSON.parse(json) : json);
}

function spellBigintsAndBytes(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A Buffer's own toJSON has already run on `value`.
  const original = this[key];
  if (original instanceof Uint8Array) return btoa(Array.from(original, (byte) => String.fromCharCode(byte)).join(''));
  return typeof value === 'bigint' ? String(value) : value;
}

function numericCell(address: string, value: number, style: number): string {
  return `<c r="${address}" s="${style}"><v>${value}</v></c>`;
}

/** Text sits in its cell. A table of shared strings would have to stay in memory until the end. */
function textCell(address: string, column: Column, text: string, style = textStyle(text)): string {
  if (text.length > maxCharacters) {
    throw new LimitError(
      `An xlsx cell holds at most 32,767 characters, and ${address} has ${text.length.toLocaleString('en-US')}. ` +
        'Shorten it with map(), or use csv().',
      { path: column.path },
    );
  }
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
}

function textStyle(text: string): number {
  return styleIndex(/^[=+\-@\t\r\n\0＝＋－＠]/.test(text) ? 'quoted' : 'general');
}
