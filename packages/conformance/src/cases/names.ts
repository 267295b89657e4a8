import { DefinitionError, types } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { once, topic } from '../harness/topic.js';
import { column, count, many, one, sql } from '../harness/vocabulary.js';

const integer = types.integer();

// Butler mentors Lem and Okri, and Lem mentors Jansson.
export const names = topic('names', (test) => {
  const students = (author: Loose) =>
    sql`(select count(*) from author where mentor_id = ${author.id})`.returns(integer);

  test("a subquery of the root's own table does not capture a reference", async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) => [
      students(author),
      sql`(select count(*) from author where author.mentor_id = ${author.id})`.returns(integer),
      sql`(select count(*) from book as author where author.author_id = ${author.id})`.returns(integer),
      sql`(select count(*) from book where exists (
        select author.* from author where author.id = book.author_id and author.mentor_id = ${author.id}))`.returns(
        integer,
      ),
      sql`(select count(*) from author where author.id <= ${count(author.students)})`.returns(integer),
      sql`(select count(*) from author where author.id <= ${author.mentor.id})`.returns(integer),
      one(author.mentor, students),
    ]);
    await expectPresented(card, from('author'), [
      [2, 2, 3, 2, 2, 0, null],
      [1, 1, 2, 1, 1, 1, 2],
      [0, 0, 0, 0, 0, 1, 2],
      [0, 0, 1, 0, 0, 2, 1],
    ]);
  });

  test('nor with no query, in a union, or where a string only looks like a subquery', async ({ pm, models }) => {
    const card = pm.define(models.author, (author) => [
      author.id,
      sql`(select max(id) from author where mentor_id = ${author.id} and name <> 'select from author.x'
        and id in (select author.id from author where 1 = 0 union select author_id from book))`.returns(
        integer.nullable(),
      ),
    ]);
    expect((await card.toObjects()).sort()).toEqual([
      [1, 2],
      [2, 4],
      [3, null],
      [4, null],
    ]);
  });

  test("nor in the call's own condition and order", async ({ pm, models, from }) => {
    const scope = { where: (author: Loose) => sql`${students(author)} > 0`, orderBy: students };
    await expectPresented(
      pm.define(models.author, (author) => author.name),
      from('author'),
      ['Lem', 'Butler'],
      scope,
    );
  });

  test("nor in a relation's scope", async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, (book) => book.id, {
        where: () => sql`exists (select 1 from author where mentor_id = ${author.id})`,
      }),
    );
    await expectPresented(card, from('author'), [[1, 2, 3], [4, 5], [], []]);
  });

  test("nor a joined table's column", async ({ pm, models, from }) => {
    const card = pm.define(models.book, () =>
      sql`(select count(*) from author where author.mentor_id = ${column('author.id')})`.returns(integer),
    );
    const joins = [{ kind: 'inner', table: 'author', on: ['author.id', 'book.author_id'] }] as const;
    await expectPresented(card, from('book', { joins }), [2, 2, 2, 1, 1, 0]);
  });

  test('a presenter that names its own table reads its own row when it is nested', async ({ pm, models, from }) => {
    const loud = pm.define(models.author, () => [sql`upper(author.name)`.returns(types.text()), column('id')]);
    const card = pm.define(models.author, (author) => many(author.students, loud));
    await expectPresented(card, from('author', { limit: 2 }), [
      [
        ['LEM', 2],
        ['OKRI', 3],
      ],
      [['JANSSON', 4]],
    ]);
  });

  test("inside a relation, a table's name means its enclosing row", async ({ pm, models, from }) => {
    const card = pm.define(models.author, (author) =>
      many(author.books, () => sql`book.pages + author.id`.returns(integer), {
        where: () => sql`book.pages > (select avg(book.pages) from book)`,
      }),
    );
    await expectPresented(card, from('author', { limit: 2 }), [[265, 249, 311], [324]]);
  });

  test('so does a bare name, though the root has a column of that name too', async ({ pm, models, from }) => {
    const next = pm.define(models.author, () => sql`id + 1`.returns(integer));
    const card = pm.define(models.book, (book) => [
      one(book.author, () => sql`id * 1000 + pages`.returns(integer)),
      one(book.author, next),
      many(book.chapters, () => sql`lower(title)`.returns(types.text()), {
        where: () => sql`title <> 'title' and id > 1`,
        orderBy: () => sql`id desc`,
        limit: 1,
      }),
    ]);
    await expectPresented(card, from('book', { where: ['book.id', 'in', [1, 4]] }), [
      [1264, 2, ['storm']],
      [2204, 3, ['visitors']],
    ]);
  });

  test("a presenter that reads its query's joins cannot be nested", once, async ({ pm, models }) => {
    const line = pm.define(models.book, () => column('publisher.name'));
    const nest = () => pm.define(models.author, (author) => ({ books: many(author.books, line) })).toObjects();
    await expectRefused(nest, DefinitionError, { path: 'root.books', mentions: 'publisher.name' });
  });
});
