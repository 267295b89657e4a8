import { type Type, types, UnsupportedError } from '@pluckmap/core';
import { expectPresented, expectRefused } from '../harness/expectations.js';
import type { Loose, LoosePresenter } from '../harness/loose.js';
import { type CaseContext, once, topic } from '../harness/topic.js';
import { avg, many, max, sql, sum } from '../harness/vocabulary.js';

/** One stored value as a column of a declared type: at the root, and in a list. */
function columnOf({ pm }: CaseContext, stored: string, type: Type): LoosePresenter[] {
  const source = pm.sqlSource({ columns: { id: types.integer(), cell: type }, primaryKey: 'id' }, () =>
    sql.raw(`select 1 as id, ${stored} as cell`),
  );
  return [
    pm.define(source, ({ cell }) => ({ cell: [cell] })),
    pm.define(source, ({ id }) => ({ cell: many(pm.related(source, { id }), ({ cell }) => cell) })),
  ];
}

async function expectRead(context: CaseContext, stored: string, type: Type, value: unknown): Promise<void> {
  for (const card of columnOf(context, stored, type)) await expectPresented(card, undefined, [{ cell: [value] }]);
}

async function expectUnread(context: CaseContext, stored: string, type: Type, mentions: RegExp): Promise<void> {
  for (const card of columnOf(context, stored, type)) {
    for (const read of [() => card.toObjects(), () => card.toJson()])
      await expectRefused(read, UnsupportedError, { path: 'root.cell', mentions });
  }
}

export const declaredTypes = topic('declared types', (test) => {
  test('a day or time that does not exist is refused, not rolled over', once, async (context) => {
    const days = ['2023-02-29', '1900-02-29', '2024-04-31', '2024-13-01', '0099-02-30'].map((day) => `${day} 00:00:00`);
    const times = ['25:00:00', '24:00:01', '10:60:00', '10:00:61', '10:61', '10:00:00+24:00'];
    for (const text of [...days, '2023-02-31', ...times.map((time) => `2024-03-04 ${time}`)])
      await expectUnread(context, `'${text}'`, types.timestamp(), /does not exist.*types\.text\(\)/);
    await expectUnread(context, "'2023-02-31 00:00:00'", types.date(), /does not exist/);
    await expectRead(context, "'2000-02-29 23:59:59'", types.timestamp(), new Date('2000-02-29T23:59:59Z'));
    await expectRead(context, "'2024-12-31 24:00:00'", types.timestamp(), new Date('2025-01-01T00:00:00Z'));
  });

  test('a zero date is refused with a remedy that works', { on: ['mysql', 'mariadb'] }, async (shared) => {
    const context = await shared.withPool(1);
    await context.subject.transaction(({ execute }) => execute("set sql_mode = ''"));
    for (const day of ['0000-00-00', '2024-03-00']) {
      const stored = `cast('${day} 00:00:00' as datetime)`;
      await expectUnread(context, stored, types.timestamp(), /zero date.*if\(month/);
      const remedy = `if(month(${stored}) * day(${stored}) = 0, null, ${stored})`;
      await expectRead(context, remedy, types.timestamp().nullable(), null);
    }
  });

  test('a number is a time in the declared unit', async (context) => {
    const instant = new Date('2024-03-04T10:00:00Z');
    await expectRead(context, '1709546400', types.timestamp({ unit: 'seconds' }), instant);
    await expectRead(context, '-1.25', types.timestamp({ unit: 'seconds' }), new Date(-1250));
    await expectRead(context, '1709546400000', types.timestamp({ unit: 'milliseconds' }), instant);
    await expectUnread(context, '1709546400000000', types.timestamp({ unit: 'seconds' }), /outside the range/);
  });

  test('with no unit, a number is milliseconds or a Julian day', { on: ['sqlite'] }, async (context) => {
    const instant = new Date('2024-03-04T10:00:00.123Z');
    await expectRead(context, '1709546400123', types.timestamp(), instant);
    await expectRead(context, "julianday('2024-03-04 10:00:00.123')", types.timestamp(), instant);
    await expectRead(context, "julianday('2024-03-04')", types.date(), '2024-03-04');
    await expectUnread(context, "julianday('2024-03-04 12:00')", types.timestamp(), /unit is unclear/);
    await expectUnread(context, '1709546400.5', types.timestamp(), /unit: 'seconds'/);
  });

  test('a boolean is 0 or 1, and no other number', async (context) => {
    await expectRead(context, '1', types.boolean(), true);
    await expectRead(context, '0', types.boolean(), false);
    await expectRead(context, "'true'", types.boolean(), true);
    for (const stored of ['2', '-1', '0.5'])
      await expectUnread(context, stored, types.boolean(), /other than 0 and 1.*types\.integer\(\)/);
    await expectUnread(context, "'maybe'", types.boolean(), /neither true nor false/);
  });

  test('a BIT is a boolean too', { on: ['mysql', 'mariadb'] }, async ({ pm, database }) => {
    await database.execute('create table if not exists lamp (id int primary key, lit bit(1))');
    await database.execute("replace into lamp values (1, b'1'), (2, b'0'), (3, null)");
    const lamps = pm.sqlSource(
      { columns: { id: types.integer(), lit: types.boolean().nullable() }, primaryKey: 'id' },
      () => sql`select * from lamp order by id`,
    );
    const card = pm.define(lamps, ({ id, lit }) => [lit, many(pm.related(lamps, { id }), (twin) => twin.lit)]);
    await expectPresented(
      card,
      undefined,
      [true, false, null].map((lit) => [lit, [lit]]),
    );
  });

  test('any other value of the wrong type gets its reason and a remedy', once, async (context) => {
    await expectUnread(context, '1.5', types.integer(), /not a whole number.*types\.float\(\)/);
    await expectUnread(context, "'many'", types.bigint(), /not a number.*types\.text\(\)/);
    await expectUnread(context, '1.255', types.decimal(2), /more than 2 digits.*round it/);
    await expectUnread(context, "'{a'", types.json(), /not valid JSON/);
    await expectUnread(context, "'2024-03-04 10:00:00'", types.date(), /time of day.*types\.timestamp\(\)/);
    await expectUnread(context, "'4 March'", types.timestamp(), /not written as YYYY-MM-DD/);
  });

  test('the extreme of a four-byte float has the digits of its column', async (shared) => {
    const { pm, models, database } = shared;
    const float = database.name.startsWith('m') ? 'float' : 'real';
    await database.execute(`create table if not exists gauge (id int primary key, level ${float})`);
    await database.execute('delete from gauge');
    await database.execute('insert into gauge values (1, -2.3)');
    const gauges = pm.sqlSource(
      { columns: { id: types.integer(), level: types.float() }, primaryKey: 'id' },
      () => sql`select * from gauge`,
    );
    const card = pm.define(models.author, ({ books }) =>
      many(books, ({ id }) => max(pm.related(gauges, { id }).level)),
    );
    await expectPresented(card, shared.from('author', { limit: 1 }), [[-2.3, null, null]]);
  });

  const booksWith = ({ pm }: CaseContext, size: Type): Loose =>
    pm.sqlSource(
      { columns: { id: types.integer(), author_id: types.integer(), size }, primaryKey: 'id' },
      () => sql`select id, author_id, id as size from book`,
    );

  test('an average is decoded as its column is', async (context) => {
    const { pm, models, from } = context;
    // The second author's books are 4 and 5.
    const means: [Type, number][] = [
      [types.custom(types.integer(), (stored) => stored / 100), 0.045],
      [types.custom(types.integer(), (stored) => stored - 273), -268.5],
      [types.custom(types.bigint(), (stored) => stored * 2n), 9],
      [types.custom(types.decimal(0), (stored) => `${Number.parseInt(stored, 10)}0`), 45],
    ];
    for (const [type, mean] of means) {
      const books = booksWith(context, type);
      const card = pm.define(models.author, ({ id }) => avg(pm.related(books, { author_id: id }).size));
      await expectPresented(card, from('author', { limit: 2, offset: 1 }), [mean, null]);
    }
  });

  test('a column that decodes to no number has a sum and a maximum, but no average', once, async (context) => {
    const { pm, models, from } = context;
    const books = booksWith(
      context,
      types.custom(types.integer(), (cents) => ({ cents })),
    );
    const cardOf = (of: Loose): LoosePresenter =>
      pm.define(models.author, ({ id }) => ({ size: of(pm.related(books, { author_id: id }).size) }));
    await expectPresented(cardOf(sum), from('author', { limit: 1 }), [{ size: { cents: 6 } }]);
    await expectPresented(cardOf(max), from('author', { limit: 1 }), [{ size: { cents: 3 } }]);
    await expectRefused(() => cardOf(avg).toObjects(from('author')), UnsupportedError, { path: 'root.size' });
  });
});
