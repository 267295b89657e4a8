import { expect } from 'vitest';
import { parcelWeights, resetAccounts } from '../fixtures/volume.js';
import type { LoosePresenter } from './loose.js';
import type { CaseContext } from './topic.js';
import { many } from './vocabulary.js';

/** A crate's id, and the weights of its parcels. */
export function crateCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.crate, (crate) => ({ id: crate.id, weights: many(crate.parcels, ({ weight }) => weight) }));
}

/** What `crateCard` gives for the crates from `first` to `last`. */
export function crates(first: number, last: number): { id: number; weights: number[] }[] {
  return Array.from({ length: last - first + 1 }, (_, index) => ({
    id: first + index,
    weights: parcelWeights(first + index),
  }));
}

/** An account's balance, and the amounts of its deposits. */
export function accountCard({ pm, models }: CaseContext): LoosePresenter {
  return pm.define(models.account, (account) => [account.balance, many(account.deposits, ({ amount }) => amount)]);
}

/**
 * On a pool of one: the connection is back or replaced, and no transaction is left open on it. One that was would
 * show a stale snapshot, or refuse the write.
 */
export async function expectCleanPool(context: CaseContext): Promise<void> {
  const { subject, database, from } = context;
  await expect.poll(() => subject.connectionsInUse(), { interval: 5, timeout: 5000 }).toBe(0);
  await resetAccounts(database);
  const amount = 1000 + Math.floor(Math.random() * 1e6);
  await database.execute(`update deposit set amount = ${amount}`);
  expect(await accountCard(context).first(from('account'))).toEqual([100, [amount]]);
  await subject.transaction(({ execute }) => execute('update account set balance = 1'));
  expect(await database.execute('select balance from account where id = 1')).toEqual([{ balance: 1 }]);
}
