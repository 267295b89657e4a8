import { json } from '@pluckmap/core';
import { expect } from 'vitest';
import { idsOf } from '../harness/book-list.js';
import { once, servers, topic } from '../harness/topic.js';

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

  test('text that a character set lacks is a 400', { ...once, on: ['mysql', 'mariadb'] }, async (context) => {
    const { pm, models } = await context.withTables([
      authorTable('varchar(9) character set latin1'),
      "insert into author (id, name) values (1, '?')",
    ]);
    const card = pm.define(models.author, ({ id, name }) => ({ id, name }));
    const list = card.list({ filter: ['name'], search: ['name'] });
    for (const options of [{}, { format: json() }]) {
      for (const request of ['filter[name]=漢', 'filter[name][gt]=😀', 'filter[name][in]=a,漢,b'])
        expect((await list.toResponse(request, undefined, options)).status, request).toBe(400);
    }
    expect(await idsOf(list, 'search=漢')).toEqual([]);
  });

  test('text that is no value of the real type is a 400', { ...once, on: servers }, async (context) => {
    const { pm, models, database } = await context.withTables([
      'create table author (id integer primary key, name date, country decimal(3, 1), mentor_id integer)',
      "insert into author (id, name, country) values (1, '2024-01-01', 1)",
    ]);
    const card = pm.define(models.author, ({ id, name, country }) => ({ id, name, country }));
    const list = card.list({ filter: ['name', 'country'] });
    for (const request of ['filter[name]=😀', 'filter[name]=2024-01-01 1:00 No/Zone', 'filter[country]=1e999999']) {
      const response = await list.toResponse(`${request}&fields=id`);
      // MySQL and MariaDB compare some of these with a warning.
      expect(database.name === 'postgres' ? [400] : [200, 400], request).toContain(response.status);
    }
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
