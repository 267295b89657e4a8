import { keyOf, mixed, type SimpleRead } from '../contestants/shop/reads.js';
import { byId } from '../data/music.js';
import { countryOf, type Shop } from '../data/shop.js';
import { pageSize, type Read } from '../speed/workloads.js';
import { type Expected, expectedJson, grouped } from './expected.js';

export function expectedOfShop(shop: Shop): (read: Read<'shop'>, turn: number) => Expected {
  const [customerOf, purchaseOf, productOf] = [byId(shop.customer), byId(shop.purchase), byId(shop.product)];
  const purchasesOf = grouped(shop.purchase, (purchase) => purchase.customer_id);
  const linesOf = grouped(shop.line, (line) => line.purchase_id);
  const brief = ({ customer_id: _, ...purchase }: Shop['purchase'][number]) => purchase;

  const reads: Record<SimpleRead, (key: number) => object[]> = {
    one: (key) => [customerOf(key)],
    withParent(key) {
      const { id, name } = customerOf(purchaseOf(key).customer_id);
      return [{ ...brief(purchaseOf(key)), customer: { id, name } }];
    },
    fifty: (key) => shop.purchase.slice(key, key + 50).map(brief),
    withChildren: (key) => [
      {
        ...brief(purchaseOf(key)),
        lines: linesOf(key).map(({ id, price, units, product_id }) => ({
          id,
          price,
          units,
          product: productOf(product_id),
        })),
      },
    ],
    page: (key) =>
      shop.customer.slice(key, key + pageSize).map(({ id, name }) => ({
        id,
        name,
        purchases: purchasesOf(id).map((purchase) => ({
          ...brief(purchase),
          lines: linesOf(purchase.id).map(({ id, price, units }) => ({ id, price, units })),
        })),
      })),
  };

  function list(turn: number): object {
    const matching = shop.customer.filter(({ country }) => country === countryOf(turn));
    const rows = matching
      .sort((a, b) => b.joined_at.localeCompare(a.joined_at))
      .slice(0, pageSize)
      .map(({ id, name, country, joined_at }) => ({
        id,
        name,
        country,
        joined_at,
        purchases: purchasesOf(id).map(brief),
      }));
    return { rows, next: '', previous: null, total: matching.length };
  }

  return (read, turn) => {
    if (read === 'list') return { ...expectedJson(list(turn)), hasToken: true };
    return expectedJson(reads[read === 'mix' ? mixed(turn) : read](keyOf(turn, shop.customer.length)));
  };
}
