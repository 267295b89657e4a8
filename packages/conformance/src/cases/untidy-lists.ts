import { json } from '@pluckmap/core';
import { expect } from 'vitest';
import { idsOf } from '../harness/book-list.js';
import { once, topic } from '../harness/topic.js';

const authorTable = (text: string) =>
  `create table author (id integer primary key, name ${text}, country text, mentor_id integer)`;

export const untidyLists = topic('lists on untidy tables', (test) => {
  test('a second row of a one-to-one relation is not shown, and so not found', once, async (context) => {
    const { pm, models } = await context.withTables([
      authorTable('text'),
      'create table profile (id integer primary key, author_id integer, bio text, website text)',
      "insert into author (id, name) values (1, 'Lem')",
      "insert into profile (id, author_id, bio) values (1, 1, 'shown'), (2, 1, 'secret')",
    ]);
    const card = pm.define(models.author, (author) => ({ id: author.id, bio: author.profile.bio }));
    const list = card.list({ filter: ['bio'], search: ['bio'] });
    expect(await idsOf(list, 'filter[bio]=secret&fields=id')).toEqual([]);
    expect(await idsOf(list, 'search=secret')).toEqual([]);
    expect((await list.toPage('filter[bio][ne]=secret')).rows).toEqual([{ id: 1, bio: 'shown' }]);
  });

  test('an export sorts long text as the pages do', { ...once, on: ['mysql', 'mariadb'] }, async (context) => {
    const rows = ['c', 'a', 'b'].map((last, index) => `(${index + 1}, concat(repeat('x', 2000), '${last}'))`);
    const { pm, models } = await context.withTables([
      authorTable('text collate utf8mb4_unicode_ci'),
      `insert into author (id, name) values ${rows.join()}`,
    ]);
    const list = pm.define(models.author, ({ id, name }) => ({ id, name })).list({ sort: ['name'] });
    expect(await idsOf(list, 'sort=name')).toEqual([2, 3, 1]);
    expect(await new Response(list.stream(json(), 'sort=name&fields=id')).text()).toBe('[{"id":2},{"id":3},{"id":1}]');
  });
});
