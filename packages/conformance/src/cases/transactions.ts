import { randomUUID } from 'node:crypto';
import { json } from '@pluckmap/core';
import { expect } from 'vitest';
import { resetAccounts } from '../fixtures/volume.js';
import { collect, expectPresented, failureOf, streamedText } from '../harness/expectations.js';
import { closedGate } from '../harness/gate.js';
import { accountCard, expectCleanPool } from '../harness/scenes.js';
import type { SubjectTransaction } from '../harness/subject.js';
import { type CaseContext, servers, topic } from '../harness/topic.js';
import { count, many, one, sql } from '../harness/vocabulary.js';

/** Runs `work` on fresh accounts, in a transaction that then rolls back. */
async function rolledBack(
  context: CaseContext,
  work: (transaction: SubjectTransaction) => Promise<void>,
): Promise<void> {
  const rollback = new Error('Roll back');
  await resetAccounts(context.database);
  const error = await failureOf(() =>
    context.subject.transaction(async (transaction) => {
      await work(transaction);
      throw rollback;
    }),
  );
  if (error !== rollback) throw error;
}

async function changeAccounts({ execute }: SubjectTransaction): Promise<void> {
  await execute('update account set balance = 5');
  await execute('update deposit set amount = 7');
}

const batched = { under: ['batched'] } as const;

export const transactions = topic('transactions and snapshots', (test) => {
  test('a query built on a transaction reads inside it, relations included', async (context) => {
    await rolledBack(context, async (transaction) => {
      await changeAccounts(transaction);
      const query = context.from('account', { limit: 1 }, transaction.connection);
      await expectPresented(accountCard(context), query, [[5, [7]]]);
      expect((await accountCard(context).page(query, { size: 1 })).rows).toEqual([[5, [7]]]);
      expect(await context.pm.pluck(context.models.account, query, 'balance')).toEqual([5]);
      const balance = sql`select balance from account where id = 1`;
      expect(await context.pm.pluckAll(balance, { connection: transaction.connection })).toEqual([{ balance: 5 }]);
    });
    expect(await accountCard(context).first(context.from('account')), 'nothing was committed').toEqual([100, [100]]);
  });

  test('the connection option puts any query in the transaction', (context) =>
    rolledBack(context, async (transaction) => {
      await changeAccounts(transaction);
      for (const query of [context.from('account'), sql`select * from account`, undefined]) {
        await expectPresented(accountCard(context), query, Array(6).fill([5, [7]]), {
          connection: transaction.connection,
        });
      }
    }));

  test("the connection option wins over the query's own", { on: servers }, (context) =>
    rolledBack(context, async (writing) => {
      await changeAccounts(writing);
      const query = context.from('account', {}, writing.connection);
      const row = await context.subject.transaction(({ connection }) =>
        accountCard(context).first(query, { connection }),
      );
      expect(row).toEqual([100, [100]]);
    }),
  );

  test('a transaction on a pool of one needs no second connection', async (shared) => {
    const context = await shared.withPool(1);
    await rolledBack(context, async (transaction) => {
      await changeAccounts(transaction);
      const query = context.from('account', { limit: 3 }, transaction.connection);
      await expectPresented(accountCard(context), query, Array(3).fill([5, [7]]), { batchSize: 2, snapshot: true });
    });
    await expectCleanPool(context);
  });

  test("a stream that is left early leaves the caller's transaction able to commit", async (context) => {
    const { subject, database, from } = context;
    await resetAccounts(database);
    await subject.transaction(async ({ connection, execute }) => {
      await execute('update account set balance = 5');
      for await (const row of accountCard(context).each(from('account', {}, connection), { batchSize: 2 })) {
        expect(row).toEqual([5, [100]]);
        break;
      }
      await execute('update deposit set amount = 7');
    });
    expect(await accountCard(context).first(from('account'))).toEqual([5, [7]]);
  });

  test('the transaction can be used while a stream on it is open', (context) =>
    rolledBack(context, async ({ connection, execute }) => {
      const id = context.pm.define(context.models.crate, (crate) => crate.id);
      for await (const each of id.each(context.from('crate', { limit: 6 }, connection), { batchSize: 2 })) {
        await execute(`update account set balance = ${each} where id = ${each}`);
      }
      const accounts = context.from('account', {}, connection);
      expect(await context.pm.pluck(context.models.account, accounts, 'balance')).toEqual([1, 2, 3, 4, 5, 6]);
    }));

  test('runs that overlap on one transaction each get their own answer', (context) =>
    rolledBack(context, async ({ connection }) => {
      const card = context.pm.define(context.models.account, (account) => many(account.deposits, ({ id }) => id));
      const from = (offset: number) => context.from('account', { limit: 2, offset }, connection);
      const answers = await Promise.all([
        card.toJson(from(0)),
        streamedText(card.stream(json(), from(2), { batchSize: 1 })),
        streamedText(card.stream(json(), from(4), { batchSize: 1 })),
      ]);
      expect(answers).toEqual(['[[1],[2]]', '[[3],[4]]', '[[5],[6]]']);
    }));

  test("the query's lock is taken", { on: servers, needs: 'row locks' }, (context) =>
    rolledBack(context, async ({ connection }) => {
      const lock = (id: number) =>
        context.database.execute(`select id from account where id = ${id} for update nowait`);
      expect(await accountCard(context).toObjects(context.subject.queries.locked?.(connection))).toEqual([
        [100, [100]],
      ]);
      await expect(lock(1)).rejects.toThrow(/lock/i);
      await expect(lock(2)).resolves.toHaveLength(1);
    }),
  );

  test('row-level security applies at every depth', { on: ['postgres'] }, (context) =>
    rolledBack(context, async ({ connection, execute }) => {
      const role = `tenant_${randomUUID().replaceAll('-', '')}`;
      await execute("update deposit set holder = 'Bob' where id = 3");
      await execute("insert into deposit values (7, 1, 'Bob', 100), (8, 2, 'Ann', 100)");
      await execute(`create role ${role}`);
      for (const table of ['account', 'deposit']) {
        await execute(`grant select on ${table} to ${role}`);
        await execute(`alter table ${table} enable row level security`);
        await execute(`create policy own on ${table} using (holder = current_setting('app.holder'))`);
      }
      await execute(`set local role ${role}`);
      await execute("set local app.holder = 'Ann'");
      const card = context.pm.define(context.models.account, ({ deposits }) => [
        count(deposits),
        many(deposits, (deposit) => deposit.account.id),
      ]);
      await expectPresented(card, context.from('account', {}, connection), [
        [1, [1]],
        [0, []],
        [1, [5]],
      ]);
      const deep = context.pm.define(context.models.deposit, (deposit) =>
        one(deposit.account, ({ deposits }) => many(deposits, ({ account }) => many(account.deposits, ({ id }) => id))),
      );
      await expectPresented(deep, context.from('deposit', {}, connection), [[[1]], [[5]], null]);
    }),
  );

  test('with snapshot, a commit between two statements does not show', { on: servers, ...batched }, async (context) => {
    const { pm, models, database, from } = context;
    await resetAccounts(database);
    const gate = await closedGate(database);
    const card = pm.define(models.account, ({ deposits }) => [gate.passage, many(deposits, ({ amount }) => amount)]);
    const rows = card.toObjects(from('account', { limit: 2 }), { snapshot: true });
    await gate.reached();
    await database.execute('update deposit set amount = 7');
    await gate.open();
    expect(await rows).toEqual(Array(2).fill([1, [100]]));
  });

  test('with snapshot, a write between two statements does not show', {
    on: ['sqlite'],
    ...batched,
  }, async (context) => {
    await resetAccounts(context.database);
    const writes: Promise<unknown>[] = [];
    const onQuery = () => writes.push(context.database.execute('update deposit set amount = 7'));
    const card = accountCard({ ...context, pm: context.pluckMap({ onQuery }) });
    expect(await card.first(context.from('account'), { snapshot: true })).toEqual([100, [100]]);
    await Promise.all(writes);
    expect(await card.first(context.from('account'))).toEqual([100, [7]]);
  });

  test('a snapshot and a stream leave no transaction behind', batched, async (shared) => {
    const context = await shared.withPool(1);
    await accountCard(context).toObjects(undefined, { snapshot: true });
    await expectCleanPool(context);
    await collect(accountCard(context).each());
    await expectCleanPool(context);
  });
});
