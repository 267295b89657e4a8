import { fragment } from '../../../ir/fragment.js';
import type { SortKeySyntax } from '../sort-key-syntax.js';
import { boundAsIs, isHex } from '../standard.js';
import { cell, readCell } from './text.js';

export const sortKeys: SortKeySyntax = {
  sortKey: (value) => fragment`${cell(value)} || ''`,
  compareSortKey(value, key) {
    if (typeof key === 'string' || typeof key === 'number') return [value, [boundAsIs(key)]];
    const [tag, text] = Array.isArray(key) ? key : [];
    const isValid =
      tag === 'b' ? isHex(text) : tag === 'i' ? /^-?\d{1,19}$/.test(text) : tag === 'r' && typeof text === 'string';
    if (!isValid) return undefined;
    return [
      value,
      tag === 'i' ? fragment`cast(${[boundAsIs(text)]} as integer)` : [boundAsIs(readCell(key).valueOf())],
    ];
  },
};
