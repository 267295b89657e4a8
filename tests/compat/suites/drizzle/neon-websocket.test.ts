import { once } from 'node:events';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { neonConfig, Pool } from '@neondatabase/serverless';
import { drizzle } from 'drizzle-orm/neon-serverless';
import { afterAll } from 'vitest';
import { describeDriver } from './on-driver.js';

const { WebSocket, WebSocketServer, createWebSocketStream } = createRequire(import.meta.url)(process.env.PLUCKMAP_WS);
const ignore = () => {};

// As Neon's proxy does, this passes each WebSocket's bytes to PostgreSQL and back.
const server = new URL(String(process.env.PLUCKMAP_POSTGRES_URL));
const proxy = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (socket) => {
  const client = createWebSocketStream(socket);
  pipeline(client, connect({ host: server.hostname, port: Number(server.port), noDelay: true }), client, ignore);
});
await once(proxy, 'listening');
afterAll(() => void proxy.close());

neonConfig.webSocketConstructor = WebSocket;
neonConfig.wsProxy = () => `127.0.0.1:${proxy.address().port}`;
neonConfig.useSecureWebSocket = false;
// The test server asks for no password.
neonConfig.pipelineConnect = false;

describeDriver({
  name: 'Neon over WebSocket',
  database: 'postgres',
  driver({ url }, config, { poolSize = 4 } = {}) {
    const client = new Pool({ connectionString: url, max: poolSize });
    client.on('error', ignore).on('connect', (connection) => connection.on('error', ignore));
    return {
      db: drizzle({ client, ...config }),
      connectionsInUse: () => client.totalCount - client.idleCount,
      close: () => client.end(),
    };
  },
});
