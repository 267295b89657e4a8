import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { describeApi } from '../../shared/describe-api.js';
import { createApp } from '../src/app.js';
import { openStore } from '../src/database.js';

describeApi('Hono with Drizzle', new URL('../src', import.meta.url), async (file) => {
  const db = openStore(file);
  // Other test files share this process, so its Request and Response stay Node's own.
  const server = serve({ fetch: createApp(db).fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
  await once(server, 'listening');
  return { server, query: (sql) => db.all(sql), close: () => db.$client.close() };
});
