import type { SortKeySyntax } from '../sort-key-syntax.js';
import { boundAsIs } from '../standard.js';
import { exactText, quoted } from './text.js';

export const sortKeys: SortKeySyntax = {
  sortKey: (value, storage) => quoted(exactText(value, storage)),
  compareSortKey: (value, key) =>
    typeof key === 'string' ? [value, [{ ...boundAsIs(key), verbatim: true }]] : undefined,
};
