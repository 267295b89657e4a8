import initSqlJs from 'sql.js';
import type { Engine } from '../parts.ts';
import { storeScript } from './store.ts';

export async function start([wasmBinary]: readonly ArrayBuffer[]): Promise<Engine> {
  const { Database } = await initSqlJs({ wasmBinary });
  const client = new Database();
  client.exec(storeScript('sqlite'));
  return {
    kind: 'sqlite',
    client,
    reset() {
      // A savepoint makes sure that there is a transaction to roll back.
      client.exec('SAVEPOINT reset; ROLLBACK; PRAGMA query_only = ON');
    },
  };
}
