import { chown, cp, readdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createCluster } from '../../../packages/conformance/src/servers/postgres.js';
import type { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';

export interface ReplicaSet {
  readonly primary: string;
  readonly replicas: readonly string[];
}

/** Starts PostgreSQL with two streaming replicas, and returns their URLs. */
export async function startReplicaSet(supervisor: Supervisor): Promise<ReplicaSet> {
  const cluster = await createCluster(supervisor);
  const copies = await Promise.all(
    [1, 2].map((number) => copyOf(cluster.data, `${cluster.data}-${number}`, ['standby.signal'])),
  );
  const primary = await cluster.serve(cluster.data);
  // With no delay, a reader that holds up replication is cancelled at once.
  const settings = { primary_conninfo: primary, max_standby_streaming_delay: '0' };
  return { primary, replicas: await Promise.all(copies.map((copy) => cluster.serve(copy, settings))) };
}

/** Starts servers that have nothing to do with each other, and returns their URLs. */
export async function startPostgresServers(supervisor: Supervisor, count: number): Promise<string[]> {
  const cluster = await createCluster(supervisor);
  const copies = Array.from({ length: count }, (_, index) => copyOf(cluster.data, `${cluster.data}-${index}`, []));
  return Promise.all(copies.map(async (copy) => cluster.serve(await copy)));
}

/** A copy of a stopped cluster is as good as one from `pg_basebackup`. `signals` are empty files to add to it. */
async function copyOf(data: string, copy: string, signals: readonly string[]): Promise<string> {
  await cp(data, copy, { recursive: true });
  for (const signal of signals) await writeFile(join(copy, signal), '');
  const { uid, gid } = await stat(data);
  const paths = ['.', ...(await readdir(copy, { recursive: true }))];
  await Promise.all(paths.map((path) => chown(join(copy, path), uid, gid)));
  return copy;
}
