import { expect, onTestFinished, test } from 'vitest';
import { defineSchema, desc, pluckMap, types } from '../src/index.js';
import { onEachDatabase, type Place } from './connect.js';

// New York's clocks went back at 06:00 UTC on 3 November 2024. Eight events share each time, from 04:30 on.
const events = Array.from({ length: 240 }, (_, index) => ({
  id: index + 1,
  at: new Date(Date.UTC(2024, 10, 3, 4, 30 + 6 * Math.floor(index / 8))).toISOString().slice(0, 19),
}));

// Nothing here says that the column is a TIMESTAMP.
const schema = defineSchema({ event: { columns: { id: types.integer(), at: types.timestamp() }, primaryKey: 'id' } });

/** A connection in a zone with that change. A new server has no named zones, so the test adds one while it runs. */
async function inNewYork({ knex, open }: Place) {
  const zone = 700_000 + Math.floor(Math.random() * 99_999);
  onTestFinished(async () => {
    for (const table of ['', '_name', '_transition', '_transition_type'])
      await knex.raw(`delete from mysql.time_zone${table} where Time_zone_id = ${zone}`);
  });
  await knex.raw(`insert into mysql.time_zone values (${zone}, 'N')`);
  await knex.raw(`insert into mysql.time_zone_name values ('test_${zone}', ${zone})`);
  await knex.raw(
    `insert into mysql.time_zone_transition_type values (${zone}, 0, -14400, 1, 'EDT'), (${zone}, 1, -18000, 0, 'EST')`,
  );
  await knex.raw(`insert into mysql.time_zone_transition values (${zone}, 1710054000, 0), (${zone}, 1730613600, 1)`);
  const local = open({ pool: { min: 1, max: 1 } });
  await local.raw("set time_zone = '+00:00'");
  await local('event').insert(events);
  await local.raw(`set time_zone = 'test_${zone}'`);
  return local;
}

onEachDatabase(
  async () => {},
  (place) => {
    test.each(['', ', key (at, id)'])(
      'pages pass through the hour that occurs twice, in a table (id, at%s)',
      async (key) => {
        await place.knex.raw('drop table if exists event');
        await place.knex.raw(`create table event (id int primary key, at timestamp null${key})`);
        const id = pluckMap(await inNewYork(place), { schema }).define('event', (event) => event.id);
        for (const sign of [1, -1]) {
          const ids: number[] = [];
          for (let after: string | null = ''; after !== null && ids.length < 300; ) {
            const page = await id.page(undefined, { size: 13, after, orderBy: ({ at }) => (sign > 0 ? at : desc(at)) });
            ids.push(...page.rows);
            after = page.next;
          }
          expect(ids).toEqual(
            events.toSorted((one, other) => sign * one.at.localeCompare(other.at)).map((event) => event.id),
          );
        }
      },
    );
  },
  ['mysql', 'mariadb'],
);
