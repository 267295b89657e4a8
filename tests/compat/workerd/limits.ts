import { columns, LimitError, many, one, pluckMap, UnsupportedError } from '@pluckmap/adapter-drizzle';
import { inArray, sql } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Loose } from '../../../packages/adapter-drizzle/test/support/version.js';
import { open, type Target } from '../../../packages/adapter-drizzle/test/support/workspace.js';
import { collect } from '../../../packages/conformance/src/harness/expectations.js';

const range = (length: number) => Array.from({ length }, (_, index) => index + 1);
const names = range(58).map((index) => `n${index}`);
const cells = sqliteTable('cell', {
  id: integer().primaryKey(),
  code: text(),
  ...Object.fromEntries(names.map((name) => [name, integer()])),
});
const codeOf = (id: number) => `é${id}`.padEnd(1000, '.');
const rowOf = (id: number) => ({ id, code: codeOf(id), ...Object.fromEntries(names.map((name) => [name, id])) });

/** Reads that go past what Cloudflare allows in one statement, unless they are planned for it. */
export function describeLimits(target: Target): void {
  describe('limits', () => {
    let db: Loose;
    let pm: Loose;
    const statements: string[] = [];
    const first = (count: number) => db.select().from(cells).orderBy(cells.id).limit(count);
    const same = (cell) => pm.related(cells, { id: cell.id });

    beforeAll(async () => {
      const workspace = await open(target, {});
      await workspace.run(
        `create table cell (id integer primary key, code text, ${names})`,
        `with recursive n (i) as (select 1 union all select i + 1 from n where i < 3000)
          insert into cell select i, substr('é' || i || printf('%.1000c', '.'), 1, 1000), ${names.map(() => 'i')} from n`,
      );
      db = workspace.db;
      pm = pluckMap(db, { onQuery: ({ path }) => statements.push(path) });
    });

    for (const strategy of ['auto', 'batched', 'single']) {
      test(`a row and a to-one relation of 60 columns each, under ${strategy}`, async () => {
        const card = pm.define(cells, (cell) => [columns(cell), one(same(cell), (twin) => columns(twin))]);
        const expected = range(2).map((id) => [rowOf(id), rowOf(id)]);
        expect(await card.toObjects(first(2), { strategy })).toEqual(expected);
        expect(await card.toJson(first(2), { strategy })).toBe(JSON.stringify(expected));
      });

      test(`six levels of lists, under ${strategy}`, async () => {
        const shape = (levels) => (cell) =>
          levels ? { id: cell.id, more: many(same(cell), shape(levels - 1)) } : cell.id;
        const rows = (levels) => [levels ? { id: 1, more: rows(levels - 1) } : 1];
        expect(await pm.define(cells, shape(6)).toObjects(first(1), { strategy })).toEqual(rows(6));
        expect(await pm.define(cells, shape(6)).toJson(first(1), { strategy })).toBe(JSON.stringify(rows(6)));
      });

      test(`eight lists side by side, under ${strategy}`, async () => {
        const card = pm.define(cells, (cell) => range(8).map((n) => many(same(cell), (twin) => twin[`n${n}`])));
        expect(await card.toObjects(first(1), { strategy })).toEqual([Array(8).fill([1])]);
      });
    }

    // A Durable Object's statements make no round trip.
    if (target.name === 'D1')
      test('a small read with relations is one round trip', async () => {
        const card = pm.define(cells, (cell) => many(same(cell), (twin) => many(same(twin), ({ id }) => id)));
        statements.length = 0;
        expect(await card.toObjects(first(2))).toEqual([[[1]], [[2]]]);
        expect(statements).toEqual(['root']);
      });

    test('a list of 500 values, of numbers or of text', async () => {
      const ids = range(500).map((index) => index * 2);
      const among = (column, values) => db.select().from(cells).where(inArray(column, values)).orderBy(cells.id);
      expect(await pm.pluck(cells, among(cells.id, ids), 'id')).toEqual(ids);
      expect(await pm.pluck(cells, among(cells.code, ids.map(codeOf)), 'id')).toEqual(ids);
    });

    test('pages in an order that binds 15 values', async () => {
      const id = pm.define(cells, (cell) => cell.id);
      const query = () =>
        db
          .select()
          .from(cells)
          .orderBy(inArray(cells.id, range(15)));
      const { next } = await id.page(query(), { size: 2 });
      expect((await id.page(query(), { size: 2, after: next })).rows).toEqual([18, 19]);
    });

    test('3 MB of keys', async () => {
      const card = pm.define(cells, (cell) => many(pm.related(cells, { code: cell.code }), ({ id }) => id));
      expect(await card.toObjects(first(3000), { strategy: 'batched' })).toEqual(range(3000).map((id) => [id]));
    });

    test('what cannot fit is a LimitError', async () => {
      const id = pm.define(cells, (cell) => cell.id);
      const blobs = range(101).map((byte) => sql`${new Uint8Array([byte])}`);
      const where = (condition) => id.toObjects(db.select().from(cells).where(condition));
      await expect(where(sql`code in (${sql.join(blobs, sql`, `)})`)).rejects.toThrow(LimitError);
      await expect(where(sql.raw(`code = '${'x'.repeat(100_000)}'`))).rejects.toThrow(LimitError);
      const wide = pm.define(cells, (cell) => range(101).map((n) => sql`${cell.id} + ${sql.raw(String(n))}`));
      await expect(wide.toObjects()).rejects.toThrow(LimitError);
    });

    test('a stream that wants a snapshot is refused, and the error names the option', async () => {
      const rows = collect(pm.define(cells, (cell) => cell.id).each(undefined, { snapshot: undefined }));
      await expect(rows).rejects.toThrow(UnsupportedError);
      await expect(rows).rejects.toThrow('snapshot: false');
    });
  });
}
