import { types } from '@pluckmap/core';
import { expect } from 'vitest';
import { expectPresented } from '../harness/expectations.js';
import type { Loose } from '../harness/loose.js';
import { crateCard, crates } from '../harness/scenes.js';
import { topic } from '../harness/topic.js';
import { count, desc, many, one, sql } from '../harness/vocabulary.js';

const keys = {
  caseless: 'text that differs only in case',
  bigint: 'bigints past 2^53',
  binary: 'bytes that are not text',
  instant: 'timestamps a microsecond apart',
  zero: 'the number 0',
  blank: 'empty text',
};

export const linkingKeys = topic('linking keys', (test) => {
  for (const [kind, description] of Object.entries(keys)) {
    test(`parents find their children by ${description}`, async ({ pm, models, from }) => {
      const card = pm.define(models[`${kind}_owner`], ({ items }) => [
        many(items, (item) => item.id),
        one(items, (item) => item.id, { orderBy: (item) => desc(item.id) }),
        count(items),
      ]);
      await expectPresented(card, from(`${kind}_owner`, { orderBy: [[`${kind}_owner.label`, 'asc']] }), [
        [[1, 3], 3, 2],
        [[2], 2, 1],
        [[], null, 0],
      ]);
    });

    test(`children find their parent and siblings by ${description}`, async ({ pm, models, from }) => {
      const card = pm.define(models[`${kind}_item`], (item) => [
        one(item.owner, (owner) => [owner.label, many(owner.items, ({ id }) => id)]),
        many(pm.related(models[`${kind}_item`], { owner_code: item.owner_code }), ({ id }) => id, { limit: 2 }),
      ]);
      const ofA = [
        ['a', [1, 3]],
        [1, 3],
      ];
      await expectPresented(card, from(`${kind}_item`), [ofA, [['b', [2]], [2]], ofA, [null, []]]);
    });
  }

  test('a control character is a key like any other', async ({ pm }) => {
    const marks = pm.sqlSource({ columns: { id: types.integer(), mark: types.text() }, primaryKey: 'id' }, () =>
      sql.raw("select 7 as id, '\u0001' as mark"),
    );
    const card = pm.define(marks, ({ mark }) => many(pm.related(marks, { mark }), ({ id }) => id));
    await expectPresented(card, undefined, [[7]]);
  });

  test('bytes that are declared as text link as bytes', { on: ['mysql', 'mariadb'], under: ['batched'] }, async ({
    pm,
    database,
  }) => {
    const items = pm.sqlSource(
      { columns: { id: types.integer(), owner_code: types.text() }, primaryKey: 'id' },
      () => sql`select * from binary_item`,
    );
    for (const key of [['owner_code'], ['owner_code', 'id']]) {
      const card = pm.define(items, (item) =>
        count(pm.related(items, Object.fromEntries(key.map((name) => [name, item[name]])))),
      );
      const on = key.map((name) => `a.${name} = b.${name}`).join(' and ');
      const joined = await database.execute(
        `select count(b.id) as n from binary_item a left join binary_item b on ${on} group by a.id order by a.id`,
      );
      expect(await card.toObjects(undefined, { orderBy: (item: Loose) => item.id })).toEqual(
        joined.map(({ n }) => Number(n)),
      );
    }
  });

  const spreads: Record<string, (id: number) => boolean> = {
    'a few': (id) => id % 100 === 1,
    'a run of': (id) => id > 50,
    'a broken run of': (id) => id % 13 !== 0,
    scattered: (id) => id % 2 === 0,
  };
  for (const [spread, isChosen] of Object.entries(spreads)) {
    test(`${spread} integer keys find their own children, and no others are read`, async (context) => {
      const chosen = crates(1, 2500).filter(({ id }) => isChosen(id));
      const query = context.from('crate', { where: ['crate.id', 'in', chosen.map(({ id }) => id)] });
      expect(await crateCard(context).toObjects(query)).toEqual(chosen);
      const rowsRead = context.statements.reduce((sum, { rowCount }) => sum + rowCount, 0);
      // In its parent's statement, an empty list takes a row too.
      expect(rowsRead).toBeLessThanOrEqual(chosen.reduce((sum, { weights }) => sum + 1 + (weights.length || 1), 0));
    });
  }

  test('each side keeps its own spelling of a key', async ({ pm, models, from }) => {
    const card = pm.define(models.caseless_item, (item) => [item.owner_code, one(item.owner, (owner) => owner.code)]);
    await expectPresented(card, from('caseless_item', { limit: 2 }), [
      ['ABC', 'abc'],
      ['dEF', 'Def'],
    ]);
  });

  test('an integer links to a bigint, and a bigint to an integer', async ({ pm, models, from }) => {
    const fromInteger = pm.define(models.zero_owner, (owner) =>
      many(pm.related(models.specimen, { a_bigint: owner.code }), (specimen) => specimen.id),
    );
    const fromBigint = pm.define(models.specimen, (specimen) =>
      one(pm.related(models.zero_owner, { code: specimen.a_bigint }), (owner) => owner.label),
    );
    await expectPresented(fromInteger, from('zero_owner', { orderBy: [['zero_owner.code', 'asc']] }), [[2], [], []]);
    await expectPresented(fromBigint, from('specimen'), [null, 'a', null, null]);
  });

  for (const name of ['a_decimal', 'a_uuid', 'a_date', 'a_timestamp', 'a_bigint', 'a_binary', 'a_text']) {
    test(`a row finds itself by ${name.replace('_', ' ')}, unless that is null`, async ({ pm, models, from }) => {
      const card = pm.define(models.specimen, (specimen) =>
        many(pm.related(models.specimen, { [name]: specimen[name] }), (same) => same.id),
      );
      await expectPresented(card, from('specimen'), [[1], [2], [3], []]);
    });
  }

  for (const [type, step] of Object.entries({ float8: '2e-16', float4: '1.2e-7' })) {
    // That setting is the default before version 12.
    test(`a ${type} links and pages exactly under extra_float_digits = 0`, { on: ['postgres'] }, ({ pm, subject }) =>
      subject.transaction(async ({ connection, execute }) => {
        await execute('set local extra_float_digits = 0');
        const levels = ['-infinity', '1', `1 + ${step}`, `1 + 2 * ${step}`, 'infinity', 'NaN'].map(
          (level, id) => `(${id}, (${/^1/.test(level) ? level : `'${level}'`})::${type})`,
        );
        const gauge = pm.sqlSource({ columns: { id: types.integer(), level: types.float() }, primaryKey: 'id' }, () =>
          sql.raw(`select * from (values ${levels.join()}) as gauge (id, level)`),
        );
        const twins = pm.define(gauge, ({ level }) => many(pm.related(gauge, { level }), ({ id }) => id));
        let after: string | null | undefined;
        for (const id of levels.keys()) {
          const page = await twins.page(undefined, { size: 1, after, connection, orderBy: (row: Loose) => row.level });
          expect(page.rows).toEqual([[id]]);
          after = page.next;
        }
        expect(after).toBeNull();
      }),
    );
  }

  test('awkward text is a key like any other', async ({ pm, models, from }) => {
    const card = pm.define(models.phrase, (phrase) => [
      phrase.id,
      many(pm.related(models.phrase, { content: phrase.content }), (same) => same.id),
    ]);
    const rows = await card.toObjects(from('phrase'));
    expect(rows.length).toBeGreaterThan(10);
    expect(rows).toEqual(rows.map(([id]) => [id, [id]]));
  });

  test('the parts of a composite key do not run together', async ({ pm, models }) => {
    const card = pm.define(models.printing, (printing) => one(printing.edition, (edition) => edition.format));
    const printings = sql`
      select 1 as id, 1 as book_id, 2 as edition_number
      union all select 2, 12, null union all select 3, 2, 1 union all select 4, null, 12 order by id`;
    await expectPresented(card, printings, ['paperback', null, 'audio', null]);
  });

  test('keys of two collations link as a join of their columns would', { on: ['mysql', 'mariadb'] }, async (shared) => {
    // Unicode wins over latin1, and a binary collation over one that ignores case.
    const pairs = [
      ['latin1_swedish_ci', 'utf8mb4_general_ci', [1, 2]],
      ['utf8mb4_general_ci', 'utf8mb4_bin', [1]],
    ] as const;
    for (const [parent, child, linked] of pairs) {
      const { pm, models } = await shared.withTables([
        `create table blank_owner (code varchar(9) collate ${parent} primary key)`,
        `create table blank_item (id int primary key, owner_code varchar(9) collate ${child})`,
        "insert into blank_owner values ('é')",
        "insert into blank_item values (1, 'é'), (2, 'É'), (3, 'x')",
      ]);
      await expectPresented(
        pm.define(models.blank_owner, ({ items }) => many(items, ({ id }) => id)),
        undefined,
        [linked],
      );
    }
  });
});
