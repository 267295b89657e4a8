import { expect, onTestFinished, test } from 'vitest';
import { defineSchema, json, pluckMap, types } from '../src/index.js';
import { connect, onEachDatabase } from './connect.js';

const schema = defineSchema({ town: { columns: { id: types.integer(), name: types.text() }, primaryKey: 'id' } });

onEachDatabase(
  async () => {},
  (place) => {
    test("text that the database's encoding lacks is a client's mistake", async () => {
      const url = new URL(place.database.url);
      url.pathname += '_latin1';
      const name = url.pathname.slice(1);
      await place.knex.raw("create database ?? encoding 'LATIN1' locale 'C' template template0", name);
      const knex = connect({ ...place.database, url: url.href });
      onTestFinished(async () => {
        await knex.destroy();
        await place.knex.raw('drop database ??', name);
      });
      await knex.raw("create table town as select 1 as id, 'Malmö'::text as name");

      const card = pluckMap(knex, { schema }).define('town', (town) => ({ name: town.name }));
      const list = card.list({ filter: ['name'], search: ['name'] });
      expect((await list.toPage('search=mö')).rows).toEqual([{ name: 'Malmö' }]);
      for (const parameter of ['search', 'filter[name]', 'filter[name][contains]']) {
        for (const options of [{}, { format: json() }]) {
          const response = await list.toResponse({ [parameter]: 'Łódź' }, undefined, options);
          expect(await response.json()).toMatchObject({ status: 400, parameter });
        }
      }
    });
  },
  ['postgres'],
);
