import { DrizzleQueryError } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { describeEach, readAll } from './subjects.js';

describeEach(['postgres'], ['wire', 'general'], ({ connect, sql }) => {
  const messageOf = async (statement: Parameters<typeof readAll>[1]) =>
    (await readAll(await (await connect()).open(), statement).catch((error) => error)).message;

  test.each([
    ['an apostrophe', "patient o'brien private"],
    ['quotation marks', 'a" is "b'],
    ['a megabyte of stray quotation marks', `not an id'" ${" 'a".repeat(350_000)}`],
    ['a megabyte of one letter', 'a'.repeat(1e6)],
  ])('a value with %s is masked whole', async (_, value) => {
    expect(await messageOf(sql`select ${value}::int`)).toBe('invalid input syntax for type integer: "…"');
  });

  test('a reason that follows a long value is kept', async () => {
    expect(await messageOf(sql`select ${'9'.repeat(5000)}::int`)).toBe('value "…" is out of range for type integer');
  });

  test('a value is masked where the server has changed its case, or quotes a part of it', async () => {
    expect(await messageOf(sql`select ${'2024-01-01 10:00 Secret/Place'}::timestamptz`)).toBe(
      'time zone "…" not recognized',
    );
    expect(await messageOf(sql`select ${'{1,secret}'}::int[]`)).toBe('invalid input syntax for type integer: "…"');
  });
});

describeEach(['postgres'], ['general'], ({ connect, sql }) => {
  test("an ORM's wrapper gives way to the database's reason", async () => {
    const client = await connect();
    const query = (text: string, params: unknown[]) =>
      client.query(text, params).catch((cause) => Promise.reject(new DrizzleQueryError(text, params, cause)));
    const session = await client.open({ lease: { query } });
    await expect(readAll(session, sql`select ${new Date(0)}::date, nope`)).rejects.toMatchObject({
      message: 'column "nope" does not exist',
      cause: expect.any(DrizzleQueryError),
    });
  });
});
