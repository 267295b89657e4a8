import type { AddressInfo } from 'node:net';
import { createStore } from '../../shared/store.js';
import { createApp } from './app.js';
import { openStore } from './database.js';

const app = createApp(openStore(createStore()));

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  const { address, port } = server.address() as AddressInfo;
  console.log(`Listening on http://${address}:${port}/tracks`);
});
