import { serve } from '@hono/node-server';
import { createStore } from '../../shared/store.js';
import { createApp } from './app.js';
import { openStore } from './database.js';

const { fetch } = createApp(openStore(createStore()));

serve({ fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ address, port }) => {
  console.log(`Listening on http://${address}:${port}/tracks`);
});
