import { once } from 'node:events';
import { describeApi } from '../../shared/describe-api.js';
import { createApp } from '../src/app.js';
import { openStore } from '../src/database.js';

describeApi('Express with Knex', new URL('../src', import.meta.url), async (file) => {
  const knex = openStore(file);
  const server = createApp(knex).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, query: (sql) => knex.raw(sql), close: () => knex.destroy() };
});
