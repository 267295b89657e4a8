import { PluckMapError, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { phrases } from '../fixtures/values.js';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import { type CaseContext, topic } from '../harness/topic.js';
import { count, many, param, sql } from '../harness/vocabulary.js';

function bookIds({ pm, models }: CaseContext, statement: unknown, options?: object): Promise<number[]> {
  return pm.define(models.book, (book) => book.id).toObjects(statement, options);
}

export const handWrittenSql = topic('hand-written SQL', (test) => {
  test('a statement can be the query, with relations on top and its order kept', async ({ pm, models }) => {
    const card = pm.define(models.author, (author) => [author.name, count(author.books), author.mentor.name]);
    await expectPresented(card, sql`select * from author where id > ${1} order by name`, [
      ['Jansson', 1, 'Lem'],
      ['Lem', 2, 'Butler'],
      ['Okri', 0, 'Butler'],
    ]);
  });

  test('the limit and offset of a statement hold', async ({ pm, models }) => {
    const card = pm.define(models.book, (book) => [book.price, many(book.chapters, (chapter) => chapter.id)]);
    const statement = sql`select * from book order by pages desc limit 2 offset 2`;
    await expectPresented(card, statement, [
      ['9.50', [1, 3, 5]],
      ['12.00', [4]],
    ]);
    expect(await card.first(statement)).toEqual(['9.50', [1, 3, 5]]);
  });

  test('a statement can start with a recursive CTE', async ({ pm, models }) => {
    const card = pm.define(models.author, (author) => [author.name, count(author.students)]);
    const lineage = sql`
      with recursive lineage (id, mentor_id, depth) as (
        select id, mentor_id, 0 from author where id = ${4}
        union all
        select a.id, a.mentor_id, l.depth + 1 from author a join lineage l on a.id = l.mentor_id
      )
      select author.* from author join lineage on lineage.id = author.id order by lineage.depth`;
    await expectPresented(card, lineage, [
      ['Jansson', 0],
      ['Lem', 1],
      ['Butler', 2],
    ]);
  });

  test('a statement can end in a comment', async (context) => {
    expect(await bookIds(context, sql`select * from book where id = 2 -- just Dawn`)).toEqual([2]);
  });

  test('a column that the statement lacks is an error, not a null', async ({ pm, models }) => {
    const card = pm.define(models.book, (book) => ({ title: book.title }));
    await expectRefused(() => card.toObjects(sql`select id from book`), PluckMapError);
  });

  test('an interpolated value is bound, whatever it holds', async ({ pm, models }) => {
    const id = pm.define(models.phrase, (phrase) => phrase.id);
    for (const [index, content] of phrases.entries()) {
      expect(await id.toObjects(sql`select * from phrase where content = ${content}`)).toEqual([index + 1]);
    }
    const [step] = id.toSql(sql`select * from phrase where content = ${'secret'}`);
    expect(step?.sql).not.toContain('secret');
    expect(step?.params).toContain('secret');
  });

  test('a bigint, a boolean and bytes are bound exactly', async ({ pm, models }) => {
    const label = pm.define(models.bigint_owner, (owner) => owner.label);
    const id = pm.define(models.specimen, (specimen) => specimen.id);
    const bytes = Buffer.from([0, 1, 0xfe, 0xff]);
    expect(await label.toObjects(sql`select * from bigint_owner where code = ${9007199254740993n}`)).toEqual(['b']);
    expect(await id.toObjects(sql`select * from specimen where a_boolean = ${false}`)).toEqual([2]);
    expect(await id.toObjects(sql`select * from specimen where a_binary = ${bytes}`)).toEqual([1]);
  });

  test('an array fills a list, and an empty one is the empty set', async (context) => {
    const among = (ids: number[]) => bookIds(context, sql`select * from book where id in (${ids}) order by id`);
    const except = (ids: number[]) => bookIds(context, sql`select * from book where id not in (${ids}) order by id`);
    expect(await among([5, 2])).toEqual([2, 5]);
    expect(await among([])).toEqual([]);
    expect(await except([1, 2, 3, 4])).toEqual([5, 6, 7]);
    expect(await except([])).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  test('an empty array is the empty set beside a text column too', async (context) => {
    expect(await bookIds(context, sql`select * from book where title in (${[]})`)).toEqual([]);
    expect(await bookIds(context, sql`select * from book where id = 1 and title not in (${[]})`)).toEqual([1]);
  });

  test('fragments nest, and sql.join, sql.id and sql.raw say what is not a value', async (context) => {
    const filters = sql.join([sql`${sql.id('pages')} > ${200}`, sql`author_id = ${1}`], sql` and `);
    const statement = sql`select * from ${sql.id('book')} where ${filters} order by ${sql.raw('pages desc')}`;
    expect(await bookIds(context, statement)).toEqual([3, 1, 2]);
  });

  test('sql.id quotes reserved words and mixed case', async ({ pm, models }) => {
    const id = pm.define(models.OrderLine, (line) => line.id);
    await expectPresented(id, sql`select * from ${sql.id('OrderLine')} where ${sql.id('from')} = ${'there'}`, [2]);
  });

  test('what looks like a placeholder in a string is left alone', async ({ pm, models }) => {
    const card = pm.define(models.phrase, (phrase) => [phrase.id, sql`'? $2 :a'`.returns(types.text())]);
    await expectPresented(card, sql`select * from phrase where content = '? $1 :name %s' and id > ${0}`, [
      [12, '? $2 :a'],
    ]);
  });

  test("PostgreSQL's ? operator is an operator", { on: ['postgres'] }, async ({ pm, models, from }) => {
    const card = pm.define(models.specimen, (specimen) => sql`${specimen.a_json} ? ${'bb'}`.returns(types.boolean()));
    await expectPresented(card, from('specimen', { where: ['specimen.id', '<', 4] }), [true, false, false]);
  });

  test('a parameter can stand in the statement', async (context) => {
    const statement = sql`select * from book where author_id = ${param('author')} order by id`;
    expect(await bookIds(context, statement, { params: { author: 2 } })).toEqual([4, 5]);
  });

  test('sql.bind fills names, each as often as it appears', async (context) => {
    const text = 'select * from book where pages > :min and pages - :minimum < :min and id in (:ids) order by id';
    expect(await bookIds(context, sql.bind(text, { min: 200, minimum: 50, ids: [1, 2, 4] }))).toEqual([2, 4]);
  });

  test('sql.bind fills positions', async (context) => {
    const statement = sql.bind('select * from book where pages > ? and author_id = ? order by id', [250, 1]);
    expect(await bookIds(context, statement)).toEqual([1, 3]);
  });

  test('sql.bind leaves strings and comments alone', async (context) => {
    const text = (mark: string) => `select * /* :a ? */ from book -- :b ? it's
      where title <> 'it''s :c ?' and id = ${mark}`;
    expect(await bookIds(context, sql.bind(text(':id'), { id: 3 }))).toEqual([3]);
    expect(await bookIds(context, sql.bind(text('?'), [4]))).toEqual([4]);
  });

  test('sql.bind leaves casts and dollar quotes alone', { on: ['postgres'] }, async (context) => {
    const text = 'select * from book where id::text = :text::text and title <> $q$ :text $q$';
    expect(await bookIds(context, sql.bind(text, { text: '6' }))).toEqual([6]);
  });

  test('sql.bind refuses values that do not match the placeholders', async (context) => {
    const attempt = (text: string, values: unknown) => () => bookIds(context, sql.bind(text, values));
    await expectRefused(attempt('select * from book where id = :wanted', {}), PluckMapError, { mentions: 'wanted' });
    await expectRefused(attempt('select * from book where id = :toString', {}), PluckMapError);
    await expectRefused(attempt('select * from book where id in (?, ?)', [1]), PluckMapError);
    await expectRefused(attempt('select * from book where id = ?', [1, 2]), PluckMapError);
  });
});
