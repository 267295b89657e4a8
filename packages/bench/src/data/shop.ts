import type { TestDatabase } from '@pluckmap/conformance/servers';
import { finishTables, storedTime } from './tables.js';

export type Shop = ReturnType<typeof shopOf>;

export const customersPerScale = 1000;
const countryCount = 40;

/** A customer has this many purchases, and a purchase this many lines. */
const fanOut = 5;
const productCount = 500;
const statuses = ['open', 'paid', 'sent', 'returned'];

function rows<Row>(count: number, make: (id: number) => Row): Row[] {
  return Array.from({ length: count }, (_, index) => make(index + 1));
}

const timeOf = (minutes: number): string => new Date(Date.UTC(2024, 0, 1) + minutes * 60_000).toISOString();
const moneyOf = (cents: number): string => (cents / 100).toFixed(2);

export function countryOf(index: number): string {
  return `Country-${index % countryCount}`;
}

/** A customer's purchases lie far apart in their table, as they do when a shop grows. */
export function shopOf(scale: number) {
  const customerCount = customersPerScale * scale;
  return {
    product: rows(productCount, (id) => ({ id, name: `Product ${id}` })),
    customer: rows(customerCount, (id) => ({
      id,
      name: `Customer ${id}`,
      email: `customer${id}@example.com`,
      phone: id % 4 === 0 ? null : `555-${String(id).padStart(7, '0')}`,
      city: `City ${id % 300}`,
      country: countryOf(id),
      points: (id * 37) % 5000,
      joined_at: timeOf((id * 7919) % 1_000_003),
    })),
    purchase: rows(customerCount * fanOut, (id) => ({
      id,
      total: moneyOf(500 + ((id * 131) % 40_000)),
      status: statuses[id % statuses.length] as string,
      placed_at: timeOf(id),
      customer_id: ((id - 1) % customerCount) + 1,
    })),
    line: rows(customerCount * fanOut * fanOut, (id) => ({
      id,
      price: moneyOf(99 + ((id * 17) % 9000)),
      units: (id % 3) + 1,
      purchase_id: Math.ceil(id / fanOut),
      product_id: ((id * 13) % productCount) + 1,
    })),
  };
}

export async function loadShop(database: TestDatabase, { product, customer, purchase, line }: Shop): Promise<void> {
  const time = storedTime(database.name);
  const tables = {
    product,
    customer: customer.map((row) => ({ ...row, joined_at: time(row.joined_at) })),
    purchase: purchase.map((row) => ({ ...row, placed_at: time(row.placed_at) })),
    line,
  };
  for (const [table, content] of Object.entries(tables)) await database.insert(table, content);
  await finishTables(database, ['customer (country, joined_at)', 'purchase (customer_id)', 'line (purchase_id)']);
}
