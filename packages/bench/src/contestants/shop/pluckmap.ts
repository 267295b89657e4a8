import { columns, json, many, one, type PluckMapOptions, type Presenter } from '@pluckmap/core';
import type { Target } from '../../data/tables.js';
import { type Adapted, type AdapterName, adapt } from '../../orms/adapters.js';
import { pageSize } from '../../speed/workloads.js';
import { readOf, type ShopEntry, type ShopReads, type SimpleRead } from './reads.js';

type Query = (key: unknown) => unknown;

function presentersOf({ pm, models, withId, after }: Adapted) {
  const purchase = pm.define(models.purchase, (row) => columns(row, { except: ['customer_id'] }));
  const line = pm.define(models.line, ({ id, price, units }) => ({ id, price, units }));
  const withParent = purchase.extend((row) => ({ customer: one(row.customer, ({ id, name }) => ({ id, name })) }));
  const lineWithProduct = line.extend((row) => ({ product: one(row.product, ({ id, name }) => ({ id, name })) }));
  const withChildren = purchase.extend((row) => ({ lines: many(row.lines, lineWithProduct) }));
  const purchaseWithLines = purchase.extend((row) => ({ lines: many(row.lines, line) }));
  const history = pm.define(models.customer, ({ id, name, purchases }) => ({
    id,
    name,
    purchases: many(purchases, purchaseWithLines),
  }));
  const listed = pm.define(models.customer, ({ id, name, country, joined_at, purchases }) => ({
    id,
    name,
    country,
    joined_at,
    purchases: many(purchases, purchase),
  }));
  const simple: Record<SimpleRead, [Presenter, Query]> = {
    one: [pm.define(models.customer, (row) => columns(row)), (key) => withId('customer', key)],
    withParent: [withParent, (key) => withId('purchase', key)],
    fifty: [purchase, (key) => after('purchase', key, 50)],
    withChildren: [withChildren, (key) => withId('purchase', key)],
    page: [history, (key) => after('customer', key, pageSize)],
  };
  return { simple, listed };
}

/** With `prepare`, each query is read once. Otherwise it is built in every call. */
export async function enter(target: Target, adapter: AdapterName, options?: PluckMapOptions): Promise<ShopEntry> {
  const adapted = await adapt[adapter](target, options);
  const { simple, listed } = presentersOf(adapted);
  const format = json();

  function callOf([presenter, query]: [Presenter, Query]): (key: number) => Promise<Uint8Array> {
    if (!options?.prepare) return (key) => presenter.render(format, query(key));
    const prepared = presenter.prepare(query(adapted.placeholder('key')));
    return (key) => prepared.render(format, { params: { key } });
  }

  const reads = Object.fromEntries(Object.entries(simple).map(([read, each]) => [read, callOf(each)]));
  // The baseline may be from before lists.
  const list = listed.list?.({ filter: ['country'], sort: ['joined_at'], total: true });
  const search = async (text: string): Promise<Uint8Array> => Buffer.from(await list.toJson(text));
  return {
    callFor: ({ read }) => readOf({ ...reads, list: search } as ShopReads<Promise<Uint8Array>>, read, target),
    close: adapted.close,
  };
}
