import type { Driver } from '../connection.js';
import type { PgClient, PgPool } from './pg.js';
import { PgConnection } from './pg-connection.js';

/** node-postgres, with `pg-native` and the packages that extend its classes. */
export const pg: Driver = {
  recognises: (client) => isPool(client) || ('connectionParameters' in client && 'getTypeParser' in client),
  connect(lease, options) {
    const source = lease.client;
    if (!isPool(source)) return new PgConnection(source as PgClient, lease, options, false);
    return source.connect().then((client) => new PgConnection(client, lease, options, true));
  },
};

function isPool(client: object): client is PgPool {
  return 'totalCount' in client && 'connect' in client;
}
