import { EventEmitter } from 'node:events';
import { PGlite } from '@electric-sql/pglite';
import initSqlJs from 'sql.js';
import { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { count, many, pluckMap, QueryError, sql, sum } from '../src/index.js';
import { blog, july, june, Post, seedBlog, Writer } from './blog.js';
import { expectRows } from './connect.js';

/** As much of `pg` as TypeORM uses, over one PGlite. */
function pgOver(database: PGlite) {
  class Pool extends EventEmitter {
    connect(callback: (error: null, client: Pool, release: () => void) => void) {
      callback(null, this, () => {});
    }
    query(text: string, params?: unknown[]) {
      return database.query(text, params);
    }
    getTypeParser(oid: number) {
      return (text: string) => database.parsers[oid]?.(text, oid) ?? text;
    }
    end(callback: (error?: unknown) => void) {
      database.close().then(() => callback(), callback);
    }
  }
  return { Pool };
}

let saves = 0;

const drivers = {
  'sql.js': async () => ({ type: 'sqljs', driver: await initSqlJs(), autoSave: true, autoSaveCallback: () => saves++ }),
  PGlite: async () => ({ type: 'postgres', driver: pgOver(new PGlite()), installExtensions: false }),
};

describe.for(Object.entries(drivers))('%s', ([name, options]) => {
  let dataSource: DataSource;
  beforeAll(async () => {
    dataSource = await new DataSource({ ...(await options()), entities: blog, synchronize: true }).initialize();
    await seedBlog(dataSource);
  });
  afterAll(() => dataSource.destroy());

  const card = () =>
    pluckMap(dataSource).define(Writer, (writer) => ({
      name: writer.name,
      views: sum(writer.posts.views),
      posts: many(writer.posts, (post) => [post.draft, post.publishedAt, post.label, post.meta, count(post.remarks)]),
    }));
  const ada = {
    name: 'Ada',
    views: 40,
    posts: [
      [false, june, 'top', { words: 7 }, 2],
      [true, null, 'none', null, 0],
    ],
  };
  const bo = { name: 'Bo', views: 20, posts: [[false, july, 'new', null, 1]] };

  test('find options and builders give the same answer as on the tuned drivers', async () => {
    await expectRows(card(), { order: { id: 'ASC' }, take: 2 }, [ada, bo]);
    const query = dataSource
      .createQueryBuilder(Writer, 'w')
      .innerJoin('w.posts', 'p', 'p.publishedAt > :june', { june });
    await expectRows(card(), query.take(1), [bo]);
  });

  test('a stream works, and leaves no transaction open', async () => {
    const rows = [];
    for await (const row of card().each({ order: { id: 'ASC' }, take: 2 }, { batchSize: 1 })) rows.push(row);
    expect(rows).toEqual([ada, bo]);
    expect(await dataSource.transaction((manager) => manager.count(Post))).toBe(5);
  });

  test("it reads inside the caller's transaction", async () => {
    const undone = dataSource.transaction(async (manager) => {
      await manager.update(Writer, 2, { name: 'Beau' });
      await expectRows(card(), { where: { id: 2 } }, [{ ...bo, name: 'Beau' }], {
        connection: manager,
        snapshot: true,
      });
      throw new Error('undo');
    });
    await expect(undone).rejects.toThrow('undo');
    await expectRows(card(), { where: { id: 2 } }, [bo]);
  });

  test('hand-written SQL gives its own columns, and a failure is a QueryError', async () => {
    const pm = pluckMap(dataSource);
    expect(await pm.pluckAll(sql`select title from post where draft = ${true} order by id`)).toEqual([
      { title: 'Notes' },
      { title: 'Unsigned' },
    ]);
    await expect(pm.pluckAll(sql`select nothing from nowhere`)).rejects.toThrow(QueryError);
  });

  if (name === 'sql.js') {
    test('a read does not make TypeORM save the database', async () => {
      await dataSource.manager.count(Post);
      const before = saves;
      await card().toObjects();
      await dataSource.manager.count(Post);
      expect(saves).toBe(before);
    });
  }
});
