import { jsonOf } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import type { Sketch } from './sketch.js';

interface Cell {
  readonly keys: readonly string[];
  readonly shape: Sketch;
}

/** The CSV of a sketch's results, as the manual describes it; `undefined` where the shape holds a list or a tree. */
export function csvOf(shape: Sketch, results: readonly unknown[]): string | undefined {
  const cells = cellsOf(shape, []);
  if (cells.some((cell) => cell.shape.kind === 'many' || cell.shape.kind === 'tree')) return undefined;
  const header = cells.map(({ keys }) => textCell(keys.length === 0 ? 'value' : keys.join('.')));
  const lines = results.map((result) => cells.map((cell) => spell(result, cell)));
  return [header, ...lines].map((line) => `${line.join()}\n`).join('');
}

function cellsOf(shape: Sketch, keys: readonly string[]): Cell[] {
  // Through an object, since JavaScript puts the keys that are whole numbers first.
  const members = (named: object): Cell[] =>
    Object.entries(named).flatMap(([key, member]) => cellsOf(member, [...keys, key]));
  switch (shape.kind) {
    case 'object':
      return members(Object.fromEntries(shape.entries));
    case 'tuple':
      return members(shape.items);
    case 'oneOf':
      return members({ yes: shape.yes, no: shape.no });
    case 'one':
      return cellsOf(shape.shape, keys);
    default:
      return [{ keys, shape }];
  }
}

function spell(result: unknown, { keys, shape }: Cell): string {
  const value = keys.reduce((holder: Loose, key) => holder?.[key] ?? null, result);
  if (value === null) return '';
  const isDecimal = 'column' in shape && shape.column === 'a_decimal';
  if (isDecimal || ['number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  const json = jsonOf(value);
  return json.startsWith('"') ? textCell(JSON.parse(json)) : quoted(json);
}

function textCell(text: string): string {
  return quoted(/^[=+\-@\t\r\n\0＝＋－＠]/.test(text) ? `'${text}` : text);
}

function quoted(text: string): string {
  return /^$|[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
