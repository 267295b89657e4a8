import type { Target } from '../../data/tables.js';
import { arrayRows, openPool, type Row } from '../../orms/pools.js';
import { peerEntry, type ShopEntry, type ShopReads } from './reads.js';

/** The quickest statements that were found. The database has nothing to sort, and PostgreSQL no join to plan. */
const joined = `select p.id, p.total, p.status, p.placed_at, l.id, l.price, l.units, r.id, r.name from purchase p
  left join line l on l.purchase_id = p.id left join product r on r.id = l.product_id where p.id = `;
const lateral = `select p.id, p.total, p.status, p.placed_at, l.* from purchase p left join lateral (
  select id, price, units, product_id, (select name from product r where r.id = product_id)
  from line where purchase_id = p.id offset 0) l on true where p.id = `;

function purchaseOf(rows: Row[]): object[] {
  const lines = rows
    .filter((row) => row[4] !== null)
    .sort((one, other) => one[4] - other[4])
    .map((row) => ({ id: row[4], price: row[5], units: row[6], product: { id: row[7], name: row[8] } }));
  return rows.slice(0, 1).map((row) => ({ id: row[0], total: row[1], status: row[2], placed_at: row[3], lines }));
}

/** The floor of one row with its children: the driver alone, and one joined statement that is not prepared. */
export async function enter(target: Target): Promise<ShopEntry> {
  const pool = await openPool(target);
  const sql = target.name === 'postgres' ? lateral : joined;
  const withChildren = async (key: number) => purchaseOf(await arrayRows(pool, undefined, sql + key)());
  return peerEntry({ withChildren } as unknown as ShopReads<Promise<object>>, target, pool.close);
}
