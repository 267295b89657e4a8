import {
  Column,
  DefaultNamingStrategy,
  Entity,
  EntitySchema,
  ManyToOne,
  PrimaryColumn,
  Tree,
  TreeChildren,
  TreeParent,
  ViewColumn,
  ViewEntity,
} from 'typeorm';
import { describe, expect, test } from 'vitest';
import {
  columns,
  count,
  DefinitionError,
  desc,
  exists,
  many,
  max,
  one,
  pluckMap,
  sql,
  sum,
  UnsupportedError,
} from '../src/index.js';
import { blog, june, Portrait, Post, Remark, seedBlog, Topic, Writer } from './blog.js';
import { among, databases, expectRows, onEach, useDatabase, withDataSource } from './connect.js';

const byId = { order: { id: 'ASC' } } as const;

@ViewEntity({
  expression: (dataSource) =>
    dataSource
      .createQueryBuilder(Post, 'post')
      .select('post.writer', 'writer')
      .addSelect('max(post.views)', 'best')
      .groupBy('post.writer'),
})
class Record {
  @ViewColumn({ name: 'writer' }) writerId!: number | null;
  @ViewColumn({ transformer: { from: (views) => `${views} views`, to: (text) => text } }) best!: string;
}

class Desk {
  @ManyToOne(() => Writer) owner!: Writer | null;
}

@Entity()
class Room {
  @PrimaryColumn({ type: Number }) id!: number;
  @Column(() => Desk) desk!: Desk;
}

function treeEntity(type: 'closure-table' | 'nested-set' | 'materialized-path') {
  @Entity(type.replace('-', '_'))
  @Tree(type)
  class Folder {
    @PrimaryColumn({ type: Number }) id!: number;
    @TreeParent() parent!: Folder | null;
    @TreeChildren() children!: Folder[];
  }
  return Folder;
}

const trees = [treeEntity('closure-table'), treeEntity('nested-set'), treeEntity('materialized-path')];

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: [...blog, Record, Room, ...trees] }, seedBlog);

  describe('soft deletion', () => {
    test('a deleted row is in no list, link, path or aggregate', async () => {
      const card = db.pm.define(Writer, ({ posts, remarks }) => ({
        posts: many(posts, (post) => [post.id, many(post.remarks, (remark) => remark.by.name)]),
        counts: [count(posts), count(posts.remarks), exists(remarks.post), sum(posts.remarks.score), max(posts.views)],
      }));
      await expectRows(card, byId, [
        {
          posts: [
            [1, ['Bo', null]],
            [2, []],
          ],
          counts: [2, 2, true, 4, 30],
        },
        { posts: [[4, ['Ada']]], counts: [1, 1, true, 5, 20] },
        { posts: [], counts: [0, 0, false, null, null] },
      ]);
    });

    test('a deleted row is left out behind a junction', async () => {
      const card = db.pm.define(Topic, (topic) => many(topic.posts, (post) => post.id));
      await expectRows(card, { where: { name: 'art' } }, [[1, 4]]);
    });

    test('withDeleted on the root shows deleted roots, and no deleted children', async () => {
      const card = db.pm.define(Writer, (writer) => [writer.id, count(writer.posts)]);
      const expected = [
        [1, 2],
        [2, 1],
        [3, 0],
        [4, 1],
      ];
      await expectRows(card, { ...byId, withDeleted: true }, expected);
      await expectRows(card, db.dataSource.createQueryBuilder(Writer, 'w').withDeleted().orderBy('w.id'), expected);
    });

    test('withDeleted on a scope holds for that relation alone', async () => {
      const card = db.pm.define(Writer, ({ posts }) => [
        many(posts, (post) => [post.id, count(post.remarks)], { withDeleted: true }),
        count(posts, { withDeleted: true, query: (q, alias) => q.where(`${alias}.views > 20`) }),
        count(posts, { query: (q) => q.withDeleted() }),
        count(posts),
      ]);
      await expectRows(card, { where: { id: 1 } }, [
        [
          [
            [1, 2],
            [2, 0],
            [3, 1],
          ],
          2,
          3,
          2,
        ],
      ]);
    });

    test("a scope's join never reaches a deleted row, not even through an or", async () => {
      const card = db.pm.define(Writer, ({ posts }) =>
        [undefined, 'r.score = 50 or r.score = 1'].map((condition) =>
          many(posts, (post) => post.id, { query: (q, alias) => q.innerJoin(`${alias}.remarks`, 'r', condition) }),
        ),
      );
      await expectRows(card, { where: { id: 1 } }, [[[1], [1]]]);
    });
  });

  describe('columns', () => {
    test('columns() has embedded objects, and no select: false or bare join column', async () => {
      await expectRows(
        db.pm.define(Writer, (writer) => columns(writer)),
        { where: { id: 1 } },
        [{ id: 1, name: 'Ada', handle: 'ada', deletedAt: null, address: { city: 'London', place: { floor: 2 } } }],
      );
      await expectRows(
        db.pm.define(Portrait, (portrait) => columns(portrait)),
        undefined,
        [{ id: 1, url: 'bo.png' }],
      );
    });

    test('columns() gives what find() gives', async () => {
      const found = await db.dataSource.manager.find(Post, byId);
      const rows = await db.pm.define(Post, (post) => columns(post)).toObjects(byId);
      expect(rows).toEqual(found.map((post) => ({ ...post })));
    });

    test('a select: false column can be named', async () => {
      expect(await db.pm.pluck(Writer, byId, 'secret')).toEqual(['a', 'b', 'c']);
    });

    test('embedded columns can be read across a link, filtered and ordered', async () => {
      const card = db.pm.define(Post, (post) => [post.id, post.writer.address.place.floor]);
      const query = { where: { writer: { address: { city: 'London' } } }, order: { id: 'DESC' } };
      await expectRows(card, query, [
        [2, 2],
        [1, 2],
      ]);
    });

    test('a virtual column is computed at any depth, in scopes and in aggregates', async () => {
      const card = db.pm.define(Writer, ({ posts }) => [
        many(posts, (post) => post.reach, {
          where: (post) => sql`${post.reach} > 10`,
          orderBy: (post) => desc(post.reach),
        }),
        sum(posts.reach),
      ]);
      await expectRows(card, { where: { id: 1 } }, [[[60, 20], 80]]);
      await expectRows(
        db.pm.define(Post, (post) => post.reach),
        { order: { reach: 'DESC' }, take: 2 },
        [60, 40],
      );
    });

    test('a transformer gets null from a column, but a missing link stays null', async () => {
      const labels = db.pm.define(Writer, (writer) => many(writer.posts, (post) => post.label));
      await expectRows(labels, byId, [['top', 'none'], ['new'], []]);
      await expectRows(
        db.pm.define(Remark, (remark) => remark.post.label),
        byId,
        ['top', 'top', null, 'new'],
      );
    });

    test('an aggregate goes through the transformer, unless there are no rows', async () => {
      await expectRows(
        db.pm.define(Writer, (writer) => max(writer.posts.label)),
        byId,
        ['top', 'new', null],
      );
    });

    test('a constant in a mapping goes through the transformer', async () => {
      const card = db.pm.define(Writer, (writer) => count(db.pm.related(Post, { writerKey: writer.id, label: 'top' })));
      await expectRows(card, byId, [1, 0, 0]);
    });

    test('a getter is refused as no column', () => {
      expect(() => db.pm.define(Writer, (writer) => writer.initial)).toThrow(DefinitionError);
    });
  });

  describe('relations', () => {
    test('a one-to-one works from both sides, with no property for its join column', async () => {
      await expectRows(
        db.pm.define(Writer, (writer) => writer.portrait.url),
        byId,
        [null, 'bo.png', null],
      );
      await expectRows(
        db.pm.define(Portrait, (portrait) => one(portrait.writer, (w) => w.name)),
        byId,
        ['Bo'],
      );
    });

    test('a relation may refer to a column that is not the primary key', async () => {
      await expectRows(
        db.pm.define(Writer, (writer) => many(writer.remarks, (r) => r.id)),
        byId,
        [[5], [1], [4]],
      );
    });

    test("a junction with custom names gives rows in the target's default order", async () => {
      const card = db.pm.define(Post, (post) => [
        many(post.topics, (topic) => topic.name),
        many(post.topics, (topic) => topic.name, { orderBy: (topic) => topic.id }),
        many(post.topics, (topic) => topic.name, { query: (q) => q.take(1) }),
      ]);
      await expectRows(card, { where: { id: 4 } }, [[['zoology', 'art'], ['art', 'zoology'], ['zoology']]]);
    });

    test('the default order holds at the root', async () => {
      for (const query of [undefined, {}, { where: [{}] }, db.dataSource.createQueryBuilder(Topic, 't')]) {
        await expectRows(
          db.pm.define(Topic, (topic) => topic.name),
          query,
          ['zoology', 'maths', 'art'],
        );
      }
    });

    test('an embedded entity may hold a relation', async () => {
      await db.dataSource.manager.insert(Room, { id: 1, desk: { owner: { id: 3 } } });
      await expectRows(
        db.pm.define(Room, (room) => room.desk.owner.name),
        undefined,
        ['Cy'],
      );
    });

    test.for(trees)('a tree has its parent and children, and hides its bookkeeping (%#)', async (Folder) => {
      const { manager } = db.dataSource;
      const root = await manager.save(Folder, { id: 1 });
      const child = await manager.save(Folder, { id: 2, parent: root });
      await manager.save(Folder, { id: 3, parent: child });
      const card = db.pm.define(Folder, (folder) => ({
        ...columns(folder),
        up: folder.parent.id,
        down: many(folder.children, (below) => [below.id, count(below.children)]),
      }));
      await expectRows(card, byId, [
        { id: 1, up: null, down: [[2, 1]] },
        { id: 2, up: 1, down: [[3, 0]] },
        { id: 3, up: 2, down: [] },
      ]);
    });
  });

  describe('views', () => {
    test('a view is a root, and the target of a relation', async () => {
      const best = db.pm.define(Record, (record) => record.best);
      await expectRows(best, { where: { writerId: 1 } }, ['30 views']);
      const card = db.pm.define(Writer, (writer) =>
        one(db.pm.related(Record, { writerId: writer.id }), best, { orderBy: (record) => record.best }),
      );
      await expectRows(card, byId, ['30 views', '20 views', null]);
    });

    test('a join that may repeat the rows of a view is refused', async () => {
      const query = db.dataSource.createQueryBuilder(Record, 'r').innerJoin(Post, 'p', 'p.writer = r.writerId');
      await expect(db.pm.pluck(Record, query, 'best')).rejects.toThrow(UnsupportedError);
    });
  });

  describe('models', () => {
    test('an entity may go by its name, and its presenter fits where the class is expected', async () => {
      const title = db.pm.define('Post', (post) => post.title);
      await expectRows(
        db.pm.define(Writer, (writer) => many(writer.posts, title)),
        { where: { id: 2 } },
        [['Birds']],
      );
    });

    test('what is no entity is refused, with the nearest name', () => {
      class Stray {}
      expect(() => db.pm.define('Postt', () => 1)).toThrow('no entity "Postt". Did you mean "Post"?');
      expect(() => db.pm.define(Stray, () => 1)).toThrow('no entity "Stray". Add it to the option "entities".');
      expect(() => db.pm.define({ name: 'Post' }, () => 1)).toThrow(DefinitionError);
    });

    test('an EntitySchema maps properties to columns', async () => {
      const schema = new EntitySchema({
        name: 'Entry',
        tableName: 'post',
        columns: { key: { type: Number, name: 'id', primary: true }, at: { type: Date, name: 'publishedAt' } },
      });
      await withDataSource(db.database, { entities: [schema] }, (other) =>
        expectRows(
          pluckMap(other).define(schema, (entry) => columns(entry)),
          { where: { key: 1 } },
          [{ key: 1, at: june }],
        ),
      );
    });
  });
});

class ShoutingNames extends DefaultNamingStrategy {
  override columnName(property: string, given: string | undefined, prefixes: string[]) {
    return ['entry', 'heading', 'views'].includes(given ?? property)
      ? (given ?? property)
      : [...prefixes, given ?? property].join(' ').toUpperCase();
  }
}

async function expectRenamedTables({ pm, dataSource }: ReturnType<typeof useDatabase>) {
  const card = pm.define(Writer, (writer) => [
    writer.address.city,
    many(writer.posts, (post) => many(post.topics, (topic) => topic.name), {
      query: (q, alias) => q.innerJoin(`${alias}.remarks`, 'r'),
    }),
  ]);
  for (const query of [{ where: { name: 'Ada' } }, dataSource.createQueryBuilder(Writer, 'w').where({ name: 'Ada' })]) {
    await expectRows(card, query, [['London', [['maths', 'art']]]]);
  }
}

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: blog, namingStrategy: new ShoutingNames(), entityPrefix: 'App_' }, seedBlog);
  test('a naming strategy and an entity prefix hold everywhere', () => expectRenamedTables(db));
});

onEach(among('postgres'), (name) => {
  const db = useDatabase(name, { entities: blog, schema: 'Tenant', synchronize: false }, async (dataSource) => {
    await dataSource.query('create schema "Tenant"');
    await dataSource.synchronize();
    await seedBlog(dataSource);
  });

  test('a schema holds everywhere', () => expectRenamedTables(db));

  test("a query or connection of another schema's data source is refused", async () => {
    const id = db.pm.define(Writer, (writer) => writer.id);
    await withDataSource(db.database, { entities: blog }, async (other) => {
      await expect(id.toObjects(other.createQueryBuilder(Writer, 'w'))).rejects.toThrow('of another data source');
      await expect(id.toObjects(undefined, { connection: other })).rejects.toThrow(
        'another type, schema or entityPrefix',
      );
    });
  });
});
