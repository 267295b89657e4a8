import { Kysely } from 'kysely';
import type { Shop } from '../../data/shop.js';
import type { Target } from '../../data/tables.js';
import { kyselyDialect } from '../../orms/kysely.js';
import { openPool } from '../../orms/pools.js';
import { pageSize } from '../../speed/workloads.js';
import { byHand } from './by-hand.js';
import { peerEntry, purchaseColumns, type ShopEntry } from './reads.js';

/** `jsonArrayFrom` would change the decimals and timestamps, so lists are linked by hand. */
export async function enter(target: Target): Promise<ShopEntry> {
  const pool = await openPool(target);
  const db = new Kysely<{ [Table in keyof Shop]: Shop[Table][number] }>({ dialect: kyselyDialect(pool) });
  const purchases = () => db.selectFrom('purchase').select(purchaseColumns);
  const lines = () => db.selectFrom('line').select(['line.id', 'price', 'units']).orderBy('line.id');
  const reads = byHand({
    customer: (id) => db.selectFrom('customer').selectAll().where('id', '=', id).execute(),
    purchase: (id) => purchases().where('id', '=', id).execute(),
    purchaseWithCustomer: (id) =>
      db
        .selectFrom('purchase')
        .innerJoin('customer', 'customer.id', 'customer_id')
        .select(['purchase.id', 'total', 'status', 'placed_at', 'customer_id', 'name'])
        .where('purchase.id', '=', id)
        .execute(),
    purchasesAfter: (id) => purchases().where('id', '>', id).orderBy('id').limit(50).execute(),
    linesWithProducts: (id) =>
      lines()
        .innerJoin('product', 'product.id', 'product_id')
        .select(['product_id', 'name'])
        .where('purchase_id', '=', id)
        .execute(),
    customersAfter: (id) =>
      db.selectFrom('customer').select(['id', 'name']).where('id', '>', id).orderBy('id').limit(pageSize).execute(),
    purchasesOf: (ids) => purchases().select('customer_id').where('customer_id', 'in', ids).orderBy('id').execute(),
    linesOf: (ids) => lines().select('purchase_id').where('purchase_id', 'in', ids).execute(),
    customersIn: (country, direction, limit) =>
      db
        .selectFrom('customer')
        .select(['id', 'name', 'country', 'joined_at'])
        .where('country', '=', country)
        .orderBy('joined_at', direction)
        .orderBy('id')
        .limit(limit)
        .execute(),
    countIn: (country) =>
      db.selectFrom('customer').select(db.fn.countAll().as('total')).where('country', '=', country).execute(),
  });
  return peerEntry(reads, target, pool.close);
}
