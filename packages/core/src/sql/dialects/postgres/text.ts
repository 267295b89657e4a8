import type { Storage } from '../../../ir/column-type.js';
import { type Fragment, fragment } from '../../../ir/fragment.js';
import { operand } from '../../comparison.js';

export const asText = (value: Fragment): Fragment => fragment`${operand(value)}::text`;
export const quoted = (text: Fragment): Fragment => fragment`coalesce(to_json(${text})::text, 'null')`;

/** A float's own text is rounded under `extra_float_digits = 0`, the default before version 12. */
export function exactText(value: Fragment, storage: Storage | undefined): Fragment {
  if (storage !== 'float') return asText(value);
  const isFiniteFloat = fragment`pg_typeof(${value}) in ('float4'::regtype, 'float8'::regtype) and abs((${value})::float8) < 'infinity'`;
  return fragment`case when ${isFiniteFloat} then to_char((${value})::float8, '9.9999999999999999EEEE') else ${asText(value)} end`;
}
