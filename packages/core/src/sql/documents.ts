import type { ColumnType } from '../ir/column-type.js';
import type { Column, Model } from '../ir/model.js';
import { isOwnTable, type Root, readsOneTable } from './root.js';
import { type Context, plainText } from './tables.js';

/**
 * MySQL copies each JSON or spatial value of a row into the sort, which fails if one does not fit. So the rows are sorted
 * without them, and then joined to their own table:
 *
 *     select post.title, again.body from post left join post as again on again.id = post.id order by post.title
 */

const documentFamilies = /^(json|geom.*|.*(point|linestring|polygon))$/;

/** Whether a value may be such a document, as far as its model can tell. */
export function mayBeDocument({ storage, kind }: ColumnType): boolean {
  return (
    storage === 'opaque' || (storage === 'other' && kind === 'unknown') || (storage === 'binary' && kind === 'binary')
  );
}

/** A `text` or `blob` is copied too, at up to 64 KB. The default buffer has room for two beside the rest of a row. */
export const maxShortBlobs = 2;

export function mayBeShortBlob({ storage, sqlType = 'text' }: ColumnType): boolean {
  return (storage === 'text' || storage === 'binary') && /^(text|blob)/.test(sqlType);
}

/** The key by which a column is fetched after the sort. `undefined` if it is no document, or its table has no key. */
export function keyOfDocument(model: Model, column: Column, { catalog }: Context): Column[] | undefined {
  if (column.compute || !mayBeDocument(column.type)) return undefined;
  const table = catalog?.table(model);
  if (!table?.isPlain || !documentFamilies.test(table.columns.get(column.name)?.family ?? '')) return undefined;
  const { primaryKey, columns } = table;
  // Either may be out of date, so the model and the catalog must agree.
  const key = model.primaryKey.filter(({ name, compute }) => !compute && !columns.get(name)?.repeatsTimes);
  const isKey = primaryKey.length > 0 && primaryKey.every((name) => key.some((column) => column.name === name));
  return isKey && key.length === model.primaryKey.length ? key : undefined;
}

/** Whether a query gives rows of the model's table as they are stored, so that a join finds the same values. */
export function isOwnRows(query: Root, model: Model): boolean {
  return !query.outputs && !query.selected && readsOneTable(query) && isOwnTable(query, model);
}

/** Whether it also puts them in another order than that of their key. */
export function sortsOwnRows(root: Root, model: Model): boolean {
  const [first] = root.orderBy ?? [];
  if (!first || !isOwnRows(root, model)) return false;
  const key = model.primaryKey[0]?.name;
  return ![key, `${root.alias}.${key}`].includes(plainText(first.expression));
}
