import type { Target } from '../../data/tables.js';
import { openKnex } from '../../orms/knex.js';
import { pageSize } from '../../speed/workloads.js';
import { byHand } from './by-hand.js';
import { peerEntry, purchaseColumns, type ShopEntry } from './reads.js';

export async function enter(target: Target): Promise<ShopEntry> {
  const knex = openKnex(target);
  const reads = byHand({
    customer: (id) => knex('customer').where('id', id),
    purchase: (id) => knex('purchase').select(purchaseColumns).where('id', id),
    purchaseWithCustomer: (id) =>
      knex('purchase')
        .select('purchase.id', 'total', 'status', 'placed_at', 'customer_id', 'name')
        .join('customer', 'customer.id', 'customer_id')
        .where('purchase.id', id),
    purchasesAfter: (id) => knex('purchase').select(purchaseColumns).where('id', '>', id).orderBy('id').limit(50),
    linesWithProducts: (id) =>
      knex('line')
        .select('line.id', 'price', 'units', 'product_id', 'name')
        .join('product', 'product.id', 'product_id')
        .where('purchase_id', id)
        .orderBy('line.id'),
    customersAfter: (id) => knex('customer').select('id', 'name').where('id', '>', id).orderBy('id').limit(pageSize),
    purchasesOf: (ids) => knex('purchase').whereIn('customer_id', ids).orderBy('id'),
    linesOf: (ids) =>
      knex('line').select('id', 'price', 'units', 'purchase_id').whereIn('purchase_id', ids).orderBy('id'),
    customersIn: (country, direction, limit) =>
      knex('customer')
        .select('id', 'name', 'country', 'joined_at')
        .where('country', country)
        .orderBy('joined_at', direction)
        .orderBy('id')
        .limit(limit),
    countIn: (country) => knex('customer').count({ total: '*' }).where('country', country),
  });
  return peerEntry(reads, target, () => knex.destroy());
}
