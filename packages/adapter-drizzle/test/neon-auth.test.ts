import { neon, neonConfig } from '@neondatabase/serverless';
import { createDatabase, selectedDatabases, type TestDatabase } from '@pluckmap/conformance/servers';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/neon-http';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { many, pluckMap } from '../src/index.js';
import { neonService } from './support/neon-service.js';
import type { Loose } from './support/version.js';

const memos = pgTable('own_memo', { id: integer().primaryKey(), reader: text(), topic: integer() });

describe.each(selectedDatabases().filter((name) => name === 'postgres'))("Neon's $withAuth on %s", (name) => {
  const service = neonService();
  let database: TestDatabase;
  let db: Loose;

  beforeAll(async () => {
    database = await createDatabase(name);
    await database.execute(`
      create table memo (id integer primary key, reader text, topic integer);
      insert into memo values (1, 'ada', 1), (2, 'bo', 1), (3, 'ada', 1);
      create view own_memo as select * from memo where reader = coalesce(current_setting('app.reader', true), reader)`);
    neonConfig.fetchFunction = service.fetch;
    db = drizzle({ client: neon(database.url) });
  });
  afterAll(() => service.close().finally(database.drop));
  beforeEach(() => void service.tokens.splice(0));

  function cardOn(source: Loose): Loose {
    const pm: Loose = pluckMap(source, { strategy: 'batched' });
    return pm.define(memos, (memo: Loose) => many(pm.related(memos, { topic: memo.topic }), ({ id }: Loose) => id));
  }
  const all = (source: Loose) => source.select().from(memos);

  test.each<[string, (ada: Loose) => Promise<unknown>]>([
    ['a query', (ada) => cardOn(db).toObjects(all(ada))],
    ['a union', (ada) => cardOn(db).toObjects(all(ada).union(all(db)))],
    ['a query with a CTE', (ada) => cardOn(db).toObjects(all(ada.with(db.$with('unused').as(all(db)))))],
    ['a page', async (ada) => (await cardOn(db).page(all(ada), { size: 5 })).rows],
    ['the option connection', (connection) => cardOn(db).toObjects(undefined, { connection })],
    ['hand-written SQL', (connection) => cardOn(db).toObjects(sql`select * from own_memo`, { connection })],
    ['the database given to pluckMap', (ada) => cardOn(ada).toObjects()],
  ])('the token of %s reaches every statement', async (_, read) => {
    const ada = db.$withAuth('ada');
    // 0.45 also writes the latest token on the shared database.
    db.$withAuth('bo');
    expect(await read(ada)).toEqual(Array(2).fill([1, 3]));
    expect(new Set(service.tokens)).toEqual(new Set(['ada']));
  });

  test('a token may be a function', async () => {
    expect(await cardOn(db).toObjects(all(db.$withAuth(async () => 'bo')))).toEqual([[2]]);
  });

  test("a call with no token does not get an earlier call's", async () => {
    db.$withAuth('ada');
    expect(await cardOn(db).first()).toEqual([1, 2, 3]);
    expect(new Set(service.tokens)).toEqual(new Set([undefined]));
  });
});
