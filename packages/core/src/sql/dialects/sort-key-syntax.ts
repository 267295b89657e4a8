import type { Storage } from '../../ir/column-type.js';
import type { Fragment } from '../../ir/fragment.js';

/** How a row's place in an order goes into a page token, and comes back out. */
export interface SortKeySyntax {
  /** JSON text that holds the exact value of an order term, for a page token. */
  sortKey(value: Fragment, storage: Storage | undefined): Fragment;
  /** Both sides of a comparison with what `sortKey` gave. `undefined` when it could not have given that. */
  compareSortKey(
    value: Fragment,
    key: unknown,
    storage: Storage | undefined,
  ): readonly [Fragment, Fragment] | undefined;
}
