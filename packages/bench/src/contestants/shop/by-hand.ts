import { pageSize } from '../../speed/workloads.js';
import { listIn } from '../entry.js';
import { listBody, parseList, type ShopReads } from './reads.js';

// biome-ignore lint/suspicious/noExplicitAny: a query builder's row
type Rows = PromiseLike<any[]>;

/** The statements that users of a query builder write. Lists come in the order of their ids. */
export interface ShopQueries {
  customer(id: number): Rows;
  purchase(id: number): Rows;
  purchaseWithCustomer(id: number): Rows;
  purchasesAfter(id: number): Rows;
  linesWithProducts(purchaseId: number): Rows;
  customersAfter(id: number): Rows;
  purchasesOf(customerIds: number[]): Rows;
  linesOf(purchaseIds: number[]): Rows;
  customersIn(country: string, direction: 'asc' | 'desc', limit: number): Rows;
  countIn(country: string): Rows;
}

/** A statement for each level and a loop that links them. Statements that need not wait for each other run together. */
export function byHand(queries: ShopQueries): ShopReads<PromiseLike<object>> {
  async function customersWithPurchases(search: ReturnType<typeof parseList>): Promise<Awaited<Rows>> {
    const purchasesOf = new Map<number, object[]>();
    const customers = await queries.customersIn(search.country, search.direction, pageSize + 1);
    for (const customer of customers.slice(0, pageSize)) customer.purchases = listIn(purchasesOf, customer.id);
    for (const { id, total, status, placed_at, customer_id } of await queries.purchasesOf([...purchasesOf.keys()])) {
      purchasesOf.get(customer_id)?.push({ id, total, status, placed_at });
    }
    return customers;
  }

  return {
    one: queries.customer,
    fifty: queries.purchasesAfter,

    withParent: async (key) =>
      (await queries.purchaseWithCustomer(key)).map(({ id, total, status, placed_at, customer_id, name }) => ({
        id,
        total,
        status,
        placed_at,
        customer: { id: customer_id, name },
      })),

    async withChildren(key) {
      const [purchases, lines] = await Promise.all([queries.purchase(key), queries.linesWithProducts(key)]);
      for (const purchase of purchases) {
        purchase.lines = lines.map(({ id, price, units, product_id, name }) => ({
          id,
          price,
          units,
          product: { id: product_id, name },
        }));
      }
      return purchases;
    },

    async page(key) {
      const purchasesOf = new Map<number, object[]>();
      const linesOf = new Map<number, object[]>();
      const customers = await queries.customersAfter(key);
      for (const customer of customers) customer.purchases = listIn(purchasesOf, customer.id);
      for (const { id, total, status, placed_at, customer_id } of await queries.purchasesOf([...purchasesOf.keys()])) {
        purchasesOf.get(customer_id)?.push({ id, total, status, placed_at, lines: listIn(linesOf, id) });
      }
      for (const { id, price, units, purchase_id } of await queries.linesOf([...linesOf.keys()])) {
        linesOf.get(purchase_id)?.push({ id, price, units });
      }
      return customers;
    },

    async list(text) {
      const search = parseList(text);
      const [customers, [{ total }]] = await Promise.all([
        customersWithPurchases(search),
        queries.countIn(search.country),
      ]);
      return listBody(customers, Number(total));
    },
  };
}
