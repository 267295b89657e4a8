import { type Fragment, fragment } from '../../../ir/fragment.js';

export const isBinary = (value: Fragment): Fragment => fragment`charset(concat(${value})) = 'binary'`;
export const asUtf8 = (value: Fragment): Fragment => fragment`convert(concat(${value}) using utf8mb4)`;
export const quoted = (value: Fragment): Fragment => fragment`json_quote(${asUtf8(value)})`;
export const hexCell = (value: Fragment): Fragment => fragment`concat('["', hex(concat(${value})), '"]')`;
export const orNull = (value: Fragment, text: Fragment): Fragment => fragment`if((${value}) is null, 'null', ${text})`;
export const asFloat = (value: Fragment): Fragment => fragment`(${value}) + 0e0`;

/**
 * MySQL writes a computed double in 22 characters, which beside a long exponent drops digits. JSON keeps them, but would
 * lengthen a FLOAT, which is told by its text changing when it is widened.
 */
export function floatText(value: Fragment): Fragment {
  const text = fragment`concat(${value})`;
  const isRounded = fragment`abs(${value}) not between 1e-9 and 1e99 and ${asFloat(text)} <> (${value}) and ${text} = concat(${asFloat(value)})`;
  return fragment`if(${isRounded}, concat(json_extract(json_array(${value}), '$[0]')), ${text})`;
}

export const noLimit = '18446744073709551615';
