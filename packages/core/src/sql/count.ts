import { type Fragment, fragment } from '../ir/fragment.js';
import type { Model } from '../ir/model.js';
import type { Dialect } from './dialect.js';
import { isLimited, type Root, type RootSelection, rootAlias, rootStatement } from './root.js';

const nothing: RootSelection = { select: ['1 as _one'], joins: [], buildsJson: false };

/**
 * A query over which `count(*)` is the number of rows that `root` gives. A query that is distinct over plucked columns
 * needs the `selection` of its plan.
 */
export function countedRows(root: Root, model: Model, dialect: Dialect, selection = nothing): Root {
  const { select, distinct, modifier, groupBy, having, lock, once } = root;
  // The order matters only where it decides which repeats of a row a limit cuts off.
  const rows = once || modifier || lock ? root : { ...root, orderBy: undefined };
  if (!(select || distinct || modifier || groupBy || having || lock || once || isLimited(root))) return rows;
  const from: Fragment = fragment`(${rootStatement(rows, model, selection, dialect)}) as ${rootAlias}`;
  return { kind: 'clauses', alias: rootAlias, from, wrapped: true };
}
