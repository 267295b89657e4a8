import { Brackets, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm';
import { describe, expect, test } from 'vitest';
import {
  column,
  count,
  DefinitionError,
  InvalidInputError,
  many,
  param,
  sql,
  types,
  UnsupportedError,
  WrongModelError,
} from '../src/index.js';
import { blog, june, Post, Remark, seedBlog, Writer } from './blog.js';
import { databases, expectRows, onEach, useDatabase } from './connect.js';

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: blog }, seedBlog);
  const writers = () => db.dataSource.createQueryBuilder(Writer, 'w');
  const posts = () => db.dataSource.createQueryBuilder(Post, 'p');
  const postId = () => db.pm.define(Post, (post) => post.id);
  const writerCard = () => db.pm.define(Writer, (writer) => [writer.id, many(writer.posts, (post) => post.id)]);
  const postsOf = { 1: [1, 2], 2: [4], 3: [] };

  async function expectWriters(query: SelectQueryBuilder<ObjectLiteral>, ids: (1 | 2 | 3)[]) {
    await expectRows(
      writerCard(),
      query,
      ids.map((id) => [id, postsOf[id]]),
    );
    expect(
      (await query.getMany()).map((writer) => writer.id),
      'getMany()',
    ).toEqual(ids);
  }

  describe('as getMany()', () => {
    test('each entity comes once beside a to-many join', async () => {
      await expectWriters(writers().leftJoinAndSelect('w.posts', 'p').orderBy('w.name', 'DESC'), [3, 2, 1]);
      await expectWriters(writers().innerJoin('w.posts', 'p').innerJoin('p.topics', 't').orderBy('w.id'), [1, 2]);
      await expectWriters(writers().innerJoin(Post, 'p', 'p.writer = w.id').orderBy('w.id'), [1, 2]);
    });

    test('an entity stands where it first appears', async () => {
      await expectWriters(writers().innerJoin('w.posts', 'p').orderBy('p.title'), [2, 1]);
      await expectWriters(writers().innerJoin('w.posts', 'p').orderBy('p.views'), [1, 2]);
    });

    test('take and skip count entities, in key order unless there is another', async () => {
      await expectWriters(writers().leftJoinAndSelect('w.posts', 'p').orderBy('w.id').take(2), [1, 2]);
      await expectWriters(writers().leftJoinAndSelect('w.posts', 'p').skip(1).take(1), [2]);
      await expectWriters(writers().leftJoin('w.portrait', 'x').orderBy('w.name', 'DESC').skip(1).take(5), [2, 1]);
    });

    test('limit and offset count the rows of the join', async () => {
      await expectWriters(writers().leftJoin('w.posts', 'p').orderBy('w.id').limit(2), [1]);
      await expectWriters(writers().leftJoin('w.posts', 'p').orderBy('w.id').offset(1).limit(2), [1, 2]);
    });

    test('with no join, limit wins over take', () => expectWriters(writers().orderBy('w.id').take(1).limit(2), [1, 2]));

    test('distinct changes nothing', async () => {
      await expectWriters(writers().distinct().innerJoin('w.posts', 'p').orderBy('w.id'), [1, 2]);
      await expectWriters(writers().distinct().leftJoinAndSelect('w.posts', 'p').orderBy('w.id').take(2), [1, 2]);
    });

    test('a join to one row costs nothing more than the join', () => {
      const [{ sql: text }] = postId().toSql(posts().leftJoin('p.writer', 'w').leftJoin('w.portrait', 'x').take(2));
      expect(text.match(/select/gi)).toHaveLength(1);
    });

    test('first, streams and pages give each entity once', async () => {
      const query = writers().leftJoin('w.posts', 'p').orderBy('w.id');
      const id = db.pm.define(Writer, (writer) => writer.id);
      const streamed = [];
      for await (const row of id.each(query, { batchSize: 1 })) streamed.push(row);
      expect(streamed).toEqual([1, 2, 3]);
      expect(await id.first(query.clone().skip(1))).toBe(2);
      const { rows, next } = await id.page(query, { size: 2 });
      expect([rows, await id.page(query, { size: 2, after: next })]).toEqual([[1, 2], { rows: [3], next: null }]);
    });

    test('mixing take with limit beside a join is refused', async () => {
      await expect(writerCard().toObjects(writers().leftJoin('w.posts', 'p').take(1).limit(2))).rejects.toThrow(
        UnsupportedError,
      );
    });
  });

  describe('as getRawMany()', () => {
    const pairs = () => db.pm.define(Writer, (writer) => ({ name: writer.name, label: column('p.label') }));
    const joined = () => writers().innerJoin('w.posts', 'p').orderBy('p.id');

    test('a shape that reads a join gets a row for each, with its transformer applied', async () => {
      await expectRows(pairs(), joined().limit(3), [
        { name: 'Ada', label: 'top' },
        { name: 'Ada', label: 'none' },
        { name: 'Bo', label: 'new' },
      ]);
    });

    test('only() keeps the number of rows', async () => {
      await expectRows(pairs().only(['name']), joined(), [{ name: 'Ada' }, { name: 'Ada' }, { name: 'Bo' }]);
    });

    test('take and skip are refused in favour of limit and offset', async () => {
      await expect(pairs().toObjects(joined().take(1))).rejects.toThrow('reads the joined "p"');
      await expect(writerCard().toObjects(joined().groupBy('w.id, p.id').skip(1))).rejects.toThrow(
        'Use limit() and offset()',
      );
    });

    test('a group may go by a select alias or a position', async () => {
      const total = db.pm.define(Post, () => sql`count(*)`.returns(types.integer()));
      const grouped = () => posts().select('p.views', 'seen').addSelect('count(*)', 'n');
      await expectRows(total, grouped().groupBy('seen').orderBy('seen'), [2, 1, 1, 1]);
      await expectRows(total, grouped().groupBy('1').orderBy('2', 'ASC'), [1, 1, 1, 2]);
    });

    test('an order may name an alias that is written in the selection', async () => {
      await expectRows(postId(), posts().select('0 - p.views as rank_of').orderBy('rank_of').limit(2), [2, 4]);
    });

    test('DISTINCT inside select() counts as distinct()', async () => {
      for (const selection of ['DISTINCT p.views', 'distinct(p.views)']) {
        const query = posts().select(selection, 'seen').orderBy('seen');
        await expectRows(
          db.pm.define(Post, (post) => post.views),
          query,
          [5, 10, 20, 30],
        );
      }
      if (name !== 'postgres') return;
      const firstOfEach = posts().select('DISTINCT ON (p.draft) p.id').orderBy('p.draft').addOrderBy('p.views', 'DESC');
      await expectRows(postId(), firstOfEach, [4, 2]);
    });

    test('a distinct query keeps a virtual column, and is distinct over what is plucked', async () => {
      const query = posts().select('p.reach').distinct().orderBy('p.reach');
      await expectRows(
        db.pm.define(Post, (post) => post.reach),
        query,
        [10, 20, 40, 60],
      );
      expect(await db.pm.pluck(Post, posts().distinct().orderBy('p.views'), 'views')).toEqual([5, 10, 20, 30]);
    });
  });

  describe('a selected join with a condition', () => {
    const published = () =>
      writers().leftJoinAndSelect('w.posts', 'p', 'p.draft = :no', { no: false }).where('w.id = 1');

    test('is refused where the shape presents the relation with no scope', async () => {
      const card = db.pm.define(Writer, (writer) => ({ all: many(writer.posts, (post) => post.id) }));
      await expect(card.toObjects(published())).rejects.toMatchObject({ code: 'UNSUPPORTED', path: 'root.all' });
    });

    test('is refused further down, and on the way to another relation', async () => {
      const deep = writers().leftJoinAndSelect('w.posts', 'p').leftJoinAndSelect('p.remarks', 'r', 'r.score > 1');
      const nested = db.pm.define(Writer, (w) =>
        many(w.posts, (post) => ({ remarks: many(post.remarks, (r) => r.id) })),
      );
      const through = db.pm.define(Writer, (w) => many(w.posts.remarks, (remark) => remark.id));
      await expect(nested.toObjects(deep)).rejects.toThrow(UnsupportedError);
      await expect(through.toObjects(published())).rejects.toThrow(UnsupportedError);
    });

    test('is accepted with a scope, with another relation, or when nothing is selected', async () => {
      const scoped = db.pm.define(Writer, (w) =>
        many(w.posts, (post) => post.id, { where: (post) => sql`not ${post.draft}` }),
      );
      await expectRows(scoped, published(), [[1]]);
      await expectRows(
        db.pm.define(Writer, (writer) => count(writer.remarks)),
        published(),
        [1],
      );
      await expectWriters(writers().innerJoin('w.posts', 'p', 'p.views = 30'), [1]);
    });
  });

  describe('clauses', () => {
    test('brackets, subqueries and parameters of every kind hold', async () => {
      const remarked = db.dataSource
        .createQueryBuilder(Remark, 'r')
        .where('r.post = p.id and r.score >= :least', { least: 1 });
      const query = posts()
        .where(
          new Brackets((q) =>
            q.where('p.publishedAt = :june', { june }).orWhere('p.id in (:...ids)', { ids: [2, 3, 4] }),
          ),
        )
        .andWhere('p.draft = :no', { no: false })
        .andWhereExists(remarked)
        .orderBy('p.id');
      await expectRows(postId(), query, [1, 4]);
    });

    test('a whole number is a whole number, as TypeORM writes it', async () => {
      const query = posts().where('p.views / :step = 2', { step: 4 }).orderBy('p.id');
      const expected = name === 'mysql' || name === 'mariadb' ? [] : [1];
      expect((await query.getMany()).map((post) => post.id)).toEqual(expected);
      await expectRows(postId(), query, expected);
    });

    test('a parameter that is used twice is one value', async () => {
      await expectRows(postId(), posts().where('p.title = :title or :title is null', { title: 'Birds' }), [4]);
    });

    test('a colon, a question mark and a comment in the text stay text', async () => {
      const query = posts()
        .where("p.id = :id and p.title <> '12:30 ? $1' -- why", { id: 1 })
        .withDeleted()
        .comment('a */ b /* c');
      await expectRows(
        db.pm.define(Post, (post) => count(post.remarks)),
        query.limit(1),
        [2],
      );
    });

    test('one order key may hold a list', async () => {
      await expectRows(postId(), posts().orderBy('p.draft DESC, p.id', 'DESC'), [6, 2, 5, 4, 1]);
    });

    test('a second source multiplies no entity', async () => {
      await expectWriters(writers().addFrom(Post, 'p').where('p.writer = w.id').orderBy('w.id'), [1, 2]);
    });

    test('a CTE may be the source, and the builder stays as it was', async () => {
      const popular = posts().select('p.id', 'id').where('p.views > :least', { least: 15 });
      const query = db.dataSource
        .createQueryBuilder()
        .addCommonTableExpression(popular, 'popular')
        .from('popular', 'x')
        .orderBy('x.id');
      await expectRows(postId(), query, [2, 4]);
      expect(query.getParameters()).toEqual({});
    });

    test('only the columns of the shape are fetched', () => {
      const query = posts().leftJoinAndSelect('p.writer', 'w').orderBy('abs(p.views)');
      expect(postId().toSql(query)[0].sql).not.toMatch(/title|full_name/);
    });

    if (name === 'postgres') {
      test('distinctOn holds', async () => {
        const query = posts().distinctOn(['p.draft']).orderBy('p.draft').addOrderBy('p.views', 'DESC');
        await expectRows(postId(), query, [4, 2]);
        const busiest = posts()
          .distinctOn(['p.draft'])
          .leftJoin('p.remarks', 'r')
          .orderBy('p.draft')
          .addOrderBy('p.views', 'DESC');
        await expectRows(postId(), busiest, [4, 2]);
        await expectWriters(writers().distinctOn(['w.id']).innerJoin('w.posts', 'p').orderBy('w.id'), [1, 2]);
      });
    }

    if (name === 'mysql' || name === 'mariadb') {
      test('an index hint and a time limit hold', async () => {
        const query = posts().useIndex('PRIMARY').where({ id: 1 });
        expect(postId().toSql(query)[0].sql).toContain('USE INDEX');
        await expectRows(postId(), query, [1]);
        await expect(postId().toObjects(query.andWhere('sleep(20) = 0').maxExecutionTime(50))).rejects.toThrow(
          'maxExecutionTime of 50 ms',
        );
      });
    }

    if (name !== 'sqlite') {
      test('a lock holds beside a to-many join', () =>
        db.dataSource.transaction(async (manager) => {
          const query = manager.createQueryBuilder(Writer, 'w').innerJoinAndSelect('w.posts', 'p').orderBy('p.title');
          await expectRows(writerCard(), query.setLock('pessimistic_write'), [
            [2, [4]],
            [1, [1, 2]],
          ]);
          await expect(db.database.execute('select id from writer where id = 2 for update nowait')).rejects.toThrow(
            /lock/i,
          );
        }));
    }

    test('what cannot be presented is refused', async () => {
      const run = (query: unknown) => postId().toObjects(query);
      await expect(run(posts().setLock('optimistic', 1))).rejects.toThrow(UnsupportedError);
      await expect(run(posts().distinct().leftJoinAndSelect('p.remarks', 'r').limit(1))).rejects.toThrow(
        'Use take() and skip()',
      );
      await expect(run(posts().delete())).rejects.toThrow(InvalidInputError);
      await expect(run(posts().limit(-1))).rejects.toThrow(InvalidInputError);
      await expect(run(db.dataSource.createQueryBuilder())).rejects.toThrow(WrongModelError);
      await expect(run(db.dataSource.createQueryBuilder().from('elsewhere', 'e'))).rejects.toThrow(WrongModelError);
    });
  });

  describe("a scope's builder", () => {
    const scoped = (query: (q: SelectQueryBuilder<Post>, alias: string) => unknown) =>
      db.pm.define(Writer, (writer) => many(writer.posts, (post) => post.id, { query }));
    const both = () => writers().where('w.id < 3').orderBy('w.id');

    test('take and skip count per parent, and a to-many join repeats nothing', async () => {
      await expectRows(
        scoped((q, p) => q.leftJoin(`${p}.topics`, 't').orderBy(`${p}.id`).take(2)),
        both(),
        [[1, 2], [4]],
      );
      await expectRows(
        scoped((q, p) => q.orderBy(`${p}.views`, 'DESC').skip(1).comment('second')),
        both(),
        [[1], []],
      );
    });

    test('takes param() as a parameter, for a list too', async () => {
      const card = scoped((q, p) =>
        q.where({ draft: param('draft') }).andWhere(`${p}.id in (:...ids)`, { ids: param('ids') }),
      );
      await expectRows(card, both(), [[1], []], { params: { draft: false, ids: [1, 2] } });
    });

    test("takes the parent's references", async () => {
      const card = db.pm.define(Writer, (writer) =>
        many(writer.posts, (post) => post.id, { query: (q) => q.where({ id: writer.id }) }),
      );
      if (name === 'mariadb') await expect(card.toObjects(both())).rejects.toThrow('On MariaDB');
      else await expectRows(card, both(), [[1], []]);
    });

    test('must be returned', () => {
      expect(() => scoped(() => undefined)).toThrow(DefinitionError);
      expect(() => scoped(() => writers())).toThrow(WrongModelError);
    });
  });
});
