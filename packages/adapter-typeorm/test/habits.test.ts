import { EntitySchema, MoreThan } from 'typeorm';
import { describe, expect, test } from 'vitest';
import { column, columns, InvalidInputError, many, pluckMap, sql, types, UnsupportedError } from '../src/index.js';
import { blog, Post, seedBlog, Writer } from './blog.js';
import { databases, expectRows, onEach, useDatabase } from './connect.js';

const id = { type: Number, primary: true } as const;
const virtual = (query) => ({ type: Number, virtualProperty: true, query }) as const;

const Shelf = new EntitySchema({
  name: 'Unit',
  tableName: 'shelf',
  columns: {
    id,
    above: { type: Number, nullable: true },
    below: virtual((alias) => `select count(*) from shelf where shelf.above = ${alias}.id`),
    mine: {
      ...virtual((alias) => `case when ${alias}.id in (:...own) and '1:x' <> '' then 1 else 0 end`),
      select: false,
    },
  },
  relations: {
    jars: { type: 'one-to-many', target: 'Jar', inverseSide: 'shelf' },
    labels: { type: 'many-to-many', target: 'Label', joinTable: true },
  },
  relationIds: {
    jarIds: { relationName: 'jars' },
    bigJarIds: { relationName: 'jars', alias: 'j', queryBuilderFactory: (builder) => builder.andWhere('j.id > 5') },
    labelIds: { relationName: 'labels' },
  },
});
const Jar = new EntitySchema({
  name: 'Jar',
  columns: { id, goneAt: { type: Date, deleteDate: true, nullable: true } },
  relations: { shelf: { type: 'many-to-one', target: 'Unit' } },
});
const Label = new EntitySchema({ name: 'Label', columns: { set: id, id } });

async function seed(dataSource) {
  await seedBlog(dataSource);
  const { manager } = dataSource;
  await manager.insert(Shelf, [{ id: 1 }, { id: 2, above: 1 }, { id: 3, above: 1 }, { id: 4, above: 2 }]);
  await manager.insert(
    Jar,
    [5, 6, 7].map((jar) => ({ id: jar, shelf: { id: 1 }, goneAt: jar === 7 ? new Date() : null })),
  );
  await manager.insert(Label, { set: 8, id: 9 });
  await manager.createQueryBuilder().relation(Shelf, 'labels').of(1).add({ set: 8, id: 9 });
}

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: [...blog, Shelf, Jar, Label] }, seed);
  const writers = () => db.dataSource.createQueryBuilder(Writer, 'w');
  const posts = () => db.dataSource.createQueryBuilder(Post, 'p');
  const postId = () => db.pm.define(Post, (post) => post.id);
  const writerId = () => db.pm.define(Writer, (writer) => writer.id);
  const quoted = (alias) => db.dataSource.driver.escape(alias);

  test('a repository is a model and a connection', async () => {
    const repository = db.dataSource.getRepository(Writer).extend({ own: true });
    const names = pluckMap(repository).define(repository, (writer) => writer.name);
    expect(await names.toObjects({ where: { id: 2 } })).toEqual(['Bo']);
    const rolledBack = db.dataSource.transaction(async (manager) => {
      await manager.update(Writer, 2, { name: 'Bob' });
      const connection = manager.getRepository(Writer);
      throw await names.toObjects({ where: { id: 2 } }, { connection });
    });
    await expect(rolledBack).rejects.toEqual(['Bob']);
  });

  test('find options may be an instance, and may hold undefined keys and cache', async () => {
    class Paging {
      order = { id: 'DESC' };
      get take() {
        return 2;
      }
    }
    const relational = Object.assign(new Paging(), { where: { writer: { id: MoreThan(0) } } });
    await expectRows(postId(), new Paging(), [6, 5]);
    await expectRows(postId(), relational, [4, 2]);
    await expectRows(
      postId(),
      { order: { id: 'ASC' }, take: 1, cache: true, relations: undefined, lock: undefined },
      [1],
    );
    for (const query of [
      new Map([['take', 1]]),
      new URLSearchParams('take=1'),
      new Date(),
      { where: { id: () => '1' } },
    ]) {
      await expect(postId().toObjects(query)).rejects.toThrow(InvalidInputError);
    }
  });

  test('a nested where or order and withDeleted reach only the roots, where find() applies them below too', async () => {
    const card = db.pm.define(Writer, (writer) => many(writer.posts, (post) => post.id));
    const cases = [
      [{ where: { id: 1, posts: { views: 30 } } }, [2]],
      [{ where: { id: 1 }, order: { posts: { id: 'DESC' } } }, [2, 1]],
      [{ where: { id: 1 }, order: { posts: { id: 'ASC' } }, withDeleted: true }, [1, 2, 3]],
    ];
    for (const [options, loaded] of cases) {
      const [found] = await db.dataSource.manager.find(Writer, { ...options, relations: { posts: true } });
      expect(found.posts.map((post) => post.id)).toEqual(loaded);
      await expectRows(card, options, [[1, 2]]);
    }
  });

  describe('the select list', () => {
    test('column() reads an addSelect, whose values may change from call to call', async () => {
      const card = db.pm.define(Post, (post) => [post.id, sql`${column('score')}`.returns(types.integer())]);
      for (const bonus of [1, 2]) {
        const query = posts().addSelect('p.views + :bonus', 'score').setParameters({ bonus });
        await expectRows(card, query.orderBy('score', 'DESC').take(1), [[2, 30 + bonus]]);
      }
    });

    test('column() reads an addSelect beside a list, page by page, and from a join to one row', async () => {
      const card = db.pm.define(Post, (post) => [column('loud'), many(post.remarks, (remark) => remark.id)]);
      const query = posts().innerJoin('p.writer', 'w').addSelect('upper(w.handle)', 'loud').orderBy('loud', 'DESC');
      const expected = [
        ['BO', [5]],
        ['ADA', [1, 3]],
      ];
      await expectRows(card, query.clone().take(2), expected);
      await expectRows(card, query.clone().leftJoin('p.topics', 't').take(2), expected);
      const { rows, next } = await card.page(query, { size: 1 });
      expect([...rows, ...(await card.page(query, { size: 1, after: next })).rows]).toEqual(expected);
    });

    test('column() reads an aggregate, and take counts the groups', async () => {
      const card = db.pm.define(Writer, (writer) => [writer.name, sql`${column('n')}`.returns(types.integer())]);
      const query = writers().leftJoin('w.posts', 'p').addSelect('count(p.id)', 'n').groupBy('w.id');
      await expectRows(card, query.orderBy('n', 'DESC').skip(1).take(2), [
        ['Bo', 1],
        ['Cy', 0],
      ]);
    });

    test("an addSelect under TypeORM's own alias for a column fills that property", async () => {
      const query = posts().select('p.id').addSelect('p.id * 100', 'p_views').orderBy('p.id').take(2);
      const views = db.pm.define(Post, (post) => post.views);
      await expectRows(views, query, [100, 200]);
      await expectRows(views, posts().orderBy('p.id').take(2), [10, 30]);
    });

    test('an order may name a generated alias, a position or an alias with no AS, beside any join', async () => {
      const orders = [
        writers().leftJoinAndSelect('w.posts', 'p').orderBy(quoted('w_full_name'), 'DESC'),
        writers().leftJoin('w.posts', 'p').select('w.id').orderBy('1', 'DESC'),
        writers().leftJoin('w.posts', 'p').addSelect('0 - w.id place').orderBy('place'),
      ];
      for (const query of orders) {
        await expectRows(writerId(), query, [3, 2, 1]);
        const { next } = await writerId().page(query, { size: 1 });
        expect((await writerId().page(query, { size: 5, after: next })).rows).toEqual([2, 1]);
      }
    });

    test('a distinct query links by a join column that is no property', async () => {
      const query = db.dataSource.createQueryBuilder('Remark', 'r').distinct().orderBy('r.id');
      await expectRows(
        db.pm.define('Remark', (remark) => remark.by.name),
        query,
        ['Bo', null, 'Cy', 'Ada'],
      );
    });
  });

  describe('take', () => {
    const byline = () => db.pm.define(Post, (post) => [post.id, column('w.name')]);

    test('counts entities where the shape reads a join to one row', async () => {
      const query = () => posts().leftJoin('p.writer', 'w').orderBy('p.id').skip(1).take(2);
      const expected = [
        [2, 'Ada'],
        [4, 'Bo'],
      ];
      await expectRows(byline(), query(), expected);
      await expectRows(byline(), query().leftJoin('p.topics', 't'), expected);
    });

    test('is refused where a row is no entity', async () => {
      const query = writers().innerJoin('w.posts', 'p').groupBy('w.id').addGroupBy('p.draft').take(1);
      await expect(writerId().toObjects(query)).rejects.toThrow(UnsupportedError);
    });

    test("is not put off by a subquery that has a join's alias", async () => {
      const card = db.pm.define(Writer, (writer) =>
        sql`(select count(*) from post p where p.id > ${writer.id})`.returns(types.integer()),
      );
      await expectRows(card, writers().leftJoin('w.posts', 'p').orderBy('w.id'), [5, 4, 3]);
    });
  });

  test('relations are read beside a second source', async () => {
    const query = posts().addFrom(Writer, 'w').where('w.id = 1 and p.id = 4');
    await expectRows(
      db.pm.define(Post, (post) => [post.writer.name, column('w.name')]),
      query,
      [['Bo', 'Ada']],
    );
  });

  test("a virtual column that reads its own table is not captured by the root's name", async () => {
    const below = db.pm.define(Shelf, (shelf) => [shelf.id, shelf.below]);
    const expected = [
      [1, 2],
      [2, 1],
      [3, 0],
      [4, 0],
    ];
    expect((await below.toObjects()).sort()).toEqual(expected);
    expect(await below.find(2)).toEqual([2, 1]);
    await expectRows(below, db.dataSource.createQueryBuilder(Shelf, 'shelf').orderBy('shelf.id'), expected);
  });

  test("a virtual column takes the builder's parameters at any depth, or else params", async () => {
    const card = db.pm.define(Shelf, (shelf) => [shelf.mine, many(shelf.jars, (jar) => jar.shelf.mine)]);
    const query = db.dataSource.createQueryBuilder(Shelf, 's').where('s.id = 1');
    await expectRows(card, query.clone().setParameter('own', [1, 3]), [[1, [1, 1]]]);
    await expectRows(card, { where: { id: 1 } }, [[0, [0, 0]]], { params: { own: [2] } });
    await expect(card.toObjects(query)).rejects.toThrow('param("own") has no value');
  });

  test('every @RelationId is a property, as under find()', async () => {
    const options = { where: { id: 1 } };
    const expected = [{ id: 1, above: null, below: 2, jarIds: [5, 6], bigJarIds: [6], labelIds: [{ set: 8, id: 9 }] }];
    expect(await db.dataSource.manager.find(Shelf, options)).toEqual(expected);
    await expectRows(
      db.pm.define(Shelf, (shelf) => columns(shelf)),
      options,
      expected,
    );
    expect(await db.pm.pluckAll(Shelf, options)).toEqual(expected);
  });
});
