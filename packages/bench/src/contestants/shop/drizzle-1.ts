import { eq, gt, sql } from 'drizzle-orm-1';
import type { Target } from '../../data/tables.js';
import { openDrizzle1 } from '../../orms/drizzle-1.js';
import { pageSize } from '../../speed/workloads.js';
import { listBody, parseList, peerEntry, type ShopEntry, type SimpleRead } from './reads.js';

interface Query extends PromiseLike<object[]> {
  prepare(name: string): { execute(values: { key: number }): PromiseLike<object[]> };
}

const orderBy = { id: 'asc' } as const;
const purchaseColumns = { id: true, total: true, status: true, placed_at: true } as const;
const lineColumns = { id: true, price: true, units: true } as const;

export async function enter(target: Target, { prepared = false } = {}): Promise<ShopEntry> {
  const { db, tables, close } = await openDrizzle1(target);
  const { customer, purchase } = tables;
  const { id, total, status, placed_at } = purchase;

  const queries: Record<SimpleRead, (key: number) => Query> = {
    one: (key) => db.select().from(customer).where(eq(customer.id, key)),
    withParent: (key) =>
      db
        .select({ id, total, status, placed_at, customer: { id: customer.id, name: customer.name } })
        .from(purchase)
        .innerJoin(customer, eq(customer.id, purchase.customer_id))
        .where(eq(id, key)),
    fifty: (key) => db.select({ id, total, status, placed_at }).from(purchase).where(gt(id, key)).orderBy(id).limit(50),
    withChildren: (key) =>
      db.query.purchase.findMany({
        columns: purchaseColumns,
        where: { id: { eq: key } },
        with: { lines: { columns: lineColumns, orderBy, with: { product: true } } },
      }),
    page: (key) =>
      db.query.customer.findMany({
        columns: { id: true, name: true },
        where: { id: { gt: key } },
        orderBy,
        limit: pageSize,
        with: { purchases: { columns: purchaseColumns, orderBy, with: { lines: { columns: lineColumns, orderBy } } } },
      }),
  };

  // A statement is prepared at its first call, because some do not run on MariaDB.
  function preparedRead(read: SimpleRead): (key: number) => PromiseLike<object[]> {
    let statement: ReturnType<Query['prepare']> | undefined;
    return (key) => {
      statement ??= queries[read](sql.placeholder('key') as never).prepare(read);
      return statement.execute({ key });
    };
  }

  async function list(search: string): Promise<object> {
    const { country, direction } = parseList(search);
    const [customers, count] = await Promise.all([
      db.query.customer.findMany({
        columns: { id: true, name: true, country: true, joined_at: true },
        where: { country: { eq: country } },
        orderBy: { joined_at: direction, id: 'asc' },
        limit: pageSize + 1,
        with: { purchases: { columns: purchaseColumns, orderBy } },
      }),
      db.$count(customer, eq(customer.country, country)),
    ]);
    return listBody(customers as never, count);
  }

  const names = Object.keys(queries) as SimpleRead[];
  const reads = prepared ? (Object.fromEntries(names.map((read) => [read, preparedRead(read)])) as never) : queries;
  return peerEntry({ ...reads, list }, target, close);
}
