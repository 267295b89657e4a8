import { Between, Equal, In, MoreThan, Not } from 'typeorm';
import { expect, test } from 'vitest';
import { InvalidInputError, param, UnsupportedError } from '../src/index.js';
import { blog, june, Post, seedBlog } from './blog.js';
import { databases, onEach, useDatabase } from './connect.js';

/** Each condition is written once with values, for TypeORM, and once with parameters. */
const conditions: [string, (value: (name: string) => unknown) => object, object][] = [
  ['a value', (v) => ({ views: v('a'), draft: v('b') }), { a: 5, b: false }],
  ['a date', (v) => ({ publishedAt: v('a') }), { a: june }],
  ['operators', (v) => ({ id: Not(v('a')), views: Between(v('a'), v('b')) }), { a: 1, b: 1000 }],
  ['a list', (v) => ({ id: In(v('a')) }), { a: [1, 2, 3] }],
  ['alternatives', (v) => [{ id: In(v('a')) }, { draft: Equal(v('b')) }], { a: [1], b: true }],
  ['a relation', (v) => ({ writer: { id: MoreThan(v('a')) } }), { a: 0 }],
  ['a transformer', (v) => ({ label: v('a') }), { a: 'top' }],
  ['a list under a transformer', (v) => ({ label: In(v('a')) }), { a: ['top', 'other'] }],
];

onEach(databases, (name) => {
  const db = useDatabase(name, { entities: blog }, seedBlog);
  const ids = () => db.pm.define(Post, (post) => post.id);
  const order = { id: 'ASC' } as const;

  test.each(conditions)('a parameter in find options means what its value does: %s', async (_, whereOf, params) => {
    const found = await db.dataSource.manager.find(Post, { where: whereOf((key) => params[key]), order });
    expect(found).not.toEqual([]);
    const read = ids().prepare({ where: whereOf(param), order });
    expect(await read.toObjects({ params })).toEqual(found.map(({ id }) => id));
  });

  test('a prepared builder binds parameters, and later changes to it have no effect', async () => {
    const query = db.dataSource
      .createQueryBuilder(Post, 'post')
      .where('post.id in (:...ids) and post.draft = :draft', { ids: param('ids'), draft: param('draft') })
      .orderBy('post.id');
    const read = ids().prepare(query);
    query.andWhere('1 = 0').setParameter('draft', 7);
    expect(await read.toObjects({ params: { ids: [1, 2, 5], draft: false } })).toEqual([1, 5]);
    expect(await read.toObjects({ params: { ids: [2], draft: true } })).toEqual([2]);
  });

  test('a parameter that TypeORM would transform is refused', () => {
    expect(() => ids().prepare({ where: [{ label: param('a') }, { id: 1 }] })).toThrow(UnsupportedError);
    expect(() => ids().prepare({ take: param('size') })).toThrow(/limit|take/);
  });

  test('a function among the conditions is refused', async () => {
    const scope = () => undefined;
    for (const where of [scope, [scope], { id: scope }, { writer: scope }, [{ writer: { id: scope } }]]) {
      await expect(ids().toObjects({ where })).rejects.toThrow(InvalidInputError);
    }
  });
});
