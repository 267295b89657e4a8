import type { Driver } from '../connection.js';
import type { Mysql2Client } from './mysql2.js';
import { Mysql2Connection, type PooledClient } from './mysql2-connection.js';

/** Each object of the promise API wraps one of the callback API, on which core runs its statements. */
interface PromiseConnection extends PooledClient {
  readonly connection: Mysql2Client;
}

interface PromisePool {
  getConnection(): Promise<PromiseConnection>;
}

interface Mysql2Object extends Partial<PromisePool> {
  readonly addCommand?: unknown;
  readonly connection?: Mysql2Object;
  /** Only the callback API has it. */
  promise?(): PromisePool;
}

export const mysql2: Driver = {
  recognises(client: Mysql2Object) {
    if (client.getConnection) return ['promise', 'pool', 'poolCluster', 'poolNamespace'].some((name) => name in client);
    return (client.addCommand ?? client.connection?.addCommand) !== undefined;
  },
  connect(lease, { plain }) {
    const source: Mysql2Object = lease.client;
    if (!source.getConnection) {
      return new Mysql2Connection((source.addCommand ? source : source.connection) as Mysql2Client, lease, plain);
    }
    const pool = source.promise?.() ?? (source as PromisePool);
    return pool.getConnection().then((pooled) => new Mysql2Connection(pooled.connection, lease, plain, pooled));
  },
};
