import { describe, expect, test } from 'vitest';
import { count, introspect, many, pluckMap, types } from '../src/index.js';
import { onEachDatabase, snakeCaseMappers } from './connect.js';
import { expectRows } from './shop.js';

const statements = [
  'create table people (id int primary key, full_name varchar(40) not null, mentor_id int, address_1 text, foreign key (mentor_id) references people (id))',
  'create table passport (id int primary key, person_id int not null unique, foreign key (person_id) references people (id))',
  `create table message (id int primary key, sender_id int not null, recipient_id int, body text,
     foreign key (sender_id) references people (id), foreign key (recipient_id) references people (id))`,
  'create table category (id int primary key, person int, foreign key (person) references people (id))',
  `create table category_message (category_id int, message_id int, added date, primary key (message_id, category_id),
     foreign key (category_id) references category (id), foreign key (message_id) references message (id))`,
  `create table follow (id int primary key, follower_id int, idol_id int,
     foreign key (follower_id) references people (id), foreign key (idol_id) references people (id))`,
  'create table shelf (room int, slot int, primary key (room, slot))',
  'create table box (id int primary key, at_room int, at_slot int, foreign key (at_room, at_slot) references shelf (room, slot))',
  'create view outbox as select sender_id, max(id) as last_id from message group by sender_id',
  "insert into people values (1, 'Ada', null, 'Elm St')",
  "insert into people values (2, 'Bo', 1, null)",
  'insert into passport values (7, 2)',
  "insert into message values (1, 1, 2, 'hi'), (2, 1, null, 'all')",
  'insert into category values (5, 1)',
  'insert into category_message values (5, 2, null)',
  'insert into follow values (1, 2, 1)',
  'insert into shelf values (1, 1), (1, 2)',
  'insert into box values (9, 1, 2)',
];

async function prepare({ database }) {
  for (const statement of statements) await database.execute(statement);
}

const summary = ({ relations }) =>
  Object.fromEntries(Object.entries(relations).map(([name, { kind, target }]) => [name, `${kind} ${target}`]));

onEachDatabase(prepare, (place) => {
  test('tables and views come with their columns and keys', async () => {
    const schema = await introspect(place.knex);
    expect(Object.keys(schema)).toEqual([
      'box',
      'category',
      'category_message',
      'follow',
      'message',
      'outbox',
      'passport',
      'people',
      'shelf',
    ]);
    expect(Object.entries(schema.people.columns)).toEqual([
      ['id', types.integer()],
      ['full_name', types.text()],
      ['mentor_id', types.integer().nullable()],
      ['address_1', types.text().nullable()],
    ]);
    expect(schema.people.primaryKey).toBe('id');
    expect(schema.category_message.primaryKey).toEqual(['message_id', 'category_id']);
    expect(schema.outbox.primaryKey).toBeUndefined();
    expect(place.knex.client.pool.numUsed()).toBe(0);
  });

  test('relations are named after their columns and tables, and clashes take the long name', async () => {
    const schema = await introspect(place.knex);
    expect(summary(schema.people)).toEqual({
      mentor: 'belongsTo people',
      categories: 'hasMany category',
      follows_by_follower: 'hasMany follow',
      follows_by_idol: 'hasMany follow',
      messages_by_recipient: 'hasMany message',
      messages_by_sender: 'hasMany message',
      passport: 'hasOne passport',
      people: 'hasMany people',
      idols: 'hasMany people',
      followers: 'hasMany people',
    });
    expect(summary(schema.message)).toEqual({
      recipient: 'belongsTo people',
      sender: 'belongsTo people',
      category_messages: 'hasMany category_message',
      categories: 'hasMany category',
    });
    expect(summary(schema.category)).toEqual({
      person_by_person: 'belongsTo people',
      category_messages: 'hasMany category_message',
      messages: 'hasMany message',
    });
    expect(schema.box.relations).toEqual({
      shelf: { kind: 'belongsTo', target: 'shelf', from: ['at_room', 'at_slot'], to: ['room', 'slot'] },
    });
  });

  test('the schema presents rows', async () => {
    const { knex } = place;
    const pm = pluckMap(knex, { schema: await introspect(knex) });
    const card = pm.define('people', (person) => [
      person.mentor.full_name,
      person.passport.id,
      many(person.followers, (follower) => follower.id),
      many(person.messages_by_sender, (message) => count(message.categories)),
    ]);
    await expectRows(card, knex('people').orderBy('id'), [
      [null, null, [2], [0, 1]],
      ['Ada', 7, [], []],
    ]);
    await expectRows(
      pm.define('shelf', (shelf) => count(shelf.boxes)),
      knex('shelf').orderBy('slot'),
      [0, 1],
    );
    expect(await pm.pluckAll('outbox', undefined)).toEqual([{ sender_id: 1, last_id: 2 }]);
  });

  test('snake-case mappers give the names, where they lead back to the column', async () => {
    const knex = place.open(snakeCaseMappers);
    const schema = await introspect(knex);
    expect(Object.keys(schema.people.columns)).toEqual(['id', 'fullName', 'mentorId', 'address_1']);
    expect(schema.categoryMessage.primaryKey).toEqual(['messageId', 'categoryId']);
    const card = pluckMap(knex, { schema }).define('people', (person) => [
      person.address_1,
      count(person.messagesBySender.categoryMessages),
    ]);
    await expectRows(card, knex('people').where('fullName', 'Ada'), [['Elm St', 1]]);
  });

  test('bad arguments are refused', async () => {
    await expect(introspect('postgres://')).rejects.toThrow('introspect takes a Knex instance');
    await expect(introspect(place.knex, { schemas: [] })).rejects.toThrow('an array of one name or more');
    await expect(introspect(place.knex, { schemas: ['nope'] })).rejects.toThrow('There is no schema "nope"');
  });

  if (place.name === 'postgres') {
    describe('PostgreSQL', () => {
      test('other schemas, partitions, materialized views, domains and partial indexes', async () => {
        await place.database.execute(`
          create schema billing;
          create domain billing.amount as numeric(8, 3);
          create table billing.people (id int primary key, paid billing.amount[], grid int[][], gone int,
            payer_id int references public.people) partition by range (id);
          create table billing.people_low partition of billing.people for values from (0) to (10);
          alter table billing.people drop column gone;
          create table billing.card (id int, holder_id int references public.people, primary key (id) include (holder_id));
          create unique index on billing.card (holder_id) where id > 0;
          create materialized view billing.total as select 1.5 as amount`);
        const schema = await introspect(place.knex, { schemas: ['public', 'billing'] });
        expect(Object.keys(schema).filter((key) => key.includes('.'))).toEqual([
          'billing.card',
          'billing.people',
          'billing.total',
        ]);
        expect(schema['billing.people'].columns).toEqual({
          id: types.integer(),
          paid: types.array(types.decimal(3)).nullable(),
          grid: types.array(types.array(types.integer())).nullable(),
          payer_id: types.integer().nullable(),
        });
        expect(schema['billing.card'].primaryKey).toBe('id');
        expect(summary(schema.people)).toMatchObject({
          cards: 'hasMany billing.card',
          people_by_payer: 'hasMany billing.people',
        });
        expect(await pluckMap(place.knex, { schema }).pluck('billing.total', undefined, 'amount')).toEqual(['1.5']);

        const searching = await introspect(place.open({ searchPath: ['billing', 'public'] }));
        expect(searching.people.relations.payer.target).toBe('public.people');
      });
    });
  }

  if (place.name === 'sqlite') {
    test('a foreign key in another case or with no columns, a generated column and a full-text table', async () => {
      await place.database.execute(
        'create table pet (id integer primary key, owner_id references PEOPLE, twice int as (id * 2))',
      );
      await place.database.execute('create virtual table notes using fts5(body)');
      const schema = await introspect(place.knex);
      expect(schema.pet.relations.owner).toEqual({ kind: 'belongsTo', target: 'people', from: 'owner_id', to: 'id' });
      expect(Object.keys(schema.pet.columns)).toEqual(['id', 'owner_id', 'twice']);
      expect(Object.keys(schema).filter((key) => key.startsWith('notes'))).toEqual(['notes']);
      expect(Object.keys(schema.notes.columns)).toEqual(['body']);
    });
  }
});
