import { UnsupportedError } from '../../../errors.js';
import type { Storage } from '../../../ir/column-type.js';
import { type Fragment, fragment } from '../../../ir/fragment.js';
import type { SortKeySyntax } from '../sort-key-syntax.js';
import { boundAsIs, bytesOfHex, isHex } from '../standard.js';
import { asFloat, floatText, hexCell, isBinary, orNull, quoted } from './text.js';

/** An enum sorts by position but compares as text, and a FLOAT prints with fewer digits than it has. */
function sortable(value: Fragment, storage: Storage | undefined): Fragment {
  return storage === 'enum' || storage === 'float' ? asFloat(value) : value;
}

export const sortKeys: SortKeySyntax = {
  sortKey(value, storage) {
    if (storage === 'opaque') {
      throw new UnsupportedError(
        'A page cannot be ordered by a JSON or BIT column here, since a token could not be compared with it. Order by a cast of it.',
      );
    }
    const exact = sortable(value, storage);
    const number = fragment`concat('{"n":', ${quoted(storage === 'float' ? floatText(exact) : exact)}, '}')`;
    return orNull(
      value,
      fragment`if(${isBinary(exact)}, ${hexCell(exact)}, if(charset(${exact}) = 'binary', ${number}, ${quoted(exact)}))`,
    );
  },
  compareSortKey(value, key, storage) {
    const exact = sortable(value, storage);
    if (typeof key === 'string') return [exact, [boundAsIs(key)]];
    if (Array.isArray(key)) return isHex(key[0]) ? [exact, [boundAsIs(bytesOfHex(key[0]))]] : undefined;
    const text = (key as { n?: unknown }).n;
    if (typeof text !== 'string') return undefined;
    // Dates are of the binary character set too; they compare well as text, and numbers do not.
    return [
      exact,
      /^-?\d{1,35}(\.\d{1,30})?$/.test(text)
        ? fragment`cast(${[boundAsIs(text)]} as decimal(65, 30))`
        : [boundAsIs(text)],
    ];
  },
};
