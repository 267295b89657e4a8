import { setTimeout as delay } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/postgres-js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { many, pluckMap } from '../src/index.js';
import { useLibrary } from './support/library.js';
import { generalTargets } from './support/targets.js';
import type { Loose } from './support/version.js';

describe.each(generalTargets.filter(({ name }) => name.startsWith('postgres.js')))('$name', (target) => {
  const library = useLibrary(target);
  const stored = async () => (await library.database.execute('select id from author where id > 3')).map(({ id }) => id);
  const insert = (id: number) => sql.raw(`insert into author values (${id}, 'New')`);
  const sleeper = (db: Loose, seconds: number): Loose =>
    pluckMap(db).define(library.authors, () => sql`pg_sleep(${seconds})::text`);
  const shelf = (db: Loose): Loose =>
    pluckMap(db).define(library.authors, (author: Loose) => many(author.books, ({ title }: Loose) => title));

  async function poolOfOne(options?: object): Promise<Loose> {
    const { db, close } = await target.driver(library.database, library.config, { poolSize: 1, ...options });
    onTestFinished(() => close().finally(() => library.run('delete from author where id > 3')));
    return db;
  }

  test('on a pool of one, a stream does not commit a transaction that was begun in SQL', async () => {
    const db = await poolOfOne();
    await db.execute(sql`begin`);
    await db.execute(insert(4));
    const rows: unknown[] = [];
    for await (const row of shelf(db).each(undefined, { batchSize: 2 })) rows.push(row);
    await db.execute(sql`rollback`);
    expect([rows.length, await stored()]).toEqual([4, []]);
  });

  test('on a pool of one, an abort does not undo a transaction that was begun in SQL', async () => {
    const db = await poolOfOne();
    await db.execute(sql`begin`);
    await db.execute(insert(4));
    const signal = AbortSignal.timeout(50);
    await expect(sleeper(db, 0.5).first(undefined, { signal })).rejects.toMatchObject({ name: 'TimeoutError' });
    await db.execute(sql`commit`);
    expect(await stored()).toEqual([4]);
  });

  test('aborts of short reads never cancel the writes that follow them', async () => {
    const db = await poolOfOne();
    const slow = sleeper(db, 0.004);
    for (let id = 4; id < 24; id++) {
      const controller = new AbortController();
      const read = slow.first(undefined, { signal: controller.signal }).catch(() => {});
      const write = delay(1).then(() => db.execute(sql`${insert(id)} returning pg_sleep(0.01)`));
      await delay(id % 6);
      controller.abort();
      await Promise.all([read, write]);
    }
    expect(await stored()).toHaveLength(20);
  });

  test('a stream on a reserved connection lets the application write', async () => {
    const pool = (await poolOfOne()).$client;
    const reserved = Object.assign(await pool.reserve(), { options: pool.options });
    const db = drizzle({ client: reserved, ...library.config });
    let id = 4;
    for await (const _ of shelf(db).each(undefined, { batchSize: 1 })) await db.execute(insert(id++));
    reserved.release();
    expect(await stored()).toEqual([4, 5, 6]);
  });

  test("inside a transaction, the pool's transform applies as it does to Drizzle's select", async () => {
    const from = (value: unknown) => (typeof value === 'string' ? `${value}!` : value);
    const db = await poolOfOne({ fetch_types: false, transform: { value: { from } } });
    const { authors } = library;
    await db.transaction(async (tx: Loose) => {
      const query = () => tx.select().from(authors).orderBy(authors.id);
      const names = (await query()).map(({ name }: Loose) => name);
      expect(await pluckMap(db).pluck(authors, query(), 'name')).toEqual(names);
    });
  });
});
