import { type Fragment, fragment } from '../../../ir/fragment.js';
import type { JsonSyntax } from '../json-syntax.js';
import { bytesOfHex, concat, literal, safeIntegers } from '../standard.js';
import { asFloat, floatText, hexCell, isBinary, orNull, quoted } from './text.js';

const cut = 'char(3 using utf8mb4)';

/** A value past max_allowed_packet turns into NULL with only a warning. The mark makes that an error. */
const markCut = (text: Fragment): Fragment => fragment`coalesce(${text}, ${cut})`;

/**
 * The server converts a result to the connection's character set, which may lack a character of an output key. So
 * these go as a mark, which JSON text never holds, and the four digits of a UTF-16 unit.
 */
const unitMark = '\u0004';
const markedUnit = new RegExp(`${unitMark}(.{4})`, 'g');

function withUnits(text: string): string {
  return text.includes(unitMark)
    ? text.replace(markedUnit, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    : text;
}

/** As `floatText`, for a value of any type. Only a double whose text fills the 22 characters may have lost digits. */
function maybeDouble(value: Fragment): Fragment {
  const asJson = fragment`json_extract(json_array(${value}), '$[0]')`;
  return fragment`if(length(concat(${value})) between 21 and 24 and json_type(${asJson}) = 'DOUBLE' and charset(${value}) = 'binary', ${quoted(asJson)}, ${quoted(value)})`;
}

export const json: JsonSyntax = {
  // Each server skips the other's comment. Both lift a limit that cuts an aggregate short in silence.
  // MariaDB's ONLY_FULL_GROUP_BY wrongly refuses a correlated subquery in the `where` of a nested aggregate.
  prefix: `/*M! set statement group_concat_max_len = 1073741824, sql_mode = replace(@@sql_mode, 'ONLY_FULL_GROUP_BY', '') for */ `,
  hint: '/*+ set_var(group_concat_max_len = 1073741824) */ ',
  cell(value, { kind, storage }) {
    if (storage === 'binary') {
      // concat() and convert() refuse a vector.
      const bytes = fragment`cast(${value} as binary)`;
      return orNull(value, fragment`if(charset(${value}) = 'binary', ${hexCell(bytes)}, ${quoted(bytes)})`);
    }
    // Whether the value is bytes is asked of the server, since the model's type may not be the column's.
    const text = storage === 'float' ? floatText(value) : value;
    return orNull(
      value,
      fragment`if(${isBinary(value)}, ${hexCell(value)}, ${kind === 'unknown' && storage === 'other' ? maybeDouble(value) : quoted(text)})`,
    );
  },
  readCell: (cell) => (Array.isArray(cell) ? bytesOfHex(cell[0]) : (cell as string)),
  probe: (sample) => fragment`(${sample()})`,
  control: (character) => [`char(${character.charCodeAt(0)} using utf8mb4)`],
  literal: (text) =>
    literal(text.replace(/[\u0080-\uffff]/g, (unit) => unitMark + unit.charCodeAt(0).toString(16).padStart(4, '0'))),
  concat: (pieces) => markCut(concat(pieces)),
  // A cut list is within three bytes of the packet limit, so the padding makes it overflow and be marked.
  list: (element, orderBy) =>
    markCut(fragment`rtrim(concat('[', coalesce(group_concat(${element}${orderBy} separator ','), ''), ']   '))`),
  // group_concat sorts a null as 0 or empty text, and gives a constant term's direction to the term after it.
  listNeeds: 'rowNumbers',
  printedFloat: (value) => asFloat(floatText(value)),
  seesTypes: false,
  // A fraction, a date or text that only starts with digits does not read back as the same text.
  integer: (value, _, otherwise) =>
    orNull(
      value,
      fragment`if(hex(concat(${value})) = hex(concat(cast(${value} as signed))) and ${value} ${safeIntegers}, concat(cast(${value} as signed)), ${otherwise()})`,
    ),
  string: (value, _, otherwise) => orNull(value, fragment`if(${isBinary(value)}, ${otherwise()}, ${quoted(value)})`),
  boolean: (value, { origin }, otherwise) =>
    origin === 'declared'
      ? orNull(
          value,
          fragment`if(charset(${value}) = 'binary' and ${value} in (0, 1), if(${value}, 'true', 'false'), ${otherwise()})`,
        )
      : otherwise(),
  normalise: withUnits,
};

export const mariadbJson: JsonSyntax = {
  ...json,
  // It has only the first of those faults, and could not number one parent's rows.
  listNeeds: 'nullsPlaced',
  printedFloat: undefined,
  // MariaDB writes \u001F where JSON.stringify writes \u001f.
  normalise: (text) =>
    withUnits(text.includes('\\u00') ? text.replace(/\\(?:\\|u00[01][A-F])/g, (found) => found.toLowerCase()) : text),
};
