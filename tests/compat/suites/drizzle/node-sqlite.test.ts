import { DatabaseSync } from 'node:sqlite';
import { describeDriver } from './on-driver.js';

describeDriver({
  name: 'node:sqlite',
  database: 'sqlite',
  async driver({ url }, config) {
    const { drizzle } = await import('drizzle-orm/node-sqlite');
    const client = new DatabaseSync(url);
    return { db: drizzle({ client, ...config }), connectionsInUse: () => 0, close: async () => client.close() };
  },
});
