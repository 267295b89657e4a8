import {
  And,
  Between,
  Equal,
  ILike,
  In,
  IsNull,
  LessThan,
  LessThanOrEqual,
  Like,
  MoreThan,
  MoreThanOrEqual,
  Not,
  Or,
  Raw,
} from 'typeorm';
import { expect, test } from 'vitest';
import { InvalidInputError, many, param, pluckMap, sql, UnsupportedError } from '../src/index.js';
import { blog, july, june, Post, seedBlog, Writer } from './blog.js';
import { databases, expectRows, onEach, useDatabase, withDataSource } from './connect.js';

/** Each is made anew for TypeORM, which changes some. */
const conditions: [string, () => object, number[]][] = [
  ['none', () => ({}), [1, 2, 4, 5, 6]],
  ['text', () => ({ title: 'Notes' }), [2]],
  ['text that looks like a parameter', () => ({ title: "' or :title = '?" }), []],
  ['two columns', () => ({ views: 5, draft: false }), [5]],
  ['a date', () => ({ publishedAt: june }), [1]],
  ['Equal', () => ({ draft: Equal(true) }), [2, 6]],
  ['Not', () => ({ views: Not(5) }), [1, 2, 4]],
  ['LessThan', () => ({ publishedAt: LessThan(july) }), [1]],
  ['LessThanOrEqual', () => ({ views: LessThanOrEqual(10) }), [1, 5, 6]],
  ['MoreThan', () => ({ views: MoreThan(20) }), [2]],
  ['MoreThanOrEqual', () => ({ views: MoreThanOrEqual(20) }), [2, 4]],
  ['Like', () => ({ title: Like('%es') }), [1, 2]],
  ['ILike', () => ({ title: ILike('bIRD%') }), [4]],
  ['Between', () => ({ views: Between(10, 20) }), [1, 4]],
  ['In', () => ({ id: In([6, 3, 1]) }), [1, 6]],
  ['an empty In', () => ({ id: In([]) }), []],
  ['Not In', () => ({ id: Not(In([1, 2])) }), [4, 5, 6]],
  ['IsNull', () => ({ publishedAt: IsNull() }), [2, 5, 6]],
  ['Not IsNull', () => ({ publishedAt: Not(IsNull()) }), [1, 4]],
  ['And and Or', () => ({ views: Or(Equal(30), And(MoreThan(5), LessThan(20))) }), [1, 2]],
  ['Raw', () => ({ views: Raw((column) => `${column} * :n = :m`, { n: 2, m: 20 }) }), [1]],
  ['alternatives', () => [{ id: 3 }, { id: 4 }, { draft: true }], [2, 4, 6]],
  ['a transformer', () => ({ label: 'top' }), [1]],
  ['a virtual column', () => ({ reach: 40 }), [4]],
  ['a to-one relation', () => ({ writer: { name: 'Ada' } }), [1, 2]],
  ['a missing relation', () => ({ writer: IsNull() }), [6]],
  ['a to-many relation', () => ({ remarks: { score: MoreThan(0) } }), [1, 4]],
  ['a many-to-many relation', () => ({ topics: { name: In(['art', 'maths']) } }), [1, 4]],
];

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: blog }, seedBlog);
  const postId = () => db.pm.define(Post, (post) => post.id);

  async function expectFound(options: () => object, ids: number[]) {
    expect(
      (await db.dataSource.manager.find(Post, options())).map((post) => post.id),
      'find()',
    ).toEqual(ids);
    expect(await postId().toObjects(options())).toEqual(ids);
  }

  test.for(conditions)('where with %s gives the rows of find()', ([, where, ids]) =>
    expectFound(() => ({ where: where(), order: { id: 'ASC' } }), ids),
  );

  test('order, take and skip give the rows of find()', async () => {
    await expectFound(() => ({ order: { views: 'desc', id: 'DESC' }, skip: 1, take: 3 }), [4, 1, 6]);
    await expectFound(() => ({ order: { views: -1, id: { direction: 'ASC' } }, take: '2' }), [2, 4]);
    await expectFound(
      () => ({ where: { draft: false, writer: { id: LessThan(3) } }, order: { writer: { name: 'DESC' } } }),
      [4, 1],
    );
    await expectFound(
      () => ({ where: { remarks: { score: MoreThan(0) } }, order: { id: 'ASC' }, skip: 1, take: 1 }),
      [4],
    );
  });

  test('skip needs no take, take: 0 gives nothing, and nulls can be placed', async () => {
    expect(await postId().toObjects({ order: { id: 'ASC' }, skip: 3 })).toEqual([5, 6]);
    expect(await postId().toObjects({ take: 0 })).toEqual([]);
    expect(await postId().toObjects({ where: { remarks: { score: 1 } }, take: 0 })).toEqual([]);
    const order = { publishedAt: { direction: 'DESC', nulls: 'FIRST' }, id: 'ASC' } as const;
    expect(await postId().toObjects({ order })).toEqual([2, 5, 6, 4, 1]);
  });

  test('a filter on a relation does not filter the presented one', async () => {
    const card = db.pm.define(Writer, (writer) => many(writer.posts, (post) => post.title));
    await expectRows(card, { where: { posts: { draft: true } } }, [['Engines', 'Notes']]);
  });

  test('the same options can be used twice, though TypeORM transforms an operator in place', async () => {
    const options = { where: { label: In(['top', 'new']) }, order: { id: 'ASC' } } as const;
    await expectRows(postId(), options, [1, 4]);
    expect(options.where.label.value).toEqual(['top', 'new']);
  });

  test('param() stands for a value', async () => {
    await expectRows(postId(), { where: { views: MoreThan(param('least')) } }, [2], { params: { least: 20 } });
  });

  test("null and undefined in where follow the data source's option", async () => {
    const invalidWhereValuesBehavior = { null: 'sql-null', undefined: 'throw' };
    await withDataSource(db.database, { entities: blog, invalidWhereValuesBehavior }, async (other) => {
      const id = pluckMap(other).define(Post, (post) => post.id);
      expect(await id.toObjects({ where: { publishedAt: null, draft: false } })).toEqual([5]);
      await expect(id.toObjects({ where: { id: undefined } })).rejects.toThrow(InvalidInputError);
    });
  });

  test.for([
    [{ id: 1 }, 'conditions go inside "where"'],
    [{ wher: { id: 1 } }, 'Did you mean "where"?'],
    [{ params: { id: 1 } }, 'Run options come second'],
    [{ relations: { writer: true } }, 'The shape decides'],
    [{ lock: { mode: 'pessimistic_read' } }, 'Pass a query builder'],
    [{ where: 'id = 1' }, '"where" must be an object'],
    [{ where: null }, '"where" must be an object'],
    [{ where: { titel: 'x' } }, '"titel"'],
    [{ order: 'id' }, '"order" must be an object'],
    [{ withDeleted: 'false' }, 'true or false'],
    [{ take: -1 }, 'take must be a whole number'],
    [{ skip: 1.5 }, 'skip must be a whole number'],
    [{ take: 'many' }, 'not a number'],
    [[], 'A query is a SelectQueryBuilder'],
    [Promise.resolve([]), 'A query is a SelectQueryBuilder'],
  ])('%j is refused, and never means every row', async ([query, message]) => {
    const refusal = postId().toObjects(query);
    await expect(refusal).rejects.toThrow(InvalidInputError);
    await expect(refusal).rejects.toThrow(message);
  });

  test("a sqlSource takes neither find options nor a scope's builder", async () => {
    const source = db.pm.sqlSource({ model: Post }, () => sql`select * from post`);
    await expect(db.pm.define(source, (post) => post.id).toObjects({ take: 1 })).rejects.toThrow(InvalidInputError);
    const scoped = (writer) => many(db.pm.related(source, { id: writer.id }), (post) => post.id, { query: (q) => q });
    expect(() => db.pm.define(Writer, scoped)).toThrow(UnsupportedError);
  });
});
