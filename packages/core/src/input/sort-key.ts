import type { ColumnType } from '../ir/column-type.js';
import type { Dialect } from '../sql/dialect.js';
import { isUuid, parseTime } from './syntax.js';

const number = /^ ?-?(\d+(\.\d*)?(e[+-]?\d{1,3})?|Infinity|NaN)$/i;

/** Whether text from a page token spells a value of a type as a server would. That is more than a filter may spell. */
export function isServerText(text: string, type: ColumnType, { input }: Dialect): boolean {
  const { kind, storage, sqlType } = type;
  // Text that is declared a UUID may lack the dashes.
  if (kind === 'uuid' && storage === 'other') return isUuid(text) || /^[\da-f]{32}$/i.test(text);
  if (storage === 'float' || storage === 'decimal') return number.test(text);
  if (storage === 'temporal')
    return type.origin === 'declared' && type.unit ? number.test(text) || isTemporal(text) : isTemporal(text);
  if (storage !== 'integer') return true;
  const digits = /^(-?\d{1,40})(\.0*)?$/.exec(text)?.[1];
  const [least, greatest] = input.integerRange(sqlType);
  return digits !== undefined && BigInt(digits) >= least && BigInt(digits) <= greatest;
}

/** Only the usual ISO forms are checked in full, since a server has many others: years BC, intervals, `DateStyle`. */
function isTemporal(text: string): boolean {
  const usual = /^(?!0000)\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?/.exec(text)?.[0];
  if (usual === undefined || text.endsWith(' BC')) return /^-?infinity$|\d\d[-:./]\d\d/.test(text);
  return parseTime(usual) !== undefined && /^[\d.:+TZ-]*$/.test(text.slice(usual.length));
}
