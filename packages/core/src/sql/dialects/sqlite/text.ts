import type { Cell } from '../../../drivers/session.js';
import type { Storage } from '../../../ir/column-type.js';
import { type Fragment, fragment } from '../../../ir/fragment.js';
import { bytesOfHex, safeIntegers } from '../standard.js';

// Any column can hold a value of any type, so what is selected depends on `typeof`, row by row.

/** Joining with '' drops the mark that would make json_quote take JSON text for JSON. */
export const quoted = (value: Fragment): Fragment => fragment`json_quote(${value} || '')`;
const tagged = (tag: string, text: Fragment): Fragment => fragment`'["${tag}","' || ${text} || '"]'`;

/**
 * A real as JSON, exactly. SQLite 3.49 and others print and parse reals wrongly below 1e-80 and above 1e100, so those
 * travel as `[m,f]`, which stands for `m*f*f*f*f`. `f` is a power of two, so scaling by it loses nothing.
 */
export function realText(value: Fragment, storage: Storage | undefined): Fragment {
  const plain = fragment`printf('%!.17g', ${value})`;
  if (storage === 'integer' || storage === 'text') return plain;
  const scaled = (exponent: number): Fragment => {
    const factor = (2 ** exponent).toExponential();
    return fragment`printf('[%!.17g,${factor}]', ${value}${` / ${factor}`.repeat(4)})`;
  };
  const size = fragment`abs(${value})`;
  return fragment`case when ${size} between 1e-60 and 1e60 or ${size} in (0, 9e999) then ${plain} when ${size} < 1e-180 then ${scaled(-200)} when ${size} < 1 then ${scaled(-100)} when ${size} < 1e180 then ${scaled(100)} else ${scaled(200)} end`;
}

function readReal(text: string): number {
  if (!text.startsWith('[')) return Number(text.replace('Inf', 'Infinity'));
  const [scaled = Number.NaN, factor = Number.NaN] = text.slice(1, -1).split(',').map(Number);
  return scaled * factor * factor * factor * factor;
}

export function cell(given: Fragment, storage?: Storage): Fragment {
  const value = fragment`(${given})`;
  const integer = fragment`iif(${value} ${safeIntegers}, ${value}, ${tagged('i', value)})`;
  const [real, blob] = [tagged('r', realText(value, storage)), tagged('b', fragment`hex(${value})`)];
  return fragment`case typeof(${value}) when 'integer' then ${integer} when 'text' then ${quoted(value)} when 'null' then 'null' when 'real' then ${real} else ${blob} end`;
}

export function readCell(json: unknown): Cell {
  if (!Array.isArray(json)) return json as string | number;
  const [tag, text] = json as [string, string];
  if (tag === 'i') return BigInt(text);
  if (tag === 'b') return bytesOfHex(text);
  const real = readReal(text);
  // The box tells a whole real from an integer, which a driver may give as a bigint.
  return Number.isInteger(real) ? Object(real) : real;
}
