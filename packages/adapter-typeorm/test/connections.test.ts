import { createDatabase } from '@pluckmap/conformance/servers';
import { DataSource, type QueryRunner } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  count,
  DefinitionError,
  InvalidInputError,
  many,
  pluckMap,
  QueryError,
  sql,
  UnsupportedError,
} from '../src/index.js';
import { blog, Post, seedBlog, Writer } from './blog.js';
import { databases, dataSourceFor, expectRows, onEach, useDatabase, withDataSource } from './connect.js';
import { connectionsInUse } from './subject.js';

const ada = { where: { id: 1 } };
const titles = (dataSource: DataSource) =>
  pluckMap(dataSource).define(Writer, (writer) => many(writer.posts, (post) => post.title));

function recordingLogger() {
  const events: unknown[][] = [];
  const logger = {
    logQuery: (text: string, params: unknown[]) => events.push(['query', text, params]),
    logQueryError: (error: unknown, text: string) => events.push(['error', text, error]),
    logQuerySlow: (_: number, text: string) => events.push(['slow', text]),
    logSchemaBuild() {},
    logMigration() {},
    log() {},
  };
  return { events, logger };
}

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: blog }, seedBlog);

  if (name !== 'sqlite') {
    test.each(['pessimistic_read', 'pessimistic_write'] as const)(
      '%s is refused outside a transaction, as by TypeORM',
      async (mode) => {
        const query = db.dataSource.createQueryBuilder(Writer, 'w').where({ id: 3 }).setLock(mode);
        const ids = pluckMap(db.dataSource).define(Writer, (writer) => writer.id);
        await expect(query.getMany()).rejects.toThrow(/transaction is required/);
        await expect(ids.toObjects(query)).rejects.toThrow(UnsupportedError);
        await expect(ids.each(query)[Symbol.asyncIterator]().next()).rejects.toThrow(UnsupportedError);
        expect(await db.dataSource.transaction((connection) => ids.toObjects(query, { connection }))).toEqual([3]);
      },
    );
  }

  describe('transactions', () => {
    async function inOpenTransaction(work: (runner: QueryRunner) => Promise<void>) {
      const runner = db.dataSource.createQueryRunner();
      await runner.startTransaction();
      try {
        await runner.manager.update(Post, 1, { title: 'Uncommitted' });
        await work(runner);
        expect([runner.isTransactionActive, runner.isReleased]).toEqual([true, false]);
      } finally {
        await runner.rollbackTransaction();
        await runner.release();
      }
      await expectRows(titles(db.dataSource), ada, [['Engines', 'Notes']]);
    }

    test('a manager, a runner or a builder made on either reads inside it, and leaves it open', () =>
      inOpenTransaction(async (runner) => {
        const [card, inside] = [titles(db.dataSource), [['Uncommitted', 'Notes']]];
        await expectRows(card, ada, inside, { connection: runner });
        await expectRows(card, { where: [{ id: 1 }] }, inside, { connection: runner.manager, snapshot: true });
        await expectRows(card, runner.manager.getRepository(Writer).createQueryBuilder('w').where({ id: 1 }), inside);
        await expectRows(card, db.dataSource.createQueryBuilder(Writer, 'w', runner).where({ id: 1 }), inside);
        const streamed = [];
        for await (const row of card.each(ada, { connection: runner })) streamed.push(row);
        expect(streamed).toEqual(inside);
      }));

    if (name !== 'sqlite') {
      test("the option wins over the builder's own connection", () =>
        inOpenTransaction(async (runner) => {
          const query = runner.manager.createQueryBuilder(Writer, 'w').where({ id: 1 });
          await expectRows(titles(db.dataSource), query, [['Engines', 'Notes']], { connection: db.dataSource });
        }));

      test('a released runner is refused, since its connection may be serving someone else', async () => {
        const late = await db.dataSource.transaction(async (manager) => manager.createQueryBuilder(Writer, 'w'));
        await expect(titles(db.dataSource).toObjects(late)).rejects.toThrow('The query runner was released');
      });

      test("a failure gives back the pool's connection", async () => {
        await expect(db.pm.pluck(Post, undefined, sql`no_such_column`)).rejects.toThrow(QueryError);
        expect(connectionsInUse(db.dataSource)).toBe(0);
      });
    }

    test('what is no connection is refused', async () => {
      const connection = db.dataSource.getMetadata(Writer);
      await expect(titles(db.dataSource).toObjects(ada, { connection })).rejects.toThrow(InvalidInputError);
    });
  });

  describe('before initialize()', () => {
    test('define waits, a use says why it cannot run, and the presenter works afterwards', async () => {
      const dataSource = dataSourceFor(db.database, { entities: blog });
      const pm = pluckMap(dataSource);
      let calls = 0;
      const title = pm.define(Post, (post) => ++calls && post.title);
      const nested = pm
        .define(Writer, (writer) => ({ posts: many(writer.posts, title) }))
        .extend((writer) => ({ id: writer.id }));
      const misspelt = pm.define(Post, (post) => post.titel);
      expect(calls).toBe(0);
      await expect(nested.toObjects(ada)).rejects.toThrow('dataSource.initialize()');
      await expect(pm.pluckAll(sql`select 1 as one`)).rejects.toThrow('dataSource.initialize()');

      await dataSource.initialize();
      onTestFinished(() => dataSource.destroy());
      await expectRows(nested, ada, [{ posts: ['Engines', 'Notes'], id: 1 }]);
      await expect(misspelt.toObjects()).rejects.toThrow('Did you mean "title"?');
      expect(calls).toBe(1);
    });

    test('a presenter outlives destroy() and a second initialize()', () =>
      withDataSource(db.database, { entities: blog }, async (dataSource) => {
        const card = titles(dataSource);
        await dataSource.destroy();
        await expect(card.toObjects(ada)).rejects.toThrow('not initialized');
        await dataSource.initialize();
        await expectRows(card, dataSource.createQueryBuilder(Writer, 'w').where({ id: 2 }), [['Birds']]);
      }));
  });

  describe('logging', () => {
    test('the logger gets each statement with its values, each failure, and each slow one', async () => {
      const { events, logger } = recordingLogger();
      await withDataSource(db.database, { entities: blog, logger, maxQueryExecutionTime: 1e-9 }, async (dataSource) => {
        let text = '';
        await pluckMap(dataSource, { onQuery: (event) => (text = event.sql) }).pluck(
          Writer,
          { where: { name: 'Ada' } },
          'id',
        );
        expect(events.slice(-2)).toEqual([
          ['query', text, ['Ada']],
          ['slow', text],
        ]);

        await expect(pluckMap(dataSource).pluck(Post, undefined, sql`no_such_column`)).rejects.toThrow(QueryError);
        expect(events).toContainEqual(['error', expect.stringContaining('no_such_column'), expect.any(Error)]);
      });
    });

    test('a query subscriber is awaited before each statement, and told afterwards', () =>
      withDataSource(db.database, { entities: blog }, async (dataSource) => {
        const events: string[] = [];
        dataSource.subscribers.push({
          async beforeQuery({ query }) {
            // On SQLite, TypeORM 0.3 itself does not wait.
            if (name !== 'sqlite') await new Promise((resolve) => setTimeout(resolve, 2));
            if (query.includes('title')) events.push('before');
          },
          afterQuery: ({ query }) => void (query.includes('title') && events.push('after')),
        });
        expect(await titles(dataSource).toObjects(ada)).toEqual([['Engines', 'Notes']]);
        expect(events).toEqual(['before', 'after']);
        expect(await titles(dataSource).toJson(ada, { snapshot: true })).toBe('[["Engines","Notes"]]');
        expect(connectionsInUse(dataSource)).toBe(0);
      }));
  });

  if (name !== 'sqlite') {
    test('reads go to a replica, all statements to the same one, unless told otherwise', async () => {
      // Each "replica" is a database with titles of its own, so that an answer shows where it came from.
      const replicas = [await createDatabase(name), await createDatabase(name)];
      onTestFinished(async () => void (await Promise.all(replicas.map((replica) => replica.drop()))));
      for (const [index, replica] of replicas.entries()) {
        await withDataSource(replica, { entities: blog, synchronize: true }, async ({ manager }) => {
          await manager.insert(Writer, { id: 1, name: `replica ${index}`, handle: '', secret: '' });
          await manager.insert(Post, { id: 1, title: `replica ${index}`, views: 0, draft: false, writer: { id: 1 } });
        });
      }
      const replication = { master: { url: db.database.url }, slaves: replicas.map(({ url }) => ({ url })) };
      const names = (dataSource: DataSource, connection?: unknown) =>
        pluckMap(dataSource)
          .define(Writer, (writer) => [writer.name, many(writer.posts, (post) => post.title), count(writer.posts)])
          .first(ada, { strategy: 'batched', connection });
      const onMaster = ['Ada', ['Engines', 'Notes'], 2];

      await withDataSource(db.database, { entities: blog, url: undefined, replication }, async (dataSource) => {
        for (let call = 0; call < 12; call++) {
          const row = await names(dataSource);
          expect(row).toEqual([expect.stringMatching(/^replica/), [row[0]], 1]);
        }
        expect(await dataSource.transaction((manager) => names(dataSource, manager))).toEqual(onMaster);
      });
      const toMaster = { entities: blog, url: undefined, replication: { ...replication, defaultMode: 'master' } };
      await withDataSource(db.database, toMaster, async (dataSource) =>
        expect(await names(dataSource)).toEqual(onMaster),
      );
    });
  }
});

test('what is no supported data source is refused at once', () => {
  const cockroach = new DataSource({ type: 'cockroachdb', timeTravelQueries: false });
  expect(() => pluckMap(cockroach)).toThrow(UnsupportedError);
  expect(() => pluckMap(cockroach.manager)).toThrow(DefinitionError);
});
