import { expect, test } from 'vitest';
import { count, introspect, pluckMap } from '../src/index.js';
import { onEachDatabase } from './connect.js';

onEachDatabase(
  async () => {},
  (place) => {
    async function after(...statements) {
      for (const statement of statements) await place.database.execute(statement);
      const schema = await introspect(place.knex);
      return { schema, pm: pluckMap(place.knex, { schema }) };
    }

    if (place.name !== 'postgres') {
      test('a column is a boolean only where its values are', async () => {
        const { pm } = await after(
          'create table parcel (id int primary key, state boolean not null, paid boolean, lost boolean)',
          'insert into parcel values (1, 0, 1, null), (2, 2, 0, null), (3, -1, null, null)',
        );
        await place.database.execute('update parcel set lost = 1 where id = 3');
        expect(await pm.pluck('parcel', place.knex('parcel').orderBy('id'), 'state', 'paid', 'lost')).toEqual([
          [0, true, null],
          [2, false, null],
          [-1, null, true],
        ]);
      });

      test('a view whose table is gone is left out', async () => {
        const { schema } = await after(
          'create table draft (id int, done boolean)',
          'create table note (id int primary key)',
          'create view old_report as select id, done from draft',
          'create view all_notes as select id from note',
          'drop table draft',
        );
        expect(Object.keys(schema.all_notes.columns)).toEqual(['id']);
        expect(schema.old_report).toBeUndefined();
      });
    } else {
      test('a foreign key of some partitions links the whole table, and may lead nowhere', async () => {
        const { schema, pm } = await after(
          'create table meter (id int primary key)',
          'create table reading (id int, year int, meter_id int not null, primary key (id, year)) partition by list (year)',
          ...[1, 2, 3].map((year) => `create table reading_${year} partition of reading for values in (${year})`),
          ...[1, 2].map((year) => `alter table reading_${year} add foreign key (meter_id) references meter`),
          'create table bill (year int, meter_id int not null references meter) partition by list (year)',
          'create table bill_1 partition of bill for values in (1)',
          'insert into meter values (1)',
          'insert into reading values (1, 1, 1), (2, 2, 1), (3, 3, 9)',
        );
        expect(Object.keys(schema.meter.relations)).toEqual(['bills', 'readings']);
        expect([schema.bill.relations.meter.kind, schema.reading.relations.meter.kind]).toEqual([
          'belongsTo',
          'hasOne',
        ]);
        expect(await pm.define('meter', (meter) => count(meter.readings)).toObjects()).toEqual([2]);
        const meters = pm.define('reading', (reading) => reading.meter.id);
        expect(await meters.toObjects(place.knex('reading').orderBy('id'))).toEqual([1, 1, null]);
      });
    }
  },
);
