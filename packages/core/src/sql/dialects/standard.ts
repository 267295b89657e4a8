import { unshared } from '../../base/bytes.js';
import { type Fragment, fragment, joinFragments, type Key, type OrderTerm, type ValuePart } from '../../ir/fragment.js';

/** Syntax that several dialects share. */

export const safeIntegers = `between ${Number.MIN_SAFE_INTEGER} and ${Number.MAX_SAFE_INTEGER}`;

/** Lists longer than this are bound as one value. */
export const longList = 1000;

export function quoteWith(mark: string): (name: string) => string {
  return (name) => mark + (name.includes(mark) ? name.replaceAll(mark, mark + mark) : name) + mark;
}

export function orderTerm({ expression, descending, nulls }: OrderTerm): Fragment {
  return fragment`${expression}${descending ? ' desc' : ''}${nulls ? ` nulls ${nulls}` : ''}`;
}

export function boundAsIs(value: unknown): ValuePart {
  return { kind: 'value', value, encoded: true };
}

/** One bound value that is made of the parents' keys. */
export function fromKeys(make: (keys: readonly Key[]) => unknown): Fragment {
  return late((keys) => [boundAsIs(make(keys))]);
}

export function late(sql: (keys: readonly Key[]) => Fragment): Fragment {
  return [{ kind: 'late', sql }];
}

/** Text that needs no escaping under any setting is written out, which keeps statements readable. The rest is bound. */
export function literal(text: string, cast = ''): Fragment {
  return /^[\w {}[\]":,.-]*$/.test(text) ? [`'${text}'`] : fragment`${[boundAsIs(text)]}${cast}`;
}

/** `concat(…)`, nested so that no call has more than the 100 arguments that PostgreSQL allows. */
export function concat(pieces: readonly Fragment[]): Fragment {
  if (pieces.length === 1) return pieces[0] as Fragment;
  if (pieces.length <= 100) return fragment`concat(${joinFragments(pieces)})`;
  const count = Math.ceil(pieces.length / 100);
  return concat(Array.from({ length: count }, (_, index) => concat(pieces.slice(index * 100, index * 100 + 100))));
}

export function bytesOfHex(hex: string): Uint8Array {
  if (typeof Buffer === 'function') return unshared(Buffer.from(hex, 'hex'));
  return Uint8Array.from({ length: hex.length / 2 }, (_, index) =>
    Number.parseInt(hex.slice(index * 2, index * 2 + 2), 16),
  );
}

export function isHex(value: unknown): value is string {
  return typeof value === 'string' && value.length % 2 === 0 && /^[\da-f]*$/i.test(value);
}
