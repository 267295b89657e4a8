import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { Target } from '../data/tables.js';

export interface Link {
  /** How many milliseconds each request is held. It may be changed while connections are open. */
  delay: number;
}

/** Lends `use` the same database behind a loopback proxy. */
export async function withProxy<Result>(
  target: Target,
  use: (target: Target, link: Link) => Promise<Result>,
): Promise<Result> {
  const link = { delay: 0 };
  const url = new URL(target.url);
  const upstream = { host: url.hostname, port: Number(url.port || (target.name === 'postgres' ? 5432 : 3306)) };
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ ...upstream, noDelay: true });
    for (const socket of [client, server]) socket.on('error', () => socket.destroy());
    client.on('close', () => server.destroy());
    server.on('close', () => client.destroy()).pipe(client);
    forwardLate(client, server, link);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  try {
    return await use({ ...target, url: url.href }, link);
  } finally {
    proxy.close();
  }
}

/** It polls the clock, because a timer is only good to a millisecond. */
function forwardLate(from: Socket, to: Socket, link: Link): void {
  const held: { chunk: Buffer; due: number }[] = [];
  function release(): void {
    for (; held[0] && held[0].due <= performance.now(); held.shift()) to.write(held[0].chunk);
    if (held.length > 0) setImmediate(release);
  }
  from.on('data', (chunk) => {
    if (held.push({ chunk, due: performance.now() + link.delay }) === 1) setImmediate(release);
  });
}
