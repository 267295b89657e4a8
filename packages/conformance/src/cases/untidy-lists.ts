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
});
