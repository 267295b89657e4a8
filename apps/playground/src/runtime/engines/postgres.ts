import { PGlite } from '@electric-sql/pglite';
import type { Engine } from '../parts.ts';
import { storeScript } from './store.ts';

export async function start(files: readonly ArrayBuffer[]): Promise<Engine> {
  const [server, initdb, data] = files as [ArrayBuffer, ArrayBuffer, ArrayBuffer];
  const client = await PGlite.create({
    pgliteWasmModule: await WebAssembly.compile(server),
    initdbWasmModule: await WebAssembly.compile(initdb),
    fsBundle: new Blob([data]),
  });
  await client.exec(storeScript('postgres'));
  return {
    kind: 'postgres',
    client,
    async reset() {
      if (client.isInTransaction()) await client.exec('ROLLBACK');
      await client.exec('SET default_transaction_read_only = on');
    },
  };
}
