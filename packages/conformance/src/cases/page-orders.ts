import { InvalidInputError, types, UnsupportedError } from '@pluckmap/core';
import { expect, onTestFinished } from 'vitest';
import { releasedTokens } from '../fixtures/released-tokens.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { forgedToken } from '../harness/tokens.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { asc, count, desc, max, sql } from '../harness/vocabulary.js';

type OrderBy = (row: Loose) => unknown;

/** The rows of all pages, in turn. */
async function walk(presenter: LoosePresenter, orderBy: OrderBy, size = 1, query?: unknown): Promise<Loose[]> {
  const rows: Loose[] = [];
  for (let after: string | null = '', turn = 0; after !== null; turn++) {
    expect(turn, 'paging does not end').toBeLessThan(100);
    const page = await presenter.page(query, { size, after, orderBy });
    rows.push(...page.rows);
    after = page.next;
  }
  return rows;
}

let tableCount = 0;

/** Walks a new table whose one value has this SQL type, up and down. Each of `values` is greater than the one before. */
async function expectWalks({ pm, database }: CaseContext, sqlType: string, values: string[], mode = ''): Promise<void> {
  // A driver may keep a statement, with the types of its parameters, by its text.
  const table = `ordered${++tableCount}`;
  await database.execute(`create table ${table} (id integer primary key, v ${sqlType})`);
  try {
    // Each value comes twice, and the keys run against the values.
    const idsOf = (index: number) => [100 - index, 200 - index];
    const rows = values.flatMap((value, index) => idsOf(index).map((id) => `(${id}, ${value})`));
    await database.execute(`insert ${mode} into ${table} values ${rows.join()}`);
    const source = pm.sqlSource(
      { columns: { id: types.integer() }, primaryKey: 'id' },
      () => sql`select * from ${sql.raw(table)}`,
    );
    const id = pm.define(source, (row) => row.id);
    const ids = values.map((_, index) => idsOf(index));
    expect(await walk(id, () => sql`v`), sqlType).toEqual(ids.flat());
    expect(await walk(id, () => desc(sql`v`), 3), sqlType).toEqual(ids.reverse().flat());
  } finally {
    await database.execute(`drop table ${table}`);
  }
}

const long = (length: number, last: string) => `concat(repeat('x', ${length}), '${last}')`;

export const pageOrders = topic('page orders', (test) => {
  test('types that sort otherwise than they print', { on: ['mysql', 'mariadb'], ...once }, async (context) => {
    await expectWalks(context, "enum('open', 'done', '10', '3')", ["'open'", "'done'", "'10'", "'3'"]);
    await expectWalks(context, "set('red', 'blue')", ["''", "'red'", "'blue'", "'red,blue'"]);
    await expectWalks(context, 'bit(64)', ['2', '10', '18446744073709551614', '18446744073709551615']);
    await expectWalks(context, 'float', ['0.1', '1.0000001', '1.0000002']);
    await expectWalks(context, 'double', ['-1.1734795206958802e-39', '0.3', '0.30000000000000004']);
    await expectWalks(context, 'time(6)', ["'-100:00:00'", "'9:00:00'", "'9:00:00.000001'", "'100:00:00'"]);
    await expectWalks(context, 'datetime not null', ["'0000-00-00'", "'1999-12-31'", "'2024-02-29'"], 'ignore');
    await expectWalks(
      context,
      'timestamp(6) null',
      ["'0000-00-00'", "'2024-01-01'", "'2024-01-01 0:0:0.000001'"],
      'ignore',
    );
    await expectWalks(context, 'varchar(9) character set latin1', ["'?'", "'a'", "'é'", "'z'"]);
  });

  test('an enum of its own positions, and text that looks like one', {
    on: ['mysql', 'mariadb'],
    ...once,
  }, async (context) => {
    const ratings = Array.from({ length: 10 }, (_, index) => `'${index + 1}'`);
    await expectWalks(context, `enum(${ratings})`, ratings);
    await expectWalks(context, "enum('01', '02', '0')", ["'01'", "'02'", "'0'"]);
    await expectWalks(context, 'varchar(2)', ["'1'", "'10'", "'9'"]);
  });

  test('text that starts alike for longer than a sort reads', {
    on: ['mysql', 'mariadb'],
    ...once,
  }, async (context) => {
    const values = [long(300, 'a'), long(300, 'b'), long(5000, 'a'), long(5000, 'b')];
    for (const type of ['text collate utf8mb4_unicode_ci', 'blob']) await expectWalks(context, type, values);
  });

  test('JSON scalars', { on: ['mysql'], ...once }, (context) =>
    expectWalks(context, 'json', ["'9'", "'10'", `'"a"'`, `'{"a": 1}'`, "'true'"]),
  );

  test('floats, infinities and intervals', { on: ['postgres'], ...once }, async (context) => {
    await expectWalks(context, 'real', ["'-infinity'", '0.1', '1.0000001', '1.0000002', "'NaN'"]);
    await expectWalks(context, 'timestamptz', ["'0044-03-15 BC'", "'2024-01-01 0:0:0.000001'", "'infinity'"]);
    await expectWalks(context, 'interval', ["'9 hours'", "'10 hours'", "'1 month'"]);
  });

  test('a column that holds every type', { on: ['sqlite'], ...once }, (context) => {
    const numbers = ['-9e999', '0.1', '9007199254740992', '9007199254740993', '1e300'];
    return expectWalks(context, '', [...numbers, "''", "'1'", "cast(x'fe' as text)", "cast(x'ff' as text)", "x'00'"]);
  });

  test('aggregates and columns of relations', async ({ pm, models, database }) => {
    const id = pm.define(models.book, (book) => book.id);
    expect(await walk(id, (book) => desc(count(book.chapters)), 2)).toEqual([1, 4, 2, 3, 5, 6, 7]);
    expect(await walk(id, (book) => asc(max(book.chapters.words), { nulls: 'last' }))).toEqual([2, 1, 4, 3, 5, 6, 7]);
    const named = [1, 2, 3, 6, 4, 5];
    expect(await walk(id, (book) => book.author.name)).toEqual(
      database.name === 'postgres' ? [...named, 7] : [7, ...named],
    );
  });

  test('a window function sees the rows of all pages', once, async ({ pm, models }) => {
    const line = pm.define(models.author, (author) => [author.id, sql`count(*) over ()`.returns(types.integer())]);
    const byRank = (author: Loose) => desc(sql`rank() over (order by ${author.name})`);
    expect(await walk(line, byRank, 3)).toEqual([3, 2, 4, 1].map((id) => [id, 4]));
    const random = () => sql`random()`;
    await expect(line.page(undefined, { size: 1, orderBy: random })).rejects.toThrow(UnsupportedError);
  });

  test('an index changes no page: nulls at either end, and ties that run against it', once, async (context) => {
    const { pm, models, database } = context;
    const rows = Array.from({ length: 130 }, (_, index) => ({ id: 1000 + index, code: index % 7 ? index % 9 : null }));
    await database.execute(
      `insert into printing values ${rows.map(({ id, code }) => `(${id}, 0, ${code}, 1)`).join()}`,
    );
    await database.execute('create index printing_order on printing (edition_number, id)');
    onTestFinished(async () => {
      await database.execute('delete from printing where id >= 1000');
      await database.execute(`drop index printing_order${database.name.startsWith('m') ? ' on printing' : ''}`);
    });
    const id = pm.define(models.printing, (printing) => printing.id);
    const query = context.from('printing', { where: ['printing.book_id', '=', 0] });
    for (const sign of [1, -1]) {
      for (const nulls of ['first', 'last']) {
        const rank = (code: number | null) => (code === null ? (nulls === 'first' ? -99 : 99) : sign * code);
        const expected = rows.toSorted((one, other) => rank(one.code) - rank(other.code)).map((row) => row.id);
        const orderBy = (printing: Loose) => (sign > 0 ? asc : desc)(printing.edition_number, { nulls });
        expect(await walk(id, orderBy, 11, query), `${sign} ${nulls}`).toEqual(expected);
      }
    }
  });

  test('a token of the first release still continues its walk', once, async ({ pm, database }) => {
    const columns = { id: types.integer() };
    const source = pm.sqlSource({ columns, primaryKey: 'id' }, () => sql`select * from specimen where id < 4`);
    const id = pm.define(source, (row) => row.id);
    for (const [name, after, rows] of releasedTokens[database.name]) {
      expect((await id.page(undefined, { size: 5, after, orderBy: () => sql.raw(name) })).rows, name).toEqual(rows);
    }
  });

  test('a token whose key is no number is refused before anything runs', once, async (context) => {
    const id = context.pm.define(context.models.book, (book) => book.id);
    for (const model of ['book', 'Book']) {
      const page = id.page(undefined, { size: 1, after: forgedToken(model, ['id'], ['abc']) });
      await expect(page).rejects.toThrow(InvalidInputError);
    }
    expect(context.statements).toEqual([]);
  });
});
