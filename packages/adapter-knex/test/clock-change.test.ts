import { expect, onTestFinished, test } from 'vitest';
import { count, defineSchema, desc, hasMany, introspect, many, max, min, one, pluckMap, types } from '../src/index.js';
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

    test.each(['', ', key (day_id)', ', key (day_id, at, id)'])(
      'relations keep the instants of that hour, and their order, in a table (id, day_id, at%s)',
      async (key) => {
        await place.knex.raw('drop table if exists event, day');
        await place.knex.raw('create table day (id int primary key, at timestamp null)');
        await place.knex.raw(`create table event (id int primary key, day_id int, at timestamp null${key})`);
        await place.knex.raw('insert into day values (1, from_unixtime(?))', [Date.UTC(2024, 10, 3, 6, 12) / 1000]);
        const local = await inNewYork(place);
        // The day ends at 06:12 UTC, in the second pass through the hour, so its last event is not the latest by the clock.
        await local.raw('update event set day_id = if(id <= 144, 1, 2)');
        const { day, event } = await introspect(local);
        const relations = { events: hasMany('event', { from: 'id', to: 'day_id' }) };
        const pm = pluckMap(local, { schema: { day: { ...day, relations }, event } });
        const at = (row) => row.at;
        const newest = (row) => desc(row.at);
        const times = events.slice(0, 144).map((each) => `${each.at}.000Z`);
        const latest = times.at(-1);
        const shapes = {
          all: [(row) => many(row.events, at), times],
          sorted: [(row) => many(row.events, at, { orderBy: newest }), times.toReversed()],
          limited: [(row) => many(row.events, at, { orderBy: newest, limit: 30 }), times.toReversed().slice(0, 30)],
          one: [(row) => one(row.events, at, { orderBy: newest }), latest],
          extremes: [(row) => [min(row.events.at), max(row.events.at)], [times[0], latest]],
          beside: [
            (row) => [row.at, count(row.events), many(row.events, at), many(row.events, at)],
            [latest, 144, times, times],
          ],
        };
        for (const [name, [shape, expected]] of Object.entries(shapes)) {
          for (const strategy of ['single', 'batched', 'auto']) {
            for (const query of [local('day'), local('day').limit(5), local('day').where('id', 1)]) {
              const json = await pm.define('day', shape).toJson(query, { strategy });
              expect.soft(JSON.parse(json), `${name}, ${strategy}: ${query}`).toEqual([expected]);
            }
          }
        }
      },
    );
  },
  ['mysql', 'mariadb'],
);
