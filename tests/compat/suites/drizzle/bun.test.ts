import { Database } from 'bun:sqlite';
import { drizzle as onBunSql } from 'drizzle-orm/bun-sql';
import { drizzle as onBunSqlite } from 'drizzle-orm/bun-sqlite';
import { isVersion1 } from '../../../../packages/adapter-drizzle/test/support/version.js';
import { leaveOut } from '../leave-out.js';
import { countTransactions, describeDriver, noNamedStatements } from './on-driver.js';

if (isVersion1) leaveOut({ 'Drizzle refuses the column on this driver': /Bun.sql > timestamp string with zone has/ });

describeDriver({
  name: 'bun:sqlite',
  database: 'sqlite',
  driver({ url }, config) {
    const client = new Database(url);
    return { db: onBunSqlite({ client, ...config }), connectionsInUse: () => 0, close: async () => client.close() };
  },
});

describeDriver(
  {
    name: 'Bun.sql',
    database: 'postgres',
    driver({ url }, config, { poolSize = 4 } = {}) {
      const client = new Bun.SQL({ url, max: poolSize });
      const connectionsInUse = countTransactions(client);
      return { db: onBunSql({ client, ...config }), connectionsInUse, close: () => client.close({ timeout: 1 }) };
    },
  },
  noNamedStatements,
);
