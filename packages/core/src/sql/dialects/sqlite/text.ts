import type { Cell } from '../../../drivers/session.js';
import { type Fragment, fragment } from '../../../ir/fragment.js';
import { bytesOfHex, safeIntegers } from '../standard.js';

// Any column can hold a value of any type, so what is selected depends on `typeof`, row by row.

/** Joining with '' drops the mark that would make json_quote take JSON text for JSON. */
export const quoted = (value: Fragment): Fragment => fragment`json_quote(${value} || '')`;
export const allDigits = (value: Fragment): Fragment => fragment`printf('%!.17g', ${value})`;
const tagged = (tag: string, text: Fragment): Fragment => fragment`'["${tag}","' || ${text} || '"]'`;

export function cell(given: Fragment): Fragment {
  const value = fragment`(${given})`;
  const integer = fragment`iif(${value} ${safeIntegers}, ${value}, ${tagged('i', value)})`;
  const [real, blob] = [tagged('r', allDigits(value)), tagged('b', fragment`hex(${value})`)];
  return fragment`case typeof(${value}) when 'integer' then ${integer} when 'text' then ${quoted(value)} when 'null' then 'null' when 'real' then ${real} else ${blob} end`;
}

export function readCell(json: unknown): Cell {
  if (!Array.isArray(json)) return json as string | number;
  const [tag, text] = json as [string, string];
  if (tag === 'i') return BigInt(text);
  if (tag === 'b') return bytesOfHex(text);
  const real = Number(text.replace('Inf', 'Infinity'));
  // The box tells a whole real from an integer, which a driver may give as a bigint.
  return Number.isInteger(real) ? Object(real) : real;
}
